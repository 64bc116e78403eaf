import { signOf } from './PassTotal';

type Fields = Record<string, unknown>;

/** The public fields of a user's iterator as they were. What is inside them is not copied: it may be shared with others. */
export class Snapshot {
  readonly #object: Fields;
  readonly #fields: Fields;
  readonly #signs: unknown[];

  constructor(object: object) {
    this.#object = object as Fields;
    this.#fields = { ...object };
    this.#signs = Object.values(this.#fields).map(signOf);
  }

  /** Whether a field has another value by now. */
  get differs(): boolean {
    return Object.entries(this.#fields).some(([name, value]) => !Object.is(this.#object[name], value));
  }

  /** Whether its arrays, Maps and Sets still have their sizes. If not, the old values no longer fit together. */
  get isWhole(): boolean {
    return Object.values(this.#fields).every((value, at) => Object.is(signOf(value), this.#signs[at]));
  }

  restore(): void {
    for (const [name, value] of Object.entries(this.#fields)) Reflect.set(this.#object, name, value);
  }
}
