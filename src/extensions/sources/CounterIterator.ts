import { SETTINGS } from '../../core/internal/showing';
import { NumberSequence } from './internal/NumberSequence';
import { progression } from './internal/progression';

/**
 * Counts up from `from` by a positive `step`, and stops before `to`. Keys are 0, 1, …. It is empty if `from` is not below
 * `to`.
 *
 * @example
 * ```ts
 * console.log([...new CounterIterator(0, 12, 3)]); // → [ 0, 3, 6, 9 ]
 * ```
 * @category Sources
 */
export class CounterIterator extends NumberSequence {
  constructor(from: number, to: number, step = 1) {
    const { size, lands, at } = progression('CounterIterator', from, to, step);
    super(from < to ? size - Number(lands) : 0, at);
    this[SETTINGS] = { from, to, step };
  }
}
