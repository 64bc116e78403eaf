import type { Reader } from '../../../core/internal/SourceReader';

/**
 * Elements kept as they are read from a source, by index. An error is kept too, and thrown again at the same place. The
 * source is dropped when it ends.
 */
export class ElementBuffer<V, K> {
  // These two are no `#private` fields so that deep equality sees them.
  private readonly values: V[] = [];
  private readonly keys: K[] = [];
  /** The index of `values[0]`. */
  #first: number;
  #reader: Reader<V, K> | undefined;
  #failure: { error: unknown } | undefined;
  #keepsAll = false;

  constructor(reader: Reader<V, K> | undefined, first = 0) {
    this.#reader = reader;
    this.#first = first;
  }

  /** One more than the last index read so far. */
  get length(): number {
    return this.#first + this.values.length;
  }

  /** Whether the source has ended or thrown. */
  get ended(): boolean {
    return !this.#reader;
  }

  get hasFailed(): boolean {
    return !!this.#failure;
  }

  value(index: number): V {
    return this.values[index - this.#first];
  }

  key(index: number): K {
    return this.keys[index - this.#first];
  }

  /** The values read so far from `start` up to, but without, `end`. */
  slice(start: number, end: number): V[] {
    return this.values.slice(start - this.#first, end - this.#first);
  }

  push(value: V, key: K): void {
    this.values.push(value);
    this.keys.push(key);
  }

  /** Reads as far as `index`, and tells whether there is an element there. */
  reach(index: number): boolean {
    while (index >= this.length) {
      if (this.#failure) throw this.#failure.error;
      if (!this.#reader) return false;
      this.#read(this.#reader);
    }
    return true;
  }

  /** Reads to the end, or to an error, which it keeps for its place. */
  fill(): void {
    while (this.#reader) this.#read(this.#reader);
  }

  /** Ends the buffer with an error, unless it has ended. */
  fail(error: unknown): void {
    if (this.#reader) this.#failure = { error };
    this.#reader = undefined;
  }

  /** Makes the element at `index` number 0. */
  renumber(index: number): void {
    this.#first -= index;
  }

  /** Makes {@link forget} do nothing. */
  keepAll(): void {
    this.#keepsAll = true;
  }

  /** Reads to the end. */
  count(): number {
    this.reach(Infinity);
    return this.length;
  }

  /** Lets go of the elements before `index`. It waits until they are half the buffer, which keeps the time linear. */
  forget(index: number): void {
    const spent = index - this.#first;
    if (spent < 64 || this.#keepsAll || spent * 2 < this.values.length) return;
    this.values.splice(0, spent);
    this.keys.splice(0, spent);
    this.#first = index;
  }

  #read(reader: Reader<V, K>): void {
    try {
      if (reader.read()) return this.push(reader.value, reader.key);
    } catch (error) {
      this.fail(error);
    }
    this.#reader = undefined;
  }
}
