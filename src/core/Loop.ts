import { leave, release, releaseAndThrow } from './closing';
import { Cursor, drive, load, ownCursor } from './Cursor';
import type { Iterator } from './interfaces';

/** What a loop yields for each element. */
export type View = 'values' | 'keys' | 'entries';

/** PHP's `foreach ($it as $value)` never asks for the key. */
function loadValue<V, K>(cursor: Cursor<V, K>): boolean {
  if (!cursor.owner.valid()) return false;
  cursor.value = cursor.owner.current();
  return true;
}

function stepValue<V, K>(cursor: Cursor<V, K>): boolean {
  cursor.owner.next();
  return loadValue(cursor);
}

const finished = new Cursor<never, never>(null as never, () => false);

/** One `foreach` over an SPL iterator, as a native iterator. */
export class Loop<V, K> {
  static {
    // Native iterators inherit `Symbol.iterator` and the runtime's helpers (`map`, `take`, …) from this object.
    Object.setPrototypeOf(this.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object);
  }

  readonly #iterator: Iterator<V, K>;
  readonly #view: View;
  #cursor: Cursor<V, K> | undefined;

  constructor(iterator: Iterator<V, K>, view: View) {
    this.#iterator = iterator;
    this.#view = view;
  }

  next(): IteratorResult<unknown> {
    let value: unknown;
    let done = true;
    try {
      const running = this.#cursor;
      const cursor = running ? running.step(running) && running : this.#start();
      if (cursor) {
        const view = this.#view;
        value = view === 'values' ? cursor.value : view === 'keys' ? cursor.key : [cursor.key, cursor.value];
        done = false;
      }
    } catch (error) {
      this.#cursor = finished as unknown as Cursor<V, K>;
      releaseAndThrow(this.#iterator, error);
    }
    if (done) this.return();
    // With a single result literal, an engine that inlines this method can skip allocating it.
    return { value, done } as IteratorResult<unknown>;
  }

  return(value?: unknown): IteratorResult<unknown> {
    if (this.#cursor !== (finished as unknown)) {
      this.#cursor = finished as unknown as Cursor<V, K>;
      leave(this.#iterator);
      release(this.#iterator);
    }
    return { value, done: true };
  }

  #start(): Cursor<V, K> | false {
    const iterator = this.#iterator;
    const first = new Cursor(iterator, stepValue);
    const valuesOnly = this.#view === 'values';
    iterator.rewind();
    this.#cursor = valuesOnly ? (ownCursor(iterator) ?? first) : drive(iterator);
    return (valuesOnly ? loadValue(first) : load(first, iterator)) && first;
  }
}
