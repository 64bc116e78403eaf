// Everything in a pattern that matches one character. Sets are spelled out, since JavaScript's own `\s`, `\w` and `i`
// flag cover other characters than PCRE's.

import type { Scanner } from './Scanner';

/** The inside of a JavaScript character class. */
export interface CharacterSet {
  readonly members: string;
  readonly negated: boolean;
}

const HORIZONTAL = String.raw`\t \xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000`;
export const VERTICAL = String.raw`\n-\r\x85\u2028\u2029`;
const INVISIBLE = String.raw`\p{Cc}\p{Cs}\p{Co}\p{Cn}\p{Zl}\p{Zp}\u061c\u2066-\u2069`;

/** Each POSIX class without the `u` modifier, and with it. A leading `^` negates. */
const POSIX: Partial<Record<string, [string, string]>> = {
  alnum: ['0-9A-Za-z', String.raw`\p{L}\p{N}`],
  alpha: ['A-Za-z', String.raw`\p{L}`],
  ascii: [String.raw`\x00-\x7f`, String.raw`\x00-\x7f`],
  blank: [String.raw`\t `, HORIZONTAL],
  cntrl: [String.raw`\x00-\x1f\x7f`, String.raw`\p{Cc}`],
  digit: ['0-9', String.raw`\p{Nd}`],
  graph: ['!-~', String.raw`^${INVISIBLE}\p{Zs}\u180e`],
  lower: ['a-z', String.raw`\p{Ll}`],
  print: [' -~', `^${INVISIBLE}`],
  punct: [String.raw`!-/:-@\[-\x60{-~`, String.raw`\p{P}$+<=>^\x60|~`],
  space: [String.raw`\t-\r `, HORIZONTAL + VERTICAL],
  upper: ['A-Z', String.raw`\p{Lu}`],
  word: ['0-9A-Za-z_', String.raw`\p{L}\p{N}\p{Mn}\p{Pc}`],
  xdigit: ['0-9A-Fa-f', String.raw`0-9A-Fa-f\uff10-\uff19\uff21-\uff26\uff41-\uff46`],
};

const SHORTHANDS: Record<string, string> = { d: 'digit', s: 'space', w: 'word' };
const CONTROLS: Record<string, number> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };

/** The set that a POSIX class names. */
export function posixSet(scanner: Scanner, name: string, negated = false): CharacterSet {
  if (!Object.hasOwn(POSIX, name)) scanner.refuse(`[:${name}:] is no POSIX class`);
  const members = POSIX[name]![Number(scanner.unicode)];
  return { members: members.replace(/^\^/, ''), negated: negated !== members.startsWith('^') };
}

function propertySet(scanner: Scanner, name: string, negated: boolean): CharacterSet {
  const posix = /^Xan$/.test(name) ? 'alnum' : /^X(sp|ps)$/.test(name) ? 'space' : name === 'Xwd' && 'word';
  if (posix) return { members: POSIX[posix]![1], negated };
  const category = name === 'L&' ? 'LC' : name;
  const members = /^([A-Z].?|Any)$/.test(category) ? `\\p{${category}}` : `\\p{sc=${name}}\\p{scx=${name}}`;
  try {
    return { members: new RegExp(members, 'u').source, negated };
  } catch {
    return scanner.refuse(`the Unicode property ${name} is no general category or script`);
  }
}

/** Reads `\d`, `\h`, `\p{L}` and the like, if one comes next. */
export function readSetEscape(scanner: Scanner): CharacterSet | undefined {
  const property = scanner.take(/\\([pP])(?:\{(\^?)([\w&]+)\}|([A-Z]))/y);
  if (property) return propertySet(scanner, property[3] ?? property[4], (property[1] === 'P') !== !!property[2]);
  const letter = scanner.take(/\\([dswhv])/iy)?.[1];
  if (!letter) return undefined;
  const kind = letter.toLowerCase();
  const negated = kind !== letter;
  if (kind in SHORTHANDS) return posixSet(scanner, SHORTHANDS[kind], negated);
  return { members: kind === 'h' ? HORIZONTAL : VERTICAL, negated };
}

/** Reads one literal character, which may be written as an escape. */
export function readCharacter(scanner: Scanner): number {
  if (!scanner.take(/\\/y)) return scanner.character();
  const hex = scanner.take(/x\{([\da-fA-F]+)\}|x(?!\{)([\da-fA-F]{0,2})/y);
  const octal = !hex && scanner.take(/o\{([0-7]+)\}|([0-7]{1,3})/y);
  const number = hex ?? octal;
  if (number) {
    const code = parseInt(`0${number[1] ?? number[2]}`, hex ? 16 : 8);
    const fits = scanner.unicode ? code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) : code <= 0xff;
    return fits
      ? code
      : scanner.refuse(`\\${number[0]} is no character${scanner.unicode ? '' : ' without the u modifier'}`);
  }
  const control = scanner.take(/c([ -~])|[aefnrt]/y);
  if (control) return control[1] ? control[1].toUpperCase().charCodeAt(0) ^ 64 : CONTROLS[control[0]];
  const unknown = scanner.sees(/[A-Za-z]/y);
  return unknown
    ? scanner.refuse(`the escape \\${unknown[0]} is unknown or has no JavaScript equivalent`)
    : scanner.character();
}

/** A character as it may stand anywhere in a JavaScript expression. */
export function literal(code: number): string {
  const character = String.fromCodePoint(code);
  return /\w/.test(character) ? character : `\\u{${code.toString(16)}}`;
}

let casedCharacters: string | undefined;

/** `members`, and every character that differs from one of them only in case. */
export function withOtherCases(members: string, unicode: boolean): string {
  const all = (length: number): string => Array.from({ length }, (_, code) => String.fromCodePoint(code)).join('');
  // No script above U+1FFFF has cases.
  const letters = unicode ? (casedCharacters ??= all(0x20000).replace(/\P{Changes_When_Casemapped}/gu, '')) : all(128);
  const alike = letters.match(new RegExp(`[${members}]`, unicode ? 'giu' : 'gu')) ?? [];
  return (
    members +
    (unicode
      ? alike
      : alike.filter((one) => /[a-z]/i.test(one)).map((one) => one.toLowerCase() + one.toUpperCase())
    ).join('')
  );
}

/** The expression for one character of a set. */
export function setSource({ members, negated }: CharacterSet): string {
  return `[${negated ? '^' : ''}${members}]`;
}

function readMember(scanner: Scanner, caseless: boolean): CharacterSet | number {
  const posix = scanner.take(/\[:(\^?)([^\]]*):\]/y);
  if (posix) {
    const name = caseless && !scanner.unicode && /^(upper|lower)$/.test(posix[2]) ? 'alpha' : posix[2];
    return posixSet(scanner, name, !!posix[1]);
  }
  if (scanner.sees(/\[([.=])[^\]]*\1\]/y)) scanner.refuse('POSIX collating elements are not supported');
  return scanner.take(/\\b/y) ? 8 : (readSetEscape(scanner) ?? readCharacter(scanner));
}

/** Reads a character class, after its `[`. */
export function readClass(scanner: Scanner, caseless: boolean): string {
  if (scanner.sees(/([:.=])[^\]]*\1\]/y))
    scanner.refuse('a POSIX class must stand within a character class, as in [[:alpha:]]');
  scanner.skip();
  const negated = !!scanner.take(/\^/y);
  const sets: CharacterSet[] = [];
  let ranges = '';
  scanner.skip();
  do {
    const low = readMember(scanner, caseless);
    scanner.skip();
    if (scanner.take(/-(?!(\\Q\\E|\\E)*\])/y)) {
      scanner.skip();
      const high = readMember(scanner, caseless);
      if (typeof low !== 'number' || typeof high !== 'number' || low > high)
        scanner.refuse('a character class has a bad range');
      ranges += `${literal(low)}-${literal(high)}`;
      scanner.skip();
    } else if (typeof low === 'number') ranges += literal(low);
    else sets.push(low);
  } while (!scanner.take(/\]/y));

  const named = sets.filter((set) => !set.negated).map((set) => set.members);
  const members = (caseless ? withOtherCases(ranges, scanner.unicode) : ranges) + named.join('');
  const within = sets.filter((set) => set.negated).map((set) => `(?=[${set.members}])`);
  if (!within.length) return setSource({ members, negated });
  // A class cannot hold a negated set. What it leaves out is the characters that are within each of those sets.
  const outside = `${within.join('')}[^${members}]`;
  return negated ? `(?:${outside})` : `(?:(?!${outside})[^])`;
}
