import { atOnce, requireMethod } from './checks';
import { startFor } from './activeLoop';
import { leave, release, releaseAndThrow } from './closing';
import { Cursor, drive, load, loadValue, ownCursor, start, startable } from './Cursor';
import type { Iterator } from '../interfaces';
import { METHODS } from './overrides';
import { DISPOSE } from './symbols';

/** What a loop yields for each element. */
export type LoopView = 'values' | 'keys' | 'entries';

function stepValue<V, K>(cursor: Cursor<V, K>): boolean {
  atOnce(cursor.owner.next(), 'next()');
  return loadValue(cursor, cursor.owner);
}

/** Native iterators inherit `Symbol.iterator` and the runtime's helpers (`map`, `take`, …) from one object. */
export function inheritHelpers(prototype: object): void {
  Object.setPrototypeOf(prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object);
}

/** One `foreach` over an SPL iterator, as a native iterator. */
export class Loop<V, K> {
  static {
    inheritHelpers(this.prototype);
  }

  /** Unset once the loop is over. */
  #iterator: Iterator<V, K> | undefined;
  /** Set while the loop runs. */
  #cursor: Cursor<V, K> | undefined;
  readonly #view: LoopView;

  constructor(iterator: Iterator<V, K>, view: LoopView) {
    this.#iterator = iterator;
    this.#view = view;
  }

  get isOver(): boolean {
    return this.#iterator === undefined;
  }

  get chain(): object | undefined {
    return this.#iterator;
  }

  next(): IteratorResult<unknown> {
    let cursor = this.#cursor;
    try {
      if (cursor === undefined) cursor = this.#start();
      else if (cursor.step(cursor) === false) cursor = undefined;
    } catch (error) {
      releaseAndThrow(this.#end()!, error);
    }
    let value: unknown;
    if (cursor === undefined) this.return();
    else
      value = this.#view === 'values' ? cursor.value : this.#view === 'keys' ? cursor.key : [cursor.key, cursor.value];
    // With a single result literal, an engine that inlines this method can skip allocating it.
    return { value, done: cursor === undefined } as IteratorResult<unknown>;
  }

  /** For `using`. Node 20's own iterators have no such method to inherit. */
  [DISPOSE](): void {
    this.return();
  }

  return(value?: unknown): IteratorResult<unknown> {
    const iterator = this.#end();
    if (iterator) {
      leave(iterator);
      release(iterator);
    }
    return { value, done: true };
  }

  #start(): Cursor<V, K> | undefined {
    const iterator = this.#iterator;
    if (!iterator) return undefined;
    const own = startable(iterator);
    if (own === undefined) return this.#startByMethods(iterator);
    this.#cursor = own;
    return startFor(this, start, own) ? own : undefined;
  }

  #startByMethods(iterator: Iterator<V, K>): Cursor<V, K> | undefined {
    for (const name of METHODS) requireMethod(iterator, name);
    startFor(this, () => atOnce(iterator.rewind(), 'rewind()'));
    const own = ownCursor(iterator);
    const keyless = own ? (own.protocol!.stepValue as typeof stepValue | undefined) : stepValue;
    const first = new Cursor<V, K>(iterator, keyless!);
    const valuesOnly = this.#view === 'values';
    this.#cursor = valuesOnly && keyless ? first : drive(iterator);
    return (valuesOnly ? loadValue : load)(first, iterator) ? first : undefined;
  }

  #end(): Iterator<V, K> | undefined {
    const iterator = this.#iterator;
    this.#iterator = this.#cursor = undefined;
    return iterator;
  }
}
