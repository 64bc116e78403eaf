import { Fingerprints } from './Fingerprints';

/** How many of the first cursors are never forgotten. */
const FIRST = 1000;
/** How many of the latest cursors are remembered at least, and how many of the others at most. */
const CAPACITY = 10_000;

/**
 * The cursors that a pass over pages has met, in bounded memory. It has the first, the latest, and an evenly spaced sample
 * of those between. So a return to the start or to a recent page is found at once, and any other at the next sampled page.
 */
export class PageHistory {
  readonly #fingerprints = new Fingerprints();
  /** The latest cursors. When `#recent` is full it becomes `#older`. */
  #recent = new Set<unknown>();
  #older = new Set<unknown>();
  /** The first cursors and every `#spacing`th, each with its number. */
  readonly #sample = new Map<unknown, number>();
  #spacing = 1;
  #count = 0;

  /** Remembers a cursor. If it is known already, nothing changes and the answer is `false`. */
  add(cursor: unknown): boolean {
    const print = this.#fingerprints.of(cursor);
    if (this.#recent.has(print) || this.#older.has(print) || this.#sample.has(print)) return false;
    if (this.#recent.size === CAPACITY) [this.#older, this.#recent] = [this.#recent, new Set()];
    this.#recent.add(print);
    const number = this.#count++;
    if (this.#isSampled(number)) this.#sample.set(print, number);
    if (this.#sample.size > CAPACITY) this.#thinSample();
    return true;
  }

  #isSampled(number: number): boolean {
    return number < FIRST || number % this.#spacing === 0;
  }

  #thinSample(): void {
    this.#spacing *= 2;
    for (const [print, number] of this.#sample) if (!this.#isSampled(number)) this.#sample.delete(print);
  }
}
