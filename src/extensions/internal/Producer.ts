import { forAll, release } from '../../core/internal/closing';
import { Cursor, protocolOf, type Step } from '../../core/internal/Cursor';
import type { Iterator } from '../../core/interfaces';
import { IteratorBase } from '../../core/IteratorBase';
import { makeShowable, SETTINGS } from '../../core/internal/showing';
import { CURSOR, INNERS, ORIGINS } from '../../core/internal/symbols';

/**
 * Starts a pass over the sources, and gives the step that puts each element on the cursor. `cursor.index` is that
 * element's index. Iterators that the pass adds to `sources` are closed first, being the innermost. The step
 * may be called again after it has given `false`.
 */
export type Recipe<V, K, S, SK = unknown> = (sources: Iterator<S, SK>[]) => Step<V, K>;

const nothing = (): boolean => false;

/**
 * An iterator whose elements do not line up with those of its sources, such as chunks or rows. It does the five methods,
 * so that such a class need only write a {@link Recipe}.
 */
export class Producer<V, K, S, SK = unknown> extends IteratorBase<V, K> {
  /** @internal */
  declare [SETTINGS]: { sources: object[] };

  static {
    makeShowable(this.prototype);
  }

  declare readonly [CURSOR]: Cursor<V, K>;
  readonly #sources: Iterator<S, SK>[];
  readonly #recipe: Recipe<V, K, S, SK>;
  #inUse: Iterator<S, SK>[];
  #step: Step<V, K> = nothing;
  #made = 0;

  constructor(sources: Iterator<S, SK>[], recipe: Recipe<V, K, S, SK>) {
    super();
    this.#inUse = this.#sources = sources;
    this.#recipe = recipe;
    this[CURSOR] = new Cursor<V, K>(this, Producer.#produce, PROTOCOL);
    this[SETTINGS] = { sources };
  }

  rewind(): void {
    const cursor = this[CURSOR];
    forAll(this.#inUse.slice(this.#sources.length), release);
    this.#inUse = [...this.#sources];
    cursor.valid = false;
    this.#made = 0;
    // If the recipe throws, the last pass must not go on.
    this.#step = nothing;
    this.#step = this.#recipe(this.#inUse);
    Producer.#produce(cursor);
  }

  valid(): boolean {
    return this[CURSOR].valid;
  }

  current(): V {
    return this[CURSOR].valid ? this[CURSOR].value : (null as V);
  }

  key(): K {
    return this[CURSOR].valid ? this[CURSOR].key : (null as K);
  }

  next(): void {
    Producer.#produce(this[CURSOR]);
  }

  [ORIGINS](): object[] {
    return this.#sources;
  }

  override [INNERS](): object[] {
    const added = this.#inUse.slice(this.#sources.length);
    return added.length ? [...added.reverse(), ...this.#sources] : this.#sources;
  }

  static #produce<V, K>(this: void, cursor: Cursor<V, K>): boolean {
    const self = cursor.owner as Producer<V, K, unknown>;
    cursor.valid = false;
    cursor.index = self.#made;
    if (!self.#step(cursor)) return false;
    self.#made++;
    return true;
  }
}

const PROTOCOL = protocolOf(Producer.prototype);
