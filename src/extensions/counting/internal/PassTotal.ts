import { isTagged } from '../../../core/guards';

/** How often a count is made anew at one and the same element, in case private data has changed. */
const FRESH_REPEATS = 8;

/** What shows a change of a field: the size of a collection, or else the value itself. */
export function signOf(field: unknown): unknown {
  if (Array.isArray(field)) return field.length;
  return isTagged(field, 'Map') || isTagged(field, 'Set') ? (field as Set<unknown>).size : field;
}

/**
 * The total of a pass that took a whole extra pass to find. Keeping it makes a count at each turn of a loop linear. It is
 * found anew when a public field changes between two moves, unless a change of that field has made no difference before.
 */
export class PassTotal {
  readonly #getFields: () => [string, unknown][];
  #total: number | undefined;
  #signs = new Map<string, unknown>();
  readonly #changed = new Set<string>();
  readonly #ignored = new Set<string>();
  /** Where the first count of this pass was made, and how often it has been repeated there. */
  #firstIndex: number | undefined;
  #repeats = 0;

  /** @param getExtraSize - The size of data that is not in the iterator's own fields. */
  constructor(iterator: object, getExtraSize = (): number => 0) {
    this.#getFields = () => [...Object.entries(iterator), ['', getExtraSize()]];
  }

  /** The total for an iterator that is at `index`. `count` finds it, unless it is known. */
  at(index: number, count: () => number | undefined): number | undefined {
    const known = this.#total;
    if (known !== undefined) {
      this.#noteChanges();
      const isRepeat = index === this.#firstIndex && this.#repeats++ < FRESH_REPEATS;
      if (!this.#changed.size && !isRepeat && index < known) return known;
    }
    this.#firstIndex ??= index;
    this.#total = count();
    if (this.#total === known) for (const name of this.#changed) this.#ignored.add(name);
    this.#changed.clear();
    this.#noteSigns();
    return this.#total;
  }

  /** Runs a move. What it does to the fields is no change of the data. */
  during<R>(move: () => R): R {
    if (this.#total === undefined) return move();
    this.#noteChanges();
    const result = move();
    this.#noteSigns();
    return result;
  }

  /** Forgets the pass. */
  clear(): void {
    this.#total = this.#firstIndex = undefined;
    this.#repeats = 0;
    this.#ignored.clear();
  }

  #noteSigns(): void {
    this.#signs = new Map(this.#getFields().map(([name, field]) => [name, signOf(field)]));
  }

  #noteChanges(): void {
    for (const [name, field] of this.#getFields()) {
      if (!this.#ignored.has(name) && !Object.is(this.#signs.get(name), signOf(field))) this.#changed.add(name);
    }
  }
}
