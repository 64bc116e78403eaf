import { isNumericText } from '../../../core/internal/text';
import { requireType } from '../../../core/internal/checks';

/** One value for everything that is loosely equal. Integers past 2^53 become bigints, to keep them apart. */
function loosely(value: unknown): unknown {
  const isNumber = typeof value === 'string' ? isNumericText(value) : /^(number|bigint|boolean)$/.test(typeof value);
  if (!isNumber) return value;
  const number = Number(value);
  if (Number.isSafeInteger(number)) return number;
  if (typeof value === 'bigint' || (typeof value === 'string' && !/[.e]/i.test(value))) return BigInt(value);
  return Number.isInteger(number) ? BigInt(number) : number;
}

/** Gives, for each pass, a test that holds the first time it sees a value. */
export function firstSight(strict: boolean, caseSensitive: boolean): () => (value: unknown) => boolean {
  requireType('unique: strict', strict, 'boolean');
  requireType('unique: caseSensitive', caseSensitive, 'boolean');
  return () => {
    const seen = new Set<unknown>();
    const isNew = (value: unknown): boolean => !seen.has(value) && seen.add(value) === seen;
    if (strict && caseSensitive) return isNew;
    return (value) => {
      const folded = !caseSensitive && typeof value === 'string' ? value.toLowerCase() : value;
      return isNew(strict ? folded : loosely(folded));
    };
  };
}
