import { mustBe } from '../internal/checks';

/**
 * The key that a PHP array would use for `$array[$key]`. A string that spells an integer becomes that number, a fraction
 * is cut off, a boolean is 0 or 1, and `null` is `''`. An integer too large for a `number` is given as its digits, so that
 * two keys never become one.
 *
 * @throws `TypeError` for an array or an object, as in PHP.
 * @example
 * ```ts
 * console.log([arrayKey('5'), arrayKey('05'), arrayKey(2.9), arrayKey(null)]); // → [ 5, '05', 2, '' ]
 * ```
 * @category Operators
 */
export function arrayKey(key: unknown): string | number {
  if (key === null || key === undefined) return '';
  switch (typeof key) {
    case 'string':
      return Number.isSafeInteger(Number(key)) && `${Number(key)}` === key ? Number(key) : key;
    case 'boolean':
      return Number(key);
    case 'bigint':
      return arrayKey(`${key}`);
    case 'number':
      if (Number.isSafeInteger(key)) return key || 0;
      // PHP wraps a float that does not fit in 64 bits.
      return Number.isFinite(key) ? arrayKey(BigInt.asIntN(64, BigInt(Math.trunc(key)))) : 0;
    default:
      throw new TypeError(mustBe('arrayKey: key', 'a string, number, boolean or null', key));
  }
}
