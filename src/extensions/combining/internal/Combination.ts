import { requireSource, toIterator } from '../../../core/conversion/internal/toIterator';
import type { Source } from '../../../core/interfaces';
import { DESCRIBE, type Description } from '../../../core/internal/showing';
import { CountableIteratorIterator } from '../../counting/CountableIteratorIterator';
import { Producer, type Recipe } from '../../internal/Producer';

/** The base of the classes that make one source of several. */
export abstract class Combination<V, K> extends CountableIteratorIterator<V, K> {
  readonly #sources: object[];

  /** @internal */
  constructor(sources: Source<unknown>[], recipe: Recipe<V, K, never, never>) {
    const iterators = sources.map((source, index) =>
      toIterator(requireSource(source, `${new.target.name}: source ${index}`) as Source<never, never>),
    );
    super(new Producer(iterators, recipe));
    this.#sources = iterators;
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { sources: this.#sources };
  }
}
