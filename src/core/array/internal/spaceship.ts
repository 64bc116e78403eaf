// PHP's `<=>` on any two values.

import { isDate, isNumber, isPhpArray, isTagged } from '../../guards';
import { isNumericText, toText } from '../../internal/text';

type Ordered = number | bigint | string;

/** Is asked first about each pair, at every level. It gives `undefined` to leave the pair to the rules here. */
type CompareFirst = (a: unknown, b: unknown, depth: number) => number | undefined;

const MAX_DEPTH = 1000;

/** As in PHP, what has no order, such as `NaN`, is greater from either side. */
const order = (a: Ordered, b: Ordered): number => (a < b ? -1 : a <= b ? 0 : 1);

/** The value of a numeric string. An integer keeps all its digits, unless it is too large even for a float. */
function numberIn(text: string): number | bigint {
  const value = Number(text);
  const isRounded = Number.isFinite(value) && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return isRounded && /^\s*[+-]?\d+\s*$/.test(text) ? BigInt(text) : value;
}

export const exceeds64Bits = (value: number | bigint): boolean =>
  typeof value === 'bigint' && BigInt.asIntN(64, value) !== value;

/** Whether a numeric string, with this value, is too large for PHP's integers, or even for a float. */
const overflows = (text: string, value: number | bigint): boolean =>
  exceeds64Bits(value) || /^\s*[+-]?0*[1-9]\d{19}/.test(text) || !Number.isFinite(Number(value));

function compareNumericTexts(a: string, b: string): number {
  const x = numberIn(a);
  const y = numberIn(b);
  // As in PHP, two strings that overflow to the same float are compared as text.
  if (Object.is(Number(x), Number(y)) && overflows(a, x) && overflows(b, y)) return order(a, b);
  // If one of them is a float, the other becomes a float too.
  return typeof x === typeof y ? order(x, y) : order(Number(x), Number(y));
}

/** What a number or numeric string counts as. Beside a `number`, digits beyond 64 bits are a float, as in PHP. */
function numberBeside(value: Ordered, other: Ordered): number | bigint {
  if (isNumber(value)) return value;
  const exact = numberIn(value);
  return typeof other === 'number' && exceeds64Bits(exact) ? Number(exact) : exact;
}

function compareScalars(a: Ordered, b: Ordered): number {
  if (Number.isNaN(a) || Number.isNaN(b)) return 1;
  if (!(isNumber(a) || isNumericText(a)) || !(isNumber(b) || isNumericText(b))) return order(toText(a), toText(b));
  return isNumber(a) || isNumber(b) ? order(numberBeside(a, b), numberBeside(b, a)) : compareNumericTexts(a, b);
}

/** PHP's `(bool)`, for which `NaN` is true. */
export function isTrue(value: unknown): boolean {
  if (isPhpArray(value)) return sizeOf(value) > 0;
  return value !== '0' && (Boolean(value) || Number.isNaN(value));
}

function sizeOf(array: object): number {
  if (Array.isArray(array)) return array.length;
  return isTagged(array, 'Map') ? (array as Map<unknown, unknown>).size : Object.keys(array).length;
}

/** The keys 1 and `'1'` are the same. */
function membersOf(value: object): Map<unknown, unknown> {
  const isKeyed = Array.isArray(value) || isTagged(value, 'Map');
  const entries = isKeyed ? (value as Map<unknown, unknown>).entries() : Object.entries(value);
  return new Map(Array.from(entries, ([key, item]) => [isNumber(key) ? `${key}` : key, item]));
}

/** The one with fewer members is less. Otherwise the first difference decides, in the order of `a`. */
export function compareMembers(a: object, b: object, depth: number, first?: CompareFirst): number {
  if (depth > MAX_DEPTH) throw new Error('Cannot compare values that contain themselves; use a comparison of your own');
  if (Array.isArray(a) && Array.isArray(b)) {
    let result = order(a.length, b.length);
    for (let index = 0; result === 0 && index < a.length; index++)
      result = spaceship(a[index], b[index], depth + 1, first);
    return result;
  }
  if (!isTrue(a) || !isTrue(b)) return order(sizeOf(a), sizeOf(b));
  const [left, right] = [membersOf(a), membersOf(b)];
  if (left.size !== right.size) return order(left.size, right.size);
  for (const [key, item] of left) {
    const result = right.has(key) ? spaceship(item, right.get(key), depth + 1, first) : 1;
    if (result) return result;
  }
  return 0;
}

function compareInstances(a: object, b: object, depth: number, first?: CompareFirst): number {
  if (isDate(a) && isDate(b)) return order(a.getTime(), b.getTime());
  return typeof a === 'object' && a.constructor === b.constructor ? compareMembers(a, b, depth, first) : 1;
}

/** What an instance counts as beside a scalar: 1 for a number, and for a string its own text, if it has any. */
function scalarOf(value: unknown, other: unknown): Ordered | undefined {
  if (isNumber(value) || typeof value === 'string') return value;
  if (isPhpArray(value) || typeof value !== 'object') return undefined;
  if (isNumber(other)) return 1;
  const text = isDate(value) ? undefined : toText(value);
  return text?.startsWith('[object ') ? undefined : text;
}

/** Values that cannot be converted to each other rank as scalar, array, instance. */
const rankOf = (value: unknown): number =>
  isNumber(value) || typeof value === 'string' ? 0 : isPhpArray(value) ? 1 : 2;

/**
 * Gives -1, 0 or 1. `undefined` counts as `null`, and an array, a `Map` or a plain object as a PHP array. Objects of one
 * class are compared by their fields.
 */
export function spaceship(a: unknown, b: unknown, depth = 0, first?: CompareFirst): number {
  if (typeof a === 'number' && typeof b === 'number') return order(a, b);
  if (a === b) return 0;
  const answer = first?.(a, b, depth);
  if (answer !== undefined) return answer;
  if (a == null && typeof b === 'string') return order('', b);
  if (b == null && typeof a === 'string') return order(a, '');
  if (a == null || b == null || typeof a === 'boolean' || typeof b === 'boolean') return +isTrue(a) - +isTrue(b);
  const left = rankOf(a);
  const right = rankOf(b);
  if (left === 1 || right === 1) return left === right ? compareMembers(a, b, depth, first) : order(left, right);
  if (left === 2 && right === 2) return compareInstances(a, b, depth, first);
  const x = scalarOf(a, b);
  const y = scalarOf(b, a);
  if (x === undefined || y === undefined) return order(left, right);
  // An instance and a scalar have become a new pair, which `first` is asked about too.
  return left === right ? compareScalars(x, y) : spaceship(x, y, depth, first);
}
