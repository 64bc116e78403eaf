import { Cursor, hold, protocolOf } from '../core/Cursor';
import { hasMethod, isTagged } from '../core/guards';
import type { Iterator as SplIterator } from '../core/interfaces';
import { IteratorBase } from '../core/IteratorBase';
import { CURSOR, ENDING, LOOKALIKE, ONE_SHOT, OPEN, RELEASE } from '../core/symbols';
import { closedError, GeneratorIterator } from '../generators/GeneratorIterator';

function stepNative<V, K>(cursor: Cursor<V, K>): boolean {
  const inner = (cursor.inner ??= (cursor.owner as NativeSource<V, K>).pass()[CURSOR]);
  return inner.step(inner) && hold(cursor, inner.value, inner.key);
}

/**
 * Adapts a native iterable, and closes it when a loop ends as `for…of` would. Each pass asks the iterable for an
 * iterator. If that is the one it had before, as with a generator object, PHP's rules for generators apply.
 */
export class NativeSource<V, K> extends IteratorBase<V, K> {
  declare readonly [CURSOR]: Cursor<V, K>;
  readonly #source: Iterable<V> | Iterator<V>;
  #native: Iterator<V> | undefined;
  #pass: GeneratorIterator<V, K> | undefined;

  constructor(source: Iterable<V> | Iterator<V>) {
    super();
    this.#source = source;
    this[CURSOR] = new Cursor<V, K>(this, stepNative, PROTOCOL);
    if (this[ONE_SHOT]) this.#open();
  }

  rewind(): void {
    this.#open().rewind();
  }

  valid(): boolean {
    return this.pass().valid();
  }

  current(): V {
    return this.pass().current();
  }

  key(): K {
    return this.pass().key();
  }

  next(): void {
    this.pass().next();
  }

  /** The pass in progress. */
  pass(): GeneratorIterator<V, K> {
    if (this.#pass?.[ENDING] === 'closed') throw closedError();
    return this.#pass ?? this.#open();
  }

  clone(): NativeSource<V, K> {
    return new NativeSource(this.#source);
  }

  override close(): void {
    // An iterator without `return` holds nothing, and stays readable as it does after `for…of`.
    if (this.#native?.return) this.#pass!.close();
  }

  /** Only the built-in collections are known to give an independent iterator each time. */
  get [ONE_SHOT](): boolean | undefined {
    if (isTagged(this.#source, 'Set') || ArrayBuffer.isView(this.#source)) return false;
    return hasMethod(this.#source, 'next') || undefined;
  }

  get [LOOKALIKE](): string | false {
    return this[ONE_SHOT] !== false && 'clone';
  }

  override [OPEN](): SplIterator<V, K> {
    if (this[ONE_SHOT]) this.#open()[OPEN]();
    return this;
  }

  override [RELEASE](): void {
    this.close();
  }

  #open(): GeneratorIterator<V, K> {
    const source = this.#source;
    const native = Symbol.iterator in source ? source[Symbol.iterator]() : source;
    if (native !== this.#native) {
      this.close();
      this.#pass = new GeneratorIterator(native);
      this.#native = native;
      this[CURSOR].inner = undefined;
    }
    return this.#pass!;
  }
}

const PROTOCOL = protocolOf(NativeSource.prototype);
