import { mustBe, requireType } from '../../../core/internal/checks';
import { requireSize } from '../../../core/internal/sizes';

/**
 * How many calls of a step's callback run at once, and what becomes of them when the run stops early.
 *
 * @category Fluent chains
 */
export interface ConcurrencyOptions {
  /** How many calls may run at once: 1 by default, or `Infinity` for no limit. */
  concurrency?: number | undefined;
  /** Makes a failure, an abort or an early exit wait for the calls that are running, and then report the first error. */
  settle?: boolean | undefined;
}

/** The options of a step, checked and complete. */
export interface PoolSettings {
  readonly concurrency: number;
  readonly settle: boolean;
  readonly ordered: boolean;
}

/** What the options ask for, or `undefined` if that is one call after another. */
export function poolSettingsOf(
  step: string,
  options: ConcurrencyOptions & { ordered?: boolean | undefined },
): PoolSettings | undefined {
  if (typeof options !== 'object' || !options) {
    throw new TypeError(mustBe(`${step}: options`, 'an object such as { concurrency: 4 }', options));
  }
  const concurrency = options.concurrency ?? 1;
  if (concurrency !== Infinity) requireSize(`${step}: concurrency`, concurrency, 1);
  const settle = requireType(`${step}: settle`, options.settle ?? false, 'boolean');
  const ordered = step !== 'map' || requireType('map: ordered', options.ordered ?? true, 'boolean');
  return concurrency > 1 || settle ? { concurrency, settle, ordered } : undefined;
}
