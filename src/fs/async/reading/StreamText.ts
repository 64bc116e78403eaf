import type { AsyncCursor } from '../../../async/core/internal/AsyncCursor';
import { Wait } from '../../../async/core/internal/Wait';
import { NOT_YET } from '../../bytes/ByteFile';
import { codecFor } from '../../text/labels';
import { TextFile } from '../../text/TextFile';
import { UTF_8 } from '../../text/unicode';
import type { Input } from './input';
import { StreamBytes } from './StreamBytes';

/**
 * One pass over the text of an input. The synchronous decoder and parsers read it; whenever they run out of bytes, it
 * fetches a chunk and calls them again.
 */
export class StreamText {
  /** Only a step that {@link parse} calls may read it. */
  readonly text: TextFile<StreamBytes>;
  readonly #input: Input;
  /** Whether the first chunk was a string, which has been decoded already. */
  #isStrings: boolean | undefined;
  #needsChunk = true;

  constructor(input: Input) {
    this.#input = input;
    this.text = new TextFile(new StreamBytes(input.name), input.encoding);
  }

  /** Gives what `step` gives, or the wait for a chunk that it needs. */
  parse<R>(chunks: AsyncCursor, step: () => R): R | Wait {
    for (;;) {
      if (this.#needsChunk) {
        const found = chunks.read(true);
        if (found instanceof Wait) return found;
        if (found) this.#add(chunks.value);
        else this.text.file.end();
        this.#needsChunk = false;
      }
      try {
        return step();
      } catch (error) {
        if (error !== NOT_YET) throw error;
        this.#needsChunk = true;
      }
    }
  }

  #add(chunk: unknown): void {
    const { encoding, name } = this.#input;
    const isString = typeof chunk === 'string';
    this.text.file.add(chunk);
    if (isString && this.#isStrings === undefined) this.text.assumeUtf8();
    if (isString !== (this.#isStrings ??= isString) && encoding !== undefined && codecFor(encoding) !== UTF_8) {
      throw new TypeError(`"${name}": in ${encoding}, the chunks must be all bytes or all strings`);
    }
  }
}
