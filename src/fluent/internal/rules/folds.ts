// The folds behind the results of both kinds of chain. A fold is a callback as `reduce()` takes it.

import { describe, mustBe } from '../../../core/internal/checks';
import { isDate } from '../../../core/guards';
import { checked } from './arguments';
import { threeWay, type WithAnswer } from './order';

export type Fold<R> = (result: R, value: unknown, key: unknown) => R;

/** What a fold without an initial value starts from. */
export const NONE = Symbol('none');

/** Makes a fold that starts from {@link NONE} take the first value as it is. */
export function fromFirst(fold: Fold<unknown>): Fold<unknown> {
  return (result, value, key) => (result === NONE ? value : fold(result, value, key));
}

/** The result of a `reduce()` without an initial value, which needs an element. */
export function requireReduced(result: unknown): unknown {
  if (result === NONE) throw new TypeError('reduce: the chain is empty; pass an initial value');
  return result;
}

/**
 * The fold of `min()` or `max()`, which starts from {@link NONE}. Of equal values the first wins.
 */
export function bestOf(step: 'min' | 'max', compare: unknown, withAnswer: WithAnswer): Fold<unknown> {
  if (compare === undefined) return extreme(step);
  const given = checked(`${step}: compare`, compare);
  // For `max()` it is enough to know whether a value is greater.
  const orderOf = step === 'min' ? threeWay(given, withAnswer) : given;
  const sign = step === 'min' ? -1 : 1;
  return fromFirst((best, value) =>
    withAnswer(orderOf(value, best), (order) => (sign * (order as number) > 0 ? value : best)),
  );
}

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
function extreme(step: 'min' | 'max'): (best: unknown, value: unknown) => unknown {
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
