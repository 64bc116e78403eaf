import type { AsyncCursor } from '../../../async/core/internal/AsyncCursor';
import { AsyncOuterCursor } from '../../../async/core/internal/AsyncOuterCursor';
import type { Poll } from '../../../async/core/internal/Wait';
import type { Input } from './input';
import { StreamText } from './StreamText';

/** Begins a pass, and gives the function that puts each element in `out`, or gives `false` at the end. */
export type TextParser = (stream: StreamText, out: AsyncCursor) => () => boolean;

/** Makes elements of the chunks of an input. */
export class AsyncTextCursor extends AsyncOuterCursor {
  #stream!: StreamText;
  #step!: () => boolean;

  constructor(
    private readonly input: Input,
    private readonly parser: TextParser,
  ) {
    super(input.chunks);
    this.#begin();
  }

  override restart(isByHand?: boolean): void {
    super.restart(isByHand);
    this.#begin();
  }

  override read(): Poll {
    this.valid = false;
    const found = this.#stream.parse(this.source, this.#step);
    return found === true || this.miss(found);
  }

  // The elements are not those of the source, so it is told nothing about them.
  override setUnread(): void {}
  override willOpenElements(): void {}

  #begin(): void {
    this.#step = this.parser((this.#stream = new StreamText(this.input)), this);
  }
}
