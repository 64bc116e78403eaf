import { requireType } from '../../core/internal/checks';
import { SETTINGS } from '../../core/internal/showing';
import { requireNumber } from '../../core/internal/sizes';
import { NumberSequence } from './internal/NumberSequence';
import { progression } from './internal/progression';

/**
 * The numbers from `start` to `end`, with `end` included and keys 0, 1, …. It counts down if `start` is larger. `step`
 * is positive, and no larger than a span that is not zero. `includeBoundary` adds `end` when the steps miss it.
 *
 * @example
 * ```ts
 * console.log([...new RangeIterator(0, 0.3, 0.1)]); // → [ 0, 0.1, 0.2, 0.3 ]
 * console.log([...new RangeIterator(10, 1, 4, true)]); // → [ 10, 6, 2, 1 ]
 * ```
 * @category Sources
 */
export class RangeIterator extends NumberSequence {
  constructor(start: number, end: number, step = 1, includeBoundary = false) {
    const { size, lands, at } = progression('RangeIterator', start, end, step);
    requireNumber(
      'RangeIterator: step',
      step,
      `no larger than the span from ${start} to ${end}`,
      () => size > 1 || start === end,
    );
    const addsEnd = requireType('RangeIterator: includeBoundary', includeBoundary, 'boolean') && !lands;
    super(size + Number(addsEnd), addsEnd ? (index) => (index < size ? at(index) : end) : at);
    this[SETTINGS] = { start, end, step, includeBoundary };
  }
}
