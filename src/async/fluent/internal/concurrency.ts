import { mustBe } from '../../../core/internal/checks';
import { requireSize } from '../../../core/internal/sizes';

/** The concurrency that the options of `map` or `forEach` ask for. */
export function concurrencyOf(step: string, options: { concurrency?: number }): number {
  if (typeof options !== 'object' || !options) {
    throw new TypeError(mustBe(`${step}: options`, 'an object such as { concurrency: 4 }', options));
  }
  return requireSize(`${step}: concurrency`, options.concurrency ?? 1, 1);
}
