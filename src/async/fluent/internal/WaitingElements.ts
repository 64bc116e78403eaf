import type { Closing } from '../../core/internal/AsyncCursor';
import { forAll } from '../../core/internal/closing';
import type { ReleaseReason } from '../../core/internal/ownership';
import { ignore } from '../../core/internal/Wait';
import { suspend } from '../../sources/internal/suspension';
import { needsRelease, releaseUnread } from '../../sources/internal/unread';
import { isCollection } from '../../sources/toAsyncIterator';

/** Elements that are streams or generators, and wait for their turn: in an array, or read ahead by a concurrent step. */
export class WaitingElements {
  /** Each element, with the function that lets it flow again. */
  readonly #waiting = new Map<object, () => void>();
  /** Counts the releases, so that a promise which settles after one is released too. */
  #releases = 0;
  /** Whether it has been given an element to take care of, or the promise of one. */
  isInUse = false;

  /** @param ownsThem - Without it the elements are kept from harm, but never released: a step may not open them. */
  constructor(private readonly ownsThem = true) {}

  /**
   * Takes care of the value. With a `depth` above 0, it takes care of the elements of a collection, that many levels down.
   * A `depth` below 0 says that no step will open the value.
   */
  add(value: unknown, depth = 0): void {
    if (depth <= 0 && !(value instanceof Promise))
      return void (needsRelease(value) && this.#suspend(value, depth === 0));
    const seen = new Set<object>();
    for (let level = [value]; level.length; depth--) {
      const below: unknown[] = [];
      for (const each of level) {
        if (needsRelease(each)) this.#suspend(each, depth >= 0);
        else if (each instanceof Promise) this.#addLater(each, depth);
        else if (depth > 0 && isCollection(each) && !seen.has(each) && seen.add(each)) {
          for (const item of each.values()) if (typeof item === 'object') below.push(item);
        }
      }
      level = below;
    }
  }

  /** Says that the value's turn has come. Whoever gets it must start reading before it next waits. */
  handOver(value: unknown): void {
    if (this.#waiting.size === 0) return;
    this.#waiting.get(value as object)?.();
    this.#waiting.delete(value as object);
  }

  /** Leaves all of them to the user. */
  handOverAll(): undefined {
    for (const element of this.#waiting.keys()) this.handOver(element);
  }

  /** Releases those whose turn has not come. */
  release(reason: ReleaseReason): Closing {
    const elements = [...this.#waiting.keys()];
    this.#releases++;
    if (!elements.length || !this.ownsThem) return this.handOverAll();
    return forAll(elements, (element) => (this.handOver(element), releaseUnread(element, reason)));
  }

  close(): Closing {
    return this.release('run ended');
  }

  #suspend(element: object, willBeOpened: boolean): void {
    this.isInUse = true;
    if (!this.#waiting.has(element)) this.#waiting.set(element, suspend(element, willBeOpened));
  }

  #addLater(promise: Promise<unknown>, depth: number): void {
    const releases = this.#releases;
    this.isInUse = true;
    promise
      .then((value) =>
        releases === this.#releases ? this.add(value, depth) : this.ownsThem && releaseLate(value, depth),
      )
      .catch(ignore);
  }
}

/** Releases a value that has come after its run was over. Nobody is left to hear of an error. */
export function releaseLate(value: unknown, depth: number): void {
  const late = new WaitingElements();
  late.add(value, depth);
  late.close()?.catch(ignore);
}
