import { mustBe, requireInteger, requireType } from '../../core/internal/checks';
import { ValueError } from '../../core/exceptions/ValueError';
import { compile, row } from './internal/preg';
import type { Capture, RegexGroups } from './RegexIterator';

/**
 * PHP's `preg_match()`: 1 for a match, 0 for none, and `false` for an offset past the end or within a character.
 * Patterns are those of {@link RegexIterator}, and one that it refuses is an {@link InvalidArgumentException} here too.
 *
 * @param matches - An array that stands for PHP's reference: it is emptied, then given the groups.
 * @param flags - `PREG_OFFSET_CAPTURE` and `PREG_UNMATCHED_AS_NULL`.
 * @param offset - Where the search starts, in UTF-16 units; from the end if negative.
 * @example
 * ```ts
 * const size: string[] = [];
 * if (pregMatch('/(\\d+)x(\\d+)/', 'at 640x480', size)) console.log(size); // → [ '640x480', '640', '480' ]
 * ```
 * @category Regular expressions
 */
export function pregMatch<P extends number = 0>(
  pattern: string | RegExp,
  subject: string,
  matches?: RegexGroups<Capture<NoInfer<P>>> | null,
  flags?: P,
  offset?: number,
): 0 | 1 | false;
export function pregMatch(
  pattern: string | RegExp,
  subject: string,
  matches: RegexGroups<unknown> | null = null,
  flags = 0,
  offset = 0,
): 0 | 1 | false {
  const matcher = compile(pattern, 'pregMatch');
  requireType('pregMatch: subject', subject, 'string');
  requireInteger('pregMatch: offset', offset);
  if (requireInteger('pregMatch: flags', flags) & 0xff)
    throw new ValueError(mustBe('pregMatch: flags', 'PREG_OFFSET_CAPTURE, PREG_UNMATCHED_AS_NULL, both or 0', flags));
  if (matches !== null) {
    if (!Array.isArray(matches))
      throw new TypeError(mustBe('pregMatch: matches', 'an array to fill, or null', matches));
    matcher.requireCaptures('a call without matches');
    matches.length = 0;
    Reflect.deleteProperty(matches, 'groups');
  }
  const from = offset < 0 ? Math.max(0, subject.length + offset) : offset;
  if (from > subject.length || subject.codePointAt(from - 1)! > 0xffff) return false;
  if (!matches) return matcher.test(subject, from) ? 1 : 0;
  const [spans] = matcher.find(subject, false, from);
  if (!spans) return 0;
  Object.assign(matches, row(matcher, subject, spans, flags));
  return 1;
}
