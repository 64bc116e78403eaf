import { forAll, release } from '../core/closing';
import { Cursor, ownCursor, protocolOf, type Step } from '../core/Cursor';
import { supports } from '../core/guards';
import type { Iterator } from '../core/interfaces';
import { IteratorBase } from '../core/IteratorBase';
import { CURSOR, INNERS, LOOKALIKE } from '../core/symbols';

/**
 * Starts a pass over the sources, and gives the step that puts each element on the cursor. `cursor.position` is that
 * element's index. Iterators that the pass adds to `sources` are closed first, being the innermost.
 */
export type Recipe<V, K, S, SK = unknown> = (sources: Iterator<S, SK>[]) => Step<V, K>;

const nothing = (): boolean => false;

/** An iterator that makes new elements from its sources, as a {@link Recipe} says. */
export class Producer<V, K, S, SK = unknown> extends IteratorBase<V, K> {
  declare readonly [CURSOR]: Cursor<V, K>;
  readonly #sources: Iterator<S, SK>[];
  readonly #recipe: Recipe<V, K, S, SK>;
  #inUse: Iterator<S, SK>[];
  #step: Step<V, K> = nothing;

  constructor(sources: Iterator<S, SK>[], recipe: Recipe<V, K, S, SK>) {
    super();
    this.#inUse = this.#sources = sources;
    this.#recipe = recipe;
    this[CURSOR] = new Cursor<V, K>(this, Producer.#produce, PROTOCOL);
  }

  rewind(): void {
    const cursor = this[CURSOR];
    forAll(this.#inUse.slice(this.#sources.length), release);
    this.#inUse = [...this.#sources];
    cursor.valid = false;
    cursor.position = 0;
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

  /** The same recipe over copies of the sources, which lets a count run in constant memory. */
  clone(): Producer<V, K, S, SK> {
    const copies = this.#sources.map((source) => (source as Iterator<S, SK> & { clone(): Iterator<S, SK> }).clone());
    return new Producer(copies, this.#recipe);
  }

  /** Copies behave like the sources only if these are built-in, and none is given twice. */
  get [LOOKALIKE](): string | false {
    const copyable = new Set(this.#sources.filter((source) => ownCursor(source) && supports(source, 'clone')));
    return copyable.size < this.#sources.length && 'clone';
  }

  override [INNERS](): object[] {
    const added = this.#inUse.slice(this.#sources.length);
    return added.length ? [...added.reverse(), ...this.#sources] : this.#sources;
  }

  static #produce<V, K>(this: void, cursor: Cursor<V, K>): boolean {
    cursor.valid = false;
    if (!(cursor.owner as Producer<V, K, unknown>).#step(cursor)) return false;
    cursor.position++;
    return true;
  }
}

const PROTOCOL = protocolOf(Producer.prototype);
