import type { Source } from '../core/interfaces';
import { INNERS } from '../core/symbols';
import { IteratorAggregateBase } from '../conversion/IteratorAggregateBase';
import { closable, requireSource } from '../conversion/toIterator';
import { DESCRIBE, type Description, makeShowable, SETTINGS } from '../core/showing';
import { FRESH } from './branching';

/** A step of a fluent chain that is a decorator, built anew over its sources for each run. */
export class Piped<V, K> extends IteratorAggregateBase<V, K> {
  static {
    makeShowable(this.prototype);
  }

  /** @internal */
  declare [SETTINGS]: Record<string, unknown>;

  readonly [FRESH] = true;
  readonly #sources: Source<unknown>[];
  readonly #build: (sources: Source<unknown>[]) => Source<V, K>;

  constructor(sources: Source<unknown>[], build: (sources: Source<unknown>[]) => Source<V, K>) {
    super();
    this.#sources = sources.map((source) => requireSource(source));
    this.#build = build;
    this[SETTINGS] = { sources: this.#sources, build };
  }

  getIterator(): Source<V, K> {
    return this.#build(this.#sources);
  }

  override [INNERS](): object[] {
    return this.#sources.map(closable);
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { sources: this.#sources };
  }
}
