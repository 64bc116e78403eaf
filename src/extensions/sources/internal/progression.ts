import { requireNumber } from '../../../core/internal/sizes';

/** The numbers `start`, `start ± step`, … that do not pass `end`. */
export interface Progression {
  /** How many there are. */
  readonly size: number;
  /** Whether the last of them is `end`. */
  readonly lands: boolean;
  readonly at: (index: number) => number;
}

/** Each number is computed from its index, so errors do not add up. `who` names the class for error messages. */
export function progression(who: string, start: number, end: number, step: number): Progression {
  for (const bound of [start, end]) requireNumber(`${who}: each end`, bound, 'a finite number', Number.isFinite);
  const isCountable = (): boolean =>
    step > 0 && step < Infinity && Math.abs(end - start) / step < Number.MAX_SAFE_INTEGER;
  requireNumber(`${who}: step`, step, 'a positive number that reaches the end in fewer than 2^53 steps', isCountable);
  const signed = start > end ? -step : step;

  // Decimals such as 0.1 are counted in whole tenths, which makes the fourth number 0.3 and not 0.30000000000000004.
  for (let scale = 1; scale <= 1e15; scale *= 10) {
    const [first, last, stride] = [start, end, signed].map((number) => Math.round(number * scale));
    const isExact = first / scale === start && last / scale === end && stride / scale === signed;
    if (!isExact || ![first, last, last - first].every(Number.isSafeInteger)) continue;
    const rest = (last - first) % stride;
    return {
      size: (last - first - rest) / stride + 1,
      lands: rest === 0,
      at: (index) => (first + index * stride) / scale,
    };
  }

  // Steps such as 1/3 land on the end if they miss it only by rounding.
  const steps = (end - start) / signed;
  const nearest = Math.round(steps);
  const lands =
    Math.abs(start + nearest * signed - end) <= 4 * Number.EPSILON * Math.max(Math.abs(start), Math.abs(end));
  const size = (lands ? nearest : Math.floor(steps)) + 1;
  return { size, lands, at: (index) => (lands && index === nearest ? end : start + index * signed) };
}
