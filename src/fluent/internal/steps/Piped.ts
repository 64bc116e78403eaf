import { IteratorAggregateBase } from '../../../core/conversion/IteratorAggregateBase';
import { closable, requireSource } from '../../../core/conversion/internal/toIterator';
import type { Source } from '../../../core/interfaces';
import { makeShowable, SETTINGS } from '../../../core/internal/showing';
import { INNERS } from '../../../core/internal/symbols';
import { FRESH } from '../sharing/branching';

/** A step of a fluent chain that is a decorator, built anew over its sources for each run. */
export class Piped<V, K> extends IteratorAggregateBase<V, K> {
  static {
    makeShowable(this.prototype);
  }

  declare readonly [SETTINGS]: { step: string; argument: unknown; sources: Source<unknown>[] };
  readonly [FRESH] = true;
  readonly #build: (sources: Source<unknown>[]) => Source<V, K>;

  constructor(
    step: string,
    argument: unknown,
    sources: Source<unknown>[],
    build: (sources: Source<unknown>[]) => Source<V, K>,
  ) {
    super();
    for (const source of sources) requireSource(source, `${step}: each source`);
    this[SETTINGS] = { step, argument, sources };
    this.#build = build;
  }

  getIterator(): Source<V, K> {
    return this.#build(this[SETTINGS].sources);
  }

  override [INNERS](): object[] {
    return this[SETTINGS].sources.map(closable);
  }
}
