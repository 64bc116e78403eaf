import { isPhpArray } from '../guards';
import { requireInteger, requireType } from '../internal/checks';
import { leadingNumber, toText } from '../internal/text';
import { exceeds64Bits, spaceship } from './internal/spaceship';

/** Sort flag: numbers and numeric strings by value, other strings by code unit. @category Constants */
export const SORT_REGULAR = 0;
/** Sort flag: everything as a number. @category Constants */
export const SORT_NUMERIC = 1;
/** Sort flag: everything as a string, by code unit. @category Constants */
export const SORT_STRING = 2;
/** Sort flag: everything as a string, with runs of digits by value. @category Constants */
export const SORT_NATURAL = 6;
/** Sort flag: with {@link SORT_STRING} or {@link SORT_NATURAL}, ignore the case of ASCII letters. @category Constants */
export const SORT_FLAG_CASE = 8;

type Compare = (a: unknown, b: unknown) => number;

const order = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

/** PHP's `(float)`: a number keeps all its digits, and a string counts as far as it is decimal, so `Infinity` is 0. */
function toFloat(value: unknown): number {
  return typeof value === 'number' ? value || 0 : leadingNumber(toText(value));
}

const isInstance = (value: unknown): boolean => Object(value) === value && !isPhpArray(value);

/** Whether PHP's `<=>` gives an answer without looking inside the instance on the other side. */
const ignoresInstance = (value: unknown): boolean => value == null || typeof value === 'boolean' || isPhpArray(value);

/**
 * The default order: PHP's `<=>`, except that an instance counts as its `valueOf()` or `toString()`, as it does for
 * JavaScript's `<`. PHP compares its properties, which here may be private, as those of a date or a URL are.
 */
function compareRegular(a: unknown, b: unknown): number {
  if (!(isInstance(a) || isInstance(b)) || ignoresInstance(a) || ignoresInstance(b)) return spaceship(a, b);
  return typeof a === 'string' || typeof b === 'string' ? spaceship(toText(a), toText(b)) : order(a, b);
}

/**
 * What natural order compares: runs of digits, and single characters. As in PHP, leading zeros and white space are left
 * out, except for the white space just after a number. White space at the end counts as a NUL.
 */
function naturalParts(text: string): string[] {
  return (
    text
      .replace(/^0+(?=\d)/, '')
      .replace(/(?<!\d)[\t-\r ]$/, '\0')
      .match(/\d+|(?<=\d)[^]|[^\t-\r ]/g) ?? []
  );
}

/** A run of digits is a number, or a fraction if it starts with 0. */
function compareNatural(a: string, b: string): number {
  const left = naturalParts(a);
  const right = naturalParts(b);
  for (let index = 0; index < left.length && index < right.length; index++) {
    const x = left[index];
    const y = right[index];
    const result = (/^[1-9]/.test(x) && /^[1-9]/.test(y) && x.length - y.length) || order(x, y);
    if (result) return result;
  }
  return left.length - right.length;
}

/** The comparison that PHP's sort flags select. `method` is named if they are refused. */
export function comparison(flags: number, method = 'asort, ksort'): Compare {
  // As in PHP, `null`, a boolean or a string of digits is taken for a number.
  if (Object(flags) === flags || !Number.isInteger(Number(flags))) requireInteger(`${method}: flags`, flags);
  const kind = flags & ~SORT_FLAG_CASE;
  const fold = (letter: string): string => (kind === SORT_NATURAL ? letter.toUpperCase() : letter.toLowerCase());
  const text = (value: unknown): string =>
    flags & SORT_FLAG_CASE ? toText(value).replace(/[a-z]/gi, fold) : toText(value);
  if (kind === SORT_NUMERIC) return (a, b) => order(toFloat(a), toFloat(b));
  if (kind === SORT_STRING) return (a, b) => order(text(a), text(b));
  if (kind === SORT_NATURAL) return (a, b) => compareNatural(text(a), text(b));
  return compareRegular;
}

function naturally(who: string, flags: number, a: string, b: string): number {
  requireType(`${who}: string1`, a, 'string');
  requireType(`${who}: string2`, b, 'string');
  return Math.sign(comparison(flags)(a, b));
}

/**
 * Compares in the order of `natsort()`, with runs of digits by value, and gives -1, 0 or 1.
 *
 * @example
 * ```ts
 * console.log(['v10', 'v9', 'V11'].sort(strnatcmp)); // → [ 'V11', 'v9', 'v10' ]
 * ```
 * @category Sources
 */
export function strnatcmp(string1: string, string2: string): number {
  return naturally('strnatcmp', SORT_NATURAL, string1, string2);
}

/**
 * {@link strnatcmp}, ignoring the case of ASCII letters.
 *
 * @example
 * ```ts
 * console.log(['v10', 'v9', 'V11'].sort(strnatcasecmp)); // → [ 'v9', 'v10', 'V11' ]
 * ```
 * @category Sources
 */
export function strnatcasecmp(string1: string, string2: string): number {
  return naturally('strnatcasecmp', SORT_NATURAL | SORT_FLAG_CASE, string1, string2);
}

/** Whether a `bigint` or a string is a key that PHP would hold as a 64-bit integer. */
function isIntegerKey(key: unknown): key is bigint | string {
  if (typeof key !== 'bigint' && !(typeof key === 'string' && /^-?[1-9]\d{0,18}$/.test(key))) return false;
  return !exceeds64Bits(BigInt(key));
}

/** Two integer keys may be the same as floats, and PHP still tells them apart. */
function compareKeysAsNumbers(a: unknown, b: unknown): number {
  return order(toFloat(a), toFloat(b)) || (isIntegerKey(a) && isIntegerKey(b) ? order(BigInt(a), BigInt(b)) : 0);
}

/** The comparison of `ksort()`. PHP has no object keys; here they are identities, and are never compared by contents. */
export function keyComparison(flags: number, method: string): Compare {
  const compare = comparison(flags, method);
  if ((flags & ~SORT_FLAG_CASE) === SORT_NUMERIC) return compareKeysAsNumbers;
  if (compare !== compareRegular) return compare;
  const plain = (key: unknown): unknown => (isPhpArray(key) ? toText(key) : key);
  return (a, b) => compare(plain(a), plain(b));
}
