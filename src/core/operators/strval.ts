import { ValueError } from '../exceptions/ValueError';
import { isPhpArray } from '../guards';
import { describe } from '../internal/checks';
import { stringOf, toText } from '../internal/text';
import { isBytes } from './internal/bytes';
import { prototypesOf } from './internal/hiddenState';

function decode(bytes: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    return decoder.decode(bytes);
  } catch {
    throw new ValueError(
      'strval: the bytes are not whole UTF-8 characters; decode them with a TextDecoder, in stream mode if more follow',
    );
  }
}

/** Whether it is of a subclass of `Array` or `Map` that has a `toString()`, and so is no plain PHP array. */
const isArrayWithText = (value: unknown): boolean =>
  isPhpArray(value) &&
  prototypesOf(value)
    .slice(0, -1)
    .some((prototype) => Object.hasOwn(prototype, 'toString'));

/**
 * PHP's `(string) $value`, which is also what `.`, `echo` and `implode()` write. `null`, `undefined` and `false` give `''`,
 * `true` gives `'1'`, and a fraction has at most 14 digits. An array, a `Map` or a plain object gives `'Array'`, as in PHP.
 * Bytes, such as those from `fread()`, are read as UTF-8.
 *
 * @throws `Error` for a function or an object that has no `toString()`, and `ValueError` for bytes that are not UTF-8.
 * @example
 * ```ts
 * console.log([null, false, true, 0.1 + 0.2].map(strval)); // → [ '', '', '1', '0.3' ]
 * ```
 * @category Operators
 */
export function strval(value: unknown): string {
  if (typeof value === 'function') throw new Error(`strval: cannot make a string of ${describe(value)}; call it first`);
  if (isBytes(value)) return decode(value);
  return isArrayWithText(value) ? toText(value) : stringOf(value);
}
