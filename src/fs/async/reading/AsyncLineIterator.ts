import { requireOptions } from '../../../core/internal/checks';
import type { FileOptions } from '../../files/internal/fileClass';
import { beforeLineEnd, Excerpts } from '../../text/strings';
import { AsyncTextCursor, type TextParser } from './AsyncTextCursor';
import { AsyncTextIterator } from './AsyncTextIterator';
import { checkingOptions, inputOf, type TextInput } from './input';

const parseLines: TextParser = ({ text: file }, out) => {
  const excerpts = new Excerpts();
  let key = 0;
  return () => {
    const { text, start, end } = file.readSpan(0);
    if (start === end) return false;
    return out.hold(excerpts.of(text, start, file.endsLine(text, end) ? beforeLineEnd(text, start, end) : end), key++);
  };
};

/**
 * The lines of a file or stream without their line ends, read without blocking. Empty lines are kept, and a final line end
 * adds none. Keys are line numbers from 0.
 *
 * @example
 * ```ts
 * console.log(await new AsyncLineIterator(['one\r\n\ntw', 'o\n']).toArray()); // → [ 'one', '', 'two' ]
 * ```
 * @category Async files
 */
export class AsyncLineIterator extends AsyncTextIterator<string> {
  constructor(input: TextInput, options: FileOptions = {}) {
    const caller = 'AsyncLineIterator';
    const { encoding } = checkingOptions(caller, input, () => requireOptions(caller, options, ['encoding']));
    const checked = inputOf(caller, input, encoding);
    super(checked, new AsyncTextCursor(checked, parseLines));
  }
}
