import { hold, type Step } from '../../../core/internal/Cursor';
import { SourceReader } from '../../../core/internal/SourceReader';
import type { Rounds } from './Rounds';

/** Reads a window of an endless series of rounds. */
export class Cycle<V, K> {
  readonly #rounds: Rounds<V, K>;
  readonly #offset: number;
  readonly #limit: number;
  #target: number | undefined;

  constructor(rounds: Rounds<V, K>, offset: number, limit: number) {
    this.#rounds = rounds;
    this.#offset = offset;
    this.#limit = limit;
  }

  /** Makes the next step give the element at `index` of the window. Its pass must not have given that yet. */
  aimAt(index: number): void {
    this.#target = index;
  }

  /** Starts a pass, and gives its step. */
  start(): Step<V, K> {
    const round = this.#rounds.start();
    let reader = new SourceReader(round);
    let length = 0;
    let skip = this.#offset;
    let index = 0;
    return (cursor) => {
      if (this.#target !== undefined) {
        skip += this.#target - index;
        index = this.#target;
        this.#target = undefined;
      }
      while (index < this.#limit) {
        if (!reader.read()) {
          if (!length) return false;
          skip %= length;
          length = 0;
          reader = new SourceReader(round);
          continue;
        }
        length++;
        if (!skip) {
          index++;
          return hold(cursor, reader.value, reader.key);
        }
        skip--;
      }
      return false;
    };
  }
}
