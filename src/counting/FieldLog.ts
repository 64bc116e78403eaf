type Fields = Record<string, unknown>;

/**
 * Follows the public fields of a user's decorator while a count runs its methods ahead of the loop. The changes are then
 * taken back, and made again one element at a time as the loop gets there.
 */
export class FieldLog {
  readonly #object: Fields;
  readonly #first: Fields;
  #last: Fields;

  constructor(object: object) {
    this.#object = object as Fields;
    this.#first = this.#last = { ...object };
  }

  /** Gives a function that repeats the changes made since the last call. */
  takeChanges(): () => void {
    const before = this.#last;
    const after = (this.#last = { ...this.#object });
    return this.#change(before, after);
  }

  /** Gives every field the value that it had when the log began. */
  undo(): void {
    this.#change({ ...this.#object }, this.#first)();
  }

  #change(from: Fields, to: Fields): () => void {
    const names = Object.keys({ ...from, ...to }).filter((name) => !Object.is(from[name], to[name]));
    const values = names.map((name) => to[name]);
    return () => names.forEach((name, index) => Reflect.set(this.#object, name, values[index]));
  }
}
