import type { Iterator, Source } from '../core/interfaces';
import { INNERS } from '../core/symbols';
import { IteratorAggregateBase } from '../conversion/IteratorAggregateBase';
import { closable, requireSource, toIterator } from '../conversion/toIterator';

/** A step of a fluent chain that is a decorator, built anew over its sources for each run. */
export class Piped<V, K> extends IteratorAggregateBase<V, K> {
  readonly #sources: Source<unknown>[];
  readonly #build: (iterators: Iterator<unknown>[]) => Source<V, K>;

  constructor(sources: Source<unknown>[], build: (iterators: Iterator<unknown>[]) => Source<V, K>) {
    super();
    this.#sources = sources.map(requireSource);
    this.#build = build;
  }

  getIterator(): Source<V, K> {
    return this.#build(this.#sources.map((source) => toIterator(source)));
  }

  override [INNERS](): object[] {
    return this.#sources.map(closable);
  }
}
