// glob(3). General-purpose matchers read `(a|b)` as a choice and let `[ab]` match its own text, so the few rules are
// translated to a pattern here.

import { lstatSync, readdirSync } from 'node:fs';
import { InvalidArgumentException } from '../../core/exceptions/InvalidArgumentException';
import { PcreMatcher } from '../../regex/PcreMatcher';
import { compareNames } from './Listing';
import { orFalse } from '../paths/paths';

const TOKEN = /\*+|\?|\[[!^]?\]?(?:\[:\w+:\]|\\.|[^\]])*(?<!^\[|[^\\]\[|\[[!^])\]|\\?./gsu;

const quote = (character: string): string => `\\x{${character.codePointAt(0)!.toString(16)}}`;

const unescape = (text: string): string => text.replace(/\\(.)/gsu, '$1');

const isWildcard = (token: string): boolean => /^(\*|\?|\[.)/s.test(token);

function bracket(token: string): string {
  const [, negation, members] = /^\[([!^]?)(.*)\]$/s.exec(token)!;
  const translated = members.replace(/\[:\w+:\]|(?<=.)-(?=.)|\\?(.)/gsu, (kept, one?: string) =>
    one ? quote(one) : kept,
  );
  return `[${negation && '^'}${translated}]`;
}

/** The test for the names that one segment matches. A leading dot has to be written out. */
function matcher(tokens: string[]): (name: string) => boolean {
  // A star that has found the fixed part after it never needs to try again, which keeps the time polynomial.
  const parts = tokens.map((token) =>
    token[0] === '*' ? '*' : token === '?' ? '.' : isWildcard(token) ? bracket(token) : quote(unescape(token)),
  );
  const [first, ...rest] = parts.join('').split('*');
  const starred = rest.map((part, index) => (index < rest.length - 1 ? `(?>.*?${part})` : `.*${part}`));
  try {
    const pattern = new PcreMatcher(`/^${isWildcard(tokens[0]) ? '(?!\\.)' : ''}${first}${starred.join('')}$/suD`);
    return (name) => pattern.test(name);
  } catch (error) {
    throw new InvalidArgumentException(
      `GlobIterator: the pattern ${tokens.join('')} has a bad range or class`,
      0,
      error as Error,
    );
  }
}

/** The paths that match, sorted. Directories that cannot be read are passed over. */
export function glob(pattern: string): string[] {
  let paths = [''];
  for (const [index, segment] of pattern.split('/').entries()) {
    const tokens: string[] = segment.match(TOKEN) ?? [];
    const matches = tokens.some(isWildcard) && matcher(tokens);
    paths = paths.flatMap((path) => {
      const prefix = index ? `${path}/` : '';
      if (!matches) return prefix + unescape(segment);
      const names = orFalse(() => ['.', '..', ...readdirSync(prefix || '.')]) || [];
      return names.filter(matches).map((name) => prefix + name);
    });
  }
  return paths.filter((path) => orFalse(() => lstatSync(path))).sort(compareNames);
}
