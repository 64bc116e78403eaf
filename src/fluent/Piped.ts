import type { Source } from '../core/interfaces';
import { INNERS } from '../core/symbols';
import { IteratorAggregateBase } from '../conversion/IteratorAggregateBase';
import { closable, requireSource } from '../conversion/toIterator';
import { FRESH } from './branching';

/** A step of a fluent chain that is a decorator, built anew over its sources for each run. */
export class Piped<V, K> extends IteratorAggregateBase<V, K> {
  readonly [FRESH] = true;
  readonly #sources: Source<unknown>[];
  readonly #build: (sources: Source<unknown>[]) => Source<V, K>;

  constructor(sources: Source<unknown>[], build: (sources: Source<unknown>[]) => Source<V, K>) {
    super();
    this.#sources = sources.map(requireSource);
    this.#build = build;
  }

  getIterator(): Source<V, K> {
    return this.#build(this.#sources);
  }

  override [INNERS](): object[] {
    return this.#sources.map(closable);
  }
}
