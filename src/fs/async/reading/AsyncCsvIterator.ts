import { requireOptions } from '../../../core/internal/checks';
import { CsvDialect } from '../../csv/CsvDialect';
import type { FileOptions } from '../../files/internal/fileClass';
import { AsyncTextCursor, type TextParser } from './AsyncTextCursor';
import { AsyncTextIterator } from './AsyncTextIterator';
import { checkingOptions, inputOf, type TextInput } from './input';
import { StreamLines } from './StreamLines';

function rowParser(dialect: CsvDialect, name: string): TextParser {
  const staysOpen = (line: string): boolean => {
    let asksForMore = false;
    dialect.parse(dialect.enclosure + line, { readLine: () => void (asksForMore = true) });
    return asksForMore;
  };
  return (stream, out) => {
    const lines: StreamLines = new StreamLines({ name, readLine: () => stream.text.readLine(0, lines.isInQuote) });
    const more = { readLine: () => lines.read(lines.number) };
    let key = 0;
    return () => {
      lines.finishRow(staysOpen);
      for (let line; (line = lines.read()) !== undefined; key++) {
        if (!stream.text.isBlank(line)) return out.hold(dialect.parse(line, more), key++);
      }
      return false;
    };
  };
}

/**
 * The rows of a CSV file or stream, read without blocking. Rows and keys are those of `SplFileObject.readCsv()`: blank lines
 * are left out, but counted.
 *
 * @example
 * ```ts
 * const rows = new AsyncCsvIterator(['tea;"gre', 'en; loose"\n'], { separator: ';' });
 * console.log(await rows.toArray()); // → [ [ 'tea', 'green; loose' ] ]
 * ```
 * @category Async files
 */
export class AsyncCsvIterator extends AsyncTextIterator<string[]> {
  /** @param options - By default the separator is a comma, the enclosure is `"`, and there is no escape character. */
  constructor(
    input: TextInput,
    options: FileOptions & {
      readonly separator?: string | undefined;
      readonly enclosure?: string | undefined;
      readonly escape?: string | undefined;
    } = {},
  ) {
    const caller = 'AsyncCsvIterator';
    const { dialect, encoding } = checkingOptions(caller, input, () => {
      requireOptions(caller, options, ['encoding', 'separator', 'enclosure', 'escape']);
      return {
        encoding: options.encoding,
        dialect: new CsvDialect(options.separator, options.enclosure, options.escape, caller),
      };
    });
    const checked = inputOf(caller, input, encoding);
    super(checked, new AsyncTextCursor(checked, rowParser(dialect, checked.name)));
  }
}
