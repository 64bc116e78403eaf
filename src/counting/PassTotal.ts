import { isTagged } from '../core/guards';

/** How many elements the arrays, Maps and Sets in an object's fields hold together. */
function sizeOfFields(object: object): number {
  let size = 0;
  for (const field of Object.values(object) as unknown[]) {
    if (Array.isArray(field)) size += field.length;
    else if (isTagged(field, 'Map') || isTagged(field, 'Set')) size += (field as Set<unknown>).size;
  }
  return size;
}

/**
 * The total of a pass that took a whole extra pass to find. Keeping it makes a count at each turn of a loop linear. It is
 * dropped when there is a sign that the data has changed.
 */
export class PassTotal {
  readonly #getSize: () => number;
  #total: number | undefined;
  #size = 0;
  /** Where the first count of this pass was made. Until the iterator moves on, each count is made anew. */
  #firstIndex: number | undefined;

  /** @param getExtraSize - The size of data that is not in the iterator's own fields. */
  constructor(iterator: object, getExtraSize = (): number => 0) {
    this.#getSize = () => sizeOfFields(iterator) + getExtraSize();
  }

  /** The total for an iterator that is at `index`. `count` finds it, unless it is known. */
  at(index: number, count: () => number | undefined): number | undefined {
    this.#dropIfChanged();
    if (this.#total !== undefined && index !== this.#firstIndex && index < this.#total) return this.#total;
    this.#firstIndex ??= index;
    this.#total = count();
    this.#size = this.#getSize();
    return this.#total;
  }

  /** Runs a move. What it does to the fields, as to a stack of open nodes, is no change of the data. */
  during<R>(move: () => R): R {
    if (this.#total === undefined) return move();
    this.#dropIfChanged();
    const result = move();
    this.#size = this.#getSize();
    return result;
  }

  /** Forgets the pass. */
  clear(): void {
    this.#total = this.#firstIndex = undefined;
  }

  #dropIfChanged(): void {
    if (this.#total !== undefined && this.#getSize() !== this.#size) this.#total = undefined;
  }
}
