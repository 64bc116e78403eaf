// fnmatch(3), for one name. General-purpose matchers read `(a|b)` as a choice and let `[ab]` match its own text.

import { InvalidArgumentException } from '../../../core/exceptions/InvalidArgumentException';

/** A character that stands for itself, a test of one character, or a star. */
type Token = string | ((character: string) => boolean) | typeof STAR;

const STAR = Symbol('*');

const CLASSES = new Map([
  ['alnum', /[\p{Alphabetic}\p{Nd}]/u],
  ['alpha', /(?!\d)[\p{Alphabetic}\p{Nd}]/u],
  ['blank', /(?![\xa0\u2007\u202f])[\t\p{Zs}]/u],
  ['cntrl', /[\p{Cc}\u2028\u2029]/u],
  ['digit', /\d/],
  ['graph', /[^\p{Cc}\p{Cs}\p{Cn}\p{Z}]/u],
  ['lower', /\p{Lowercase}/u],
  ['print', /[^\p{Cc}\p{Cs}\p{Cn}\u2028\u2029]/u],
  ['punct', /[^\p{Cc}\p{Cs}\p{Cn}\p{Z}\p{Alphabetic}\p{Nd}]/u],
  ['space', /(?![\xa0\u2007\u202f])[\t-\r\p{Z}]/u],
  ['upper', /\p{Uppercase}/u],
  ['xdigit', /[\da-f]/i],
]);

/** One member of a bracket: `[:class:]`, `[=x=]`, or a character (`x`, `\x` or `[.x.]`) that may start a range. */
const MEMBER = /\[:([a-z]*):\]|\[=(.)=\]|(?:\[\.(.)\.\]|\\?(.))(?:-(?!\])(?:\[\.(.)\.\]|\\?(.)))?/suy;

const codeOf = (character: string): number => character.codePointAt(0)!;

/** The bracket that opens at `start`, and the index after it. There is none unless it is closed. */
function bracket(pattern: string, start: number): [Token, number] | undefined {
  const isNegated = pattern[start + 1] === '!' || pattern[start + 1] === '^';
  const members: ((character: string) => boolean)[] = [];
  let hasUnknownClass = false;
  let at = start + (isNegated ? 2 : 1);
  do {
    MEMBER.lastIndex = at;
    const member = MEMBER.exec(pattern);
    if (!member) return undefined;
    at = MEMBER.lastIndex;
    // As in glibc, an unknown class ends the search, and a range that runs backwards is empty.
    if (member[1] !== undefined) {
      const named = CLASSES.get(member[1]);
      if (!named) hasUnknownClass = true;
      else if (!hasUnknownClass) members.push((character) => named.test(character));
    } else {
      const first = member[2] ?? member[3] ?? member[4];
      const [low, high] = [codeOf(first), codeOf(member[5] ?? member[6] ?? first)];
      if (low <= high && !hasUnknownClass)
        members.push((character) => low <= codeOf(character) && codeOf(character) <= high);
    }
  } while (pattern[at] !== ']');
  if (isNegated ? hasUnknownClass : !members.length) {
    throw new InvalidArgumentException(
      `GlobIterator: ${pattern.slice(start, at + 1)} has a bad range or class, and can match nothing; write [[] for a plain [`,
    );
  }
  return [(character) => members.some((test) => test(character)) !== isNegated, at + 1];
}

function tokenAt(pattern: string, at: number): [Token, number] {
  const isEscaped = pattern[at] === '\\';
  if (isEscaped && ++at === pattern.length) return [() => false, at];
  const character = String.fromCodePoint(pattern.codePointAt(at)!);
  const end = at + character.length;
  if (isEscaped) return [character, end];
  if (character === '*') return [STAR, end];
  if (character === '?') return [() => true, end];
  return (character === '[' && bracket(pattern, at)) || [character, end];
}

/** Only the latest star ever needs to take more, so the time is at most the product of the lengths. */
function matches(tokens: Token[], characters: string[]): boolean {
  let [next, at, afterStar, starEnd] = [0, 0, -1, 0];
  while (at < characters.length) {
    const token = tokens[next++];
    if (token === STAR) [afterStar, starEnd] = [next, at];
    else if (typeof token === 'function' ? token(characters[at]) : token === characters[at]) at++;
    else if (afterStar < 0) return false;
    else [next, at] = [afterStar, ++starEnd];
  }
  return tokens.slice(next).every((token) => token === STAR);
}

/** The name that a pattern spells out or, if it has wildcards, its test. A leading dot has to be written out. */
export function compileName(pattern: string): string | ((name: string) => boolean) {
  const tokens: Token[] = [];
  for (let at = 0; at < pattern.length;) {
    const [token, end] = tokenAt(pattern, at);
    tokens.push(token);
    at = end;
  }
  if (tokens.every((token) => typeof token === 'string')) return tokens.join('');
  return (name) => (name[0] !== '.' || tokens[0] === '.') && matches(tokens, [...name]);
}
