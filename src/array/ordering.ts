import { toText } from '../core/text';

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

/** Whether PHP takes the string for a number. */
export function isNumeric(text: string): boolean {
  return /^[\t-\r ]*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?[\t-\r ]*$/i.test(text);
}

/** PHP's `<=>` on scalars. Objects are left to JavaScript's `<`, which orders dates. */
function compareRegular(a: unknown, b: unknown): number {
  const either = (type: string): boolean => typeof a === type || typeof b === type;
  const numeric = (value: unknown): boolean => typeof value === 'string' ? isNumeric(value) : value != null;
  if (either('boolean') || ((a == null || b == null) && !either('string'))) return order(!!a && a !== '0', !!b && b !== '0');
  if (!either('string')) return order(a, b);
  return numeric(a) && numeric(b) ? order(Number(a), Number(b)) : order(toText(a), toText(b));
}

/** PHP's natural order: white space is skipped, and a run of digits is a number, or a fraction if it starts with 0. */
function compareNatural(a: string, b: string): number {
  if (!a || !b) return order(a.length, b.length);
  const token = /[\t-\r ]*(\d+|[^]|$)/y;
  let [i, j] = [a, b].map((text) => /^(0+(?=\d))?/.exec(text)![0].length);
  let afterDigits = false;
  while (i < a.length && j < b.length) {
    token.lastIndex = i;
    const [takenA, x] = token.exec(a)!;
    token.lastIndex = j;
    const [takenB, y] = token.exec(b)!;
    // As in PHP, white space that follows a number is compared instead of skipped.
    const spaced = afterDigits && order(a[i], b[j]);
    afterDigits = /^\d/.test(x) && /^\d/.test(y);
    const result = spaced || (afterDigits && x[0] !== '0' && y[0] !== '0' && order(x.length, y.length)) || order(x, y);
    if (result) return result;
    i += takenA.length;
    j += takenB.length;
  }
  return order(i < a.length, j < b.length);
}

/** The comparison that PHP's sort flags select. */
export function comparison(flags: number): Compare {
  const kind = flags & ~SORT_FLAG_CASE;
  const fold = (letter: string): string => (kind === SORT_NATURAL ? letter.toUpperCase() : letter.toLowerCase());
  const text = (value: unknown): string => flags === kind ? toText(value) : toText(value).replace(/[a-z]+/gi, fold);
  const number = (value: unknown): number => (typeof value === 'string' ? parseFloat(value) || 0 : Number(value));
  if (kind === SORT_NUMERIC) return (a, b) => order(number(a), number(b));
  if (kind === SORT_STRING) return (a, b) => order(text(a), text(b));
  if (kind === SORT_NATURAL) return (a, b) => compareNatural(text(a), text(b));
  return compareRegular;
}
