import { requireType } from '../../core/internal/checks';
import type { Source } from '../../core/interfaces';
import { SETTINGS } from '../../core/internal/showing';
import { stringOf } from '../../core/internal/text';
import { ClosureIteratorIterator } from './ClosureIteratorIterator';

/**
 * Trims both ends of each value, and keeps the keys. `characters` is a plain list, without PHP's `a..z` ranges; `null`
 * stands for the white space that PHP's `trim()` removes. As in PHP, a value is made a string first, so `null` gives `''`.
 *
 * @example
 * ```ts
 * console.log([...new TrimIteratorIterator([' a\n', '/b/'], ' \n/')]); // → [ 'a', 'b' ]
 * ```
 * @category Decorators
 */
export class TrimIteratorIterator<K = number> extends ClosureIteratorIterator<string, K, string | null | undefined> {
  constructor(source: Source<string | null | undefined, K>, characters: string | null = null) {
    super(source, trimmer(characters ?? ' \n\r\t\v\0'));
    this[SETTINGS] = { characters };
  }
}

function trimmer(characters: string): (text: string | null | undefined) => string {
  const codes = new Set(
    [...requireType('TrimIteratorIterator: characters', characters, 'string')].map((one) => one.codePointAt(0)),
  );
  return (element) => {
    const text = stringOf(element);
    let start = 0;
    let end = text.length;
    while (codes.has(text.codePointAt(start))) start += text.codePointAt(start)! > 0xffff ? 2 : 1;
    while (end > start) {
      const last = end - (text.codePointAt(end - 2)! > 0xffff ? 2 : 1);
      if (!codes.has(text.codePointAt(last))) break;
      end = last;
    }
    return text.slice(start, end);
  };
}
