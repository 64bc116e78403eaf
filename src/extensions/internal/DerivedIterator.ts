import type { Iterator, Source } from '../../core/interfaces';
import { CountableIteratorIterator } from '../counting/CountableIteratorIterator';
import { requireSource, toIterator } from '../../core/conversion/internal/toIterator';
import { shown } from '../../core/internal/lending';
import { DESCRIBE, type Description, SETTINGS } from '../../core/internal/showing';
import { Producer, type Recipe } from './Producer';

/** The base of the decorators whose elements do not line up with their source's. */
export abstract class DerivedIterator<V, K, S, SK = unknown> extends CountableIteratorIterator<V, K, Iterator<S, SK>> {
  readonly #source: Iterator<S, SK>;

  /** @internal If there is a `wrapper` around the source, the recipe reads that. */
  constructor(source: Source<S, SK>, recipe: Recipe<V, K, S, SK>, wrapper?: Iterator<S, SK>) {
    const iterator = toIterator(requireSource(source, `${new.target.name}: source`));
    super(new Producer([wrapper ?? iterator], recipe));
    this.#source = iterator;
  }

  /** The wrapped iterator. */
  override getInnerIterator(): Iterator<S, SK>;
  /** The same, as a type that you name. It is not checked. */
  override getInnerIterator<T extends Iterator<unknown>>(): T;
  override getInnerIterator(): Iterator<unknown> {
    return shown(this.#source);
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { ...this[SETTINGS], source: this.#source };
  }
}
