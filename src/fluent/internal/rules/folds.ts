// The folds behind the results of a chain.

import { describe, mustBe } from '../../../core/internal/checks';
import { isDate } from '../../../core/guards';

/** What a fold without an initial value starts from. */
export const NONE = Symbol('none');

/** Refuses a value that `sum()` cannot add. `+` would join strings, or give `NaN`. */
export function add(sum: number, value: unknown): number {
  if (typeof value === 'number') return sum + value;
  throw new TypeError(`${mustBe('sum: each value', 'a number', value)}; map it to one, or use reduce()`);
}

function familyOf(value: unknown): string | undefined {
  const type = typeof value;
  if (type === 'number' || type === 'bigint') return 'number';
  if (type === 'string' || type === 'boolean') return type;
  return isDate(value) ? 'date' : undefined;
}

const isUnordered = (value: unknown): boolean => Number.isNaN(typeof value === 'object' ? Number(value) : value);

/** The fold of `min()` or `max()` without a comparison. Of equals the first wins, and `NaN` or an invalid date always does. */
export function extreme(step: 'min' | 'max'): (best: unknown, value: unknown) => unknown {
  return (best, value) => {
    if (best === NONE) return value;
    const family = familyOf(value);
    if (!family || family !== familyOf(best)) {
      throw new TypeError(`${step}: ${describe(best)} and ${describe(value)} have no natural order; pass a comparison`);
    }
    const [a, b] = [best, value] as number[];
    return (step === 'min' ? b < a : b > a) || (isUnordered(b) && !isUnordered(a)) ? value : best;
  };
}
