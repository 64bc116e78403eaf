import {
  literal,
  posixSet,
  readCharacter,
  readClass,
  readSetEscape,
  setSource,
  VERTICAL,
  withOtherCases,
} from './characters';
import type { Scanner } from './Scanner';

/** A translated part of a pattern. */
interface Piece {
  readonly source: string;
  /** The fewest and the most characters that it matches. */
  readonly min: number;
  readonly max: number;
  /** The groups that every match of it sets. */
  readonly sets: readonly number[];
}

const QUANTIFIER = /[*+?]|\{[ \t]*(?=,?[ \t]*\d)(\d*)[ \t]*(?:(,)[ \t]*(\d*)[ \t]*)?\}/y;
const COMMENT = /\(\?#[^)]*\)/y;
const COMMENT_OR_SPACE = /\(\?#[^)]*\)|[\t-\r \x85\u200e\u200f\u2028\u2029]|#[^\n]*/y;

const UNTRANSLATABLE: [RegExp, string][] = [
  [/\(\?(R|[+-]?\d|&|P>)|\\g[<']/y, 'recursion'],
  [/\(\?\(/y, 'a conditional'],
  [/\(\*/y, 'a verb'],
  [/\(\?\|/y, 'a branch reset'],
  [/\(\?C/y, 'a callout'],
];

const assertion = (source: string): Piece => ({ source, min: 0, max: 0, sets: [] });
const character = (source: string): Piece => ({ source, min: 1, max: 1, sets: [] });

/**
 * Translates the body of a PCRE pattern into the source of a JavaScript expression with the `u` flag and no other.
 * Groups come out named, `c1` for PCRE's first and `a1` for a helper, and are numbered afterwards.
 */
export class Translator {
  /** PCRE's number for each named group. */
  readonly names = new Map<string, number>();
  groupCount = 0;
  /** No assertion looks further behind than this many characters. */
  reachBehind = 1;
  /** Why the text of a match or its groups could differ from PCRE's, though the same subjects match. */
  captureHazard: string | undefined;
  hasCaselessReference = false;
  /** Whether some part is matched with regard to case. */
  hasCasedPart = false;

  readonly #scanner: Scanner;
  #options: string;
  #helperCount = 0;
  #hasReference = false;
  #emptyLoop: string | undefined;
  #lookbehinds = 0;
  /** The groups that are certain to be set at the point being read. */
  #certain: readonly number[] = [];

  constructor(scanner: Scanner, modifiers: string) {
    this.#scanner = scanner;
    this.#options = modifiers;
  }

  translate(): string {
    const { source } = this.#alternatives();
    if (!this.#scanner.done) this.#scanner.refuse('a closing parenthesis has no opening one');
    if (this.#emptyLoop && (this.#hasReference || this.#helperCount)) this.#scanner.refuse(this.#emptyLoop);
    return source;
  }

  #has(option: string): boolean {
    return this.#options.includes(option);
  }

  #skip(): void {
    this.#scanner.skip(this.#has('x') ? COMMENT_OR_SPACE : COMMENT);
  }

  #alternatives(): Piece {
    const branches = [this.#sequence()];
    while (this.#scanner.take(/\|/y)) branches.push(this.#sequence());
    return {
      source: branches.map((branch) => branch.source).join('|'),
      min: branches.reduce((min, branch) => Math.min(min, branch.min), Infinity),
      max: branches.reduce((max, branch) => Math.max(max, branch.max), 0),
      sets: branches.length > 1 ? [] : branches[0].sets,
    };
  }

  #sequence(): Piece {
    const scanner = this.#scanner;
    const before = this.#certain;
    let whole = assertion('');
    for (this.#skip(); !scanner.done && !scanner.sees(/[|)]/y); this.#skip()) {
      const { source, min, max, sets } = this.#repeated();
      whole = {
        source: whole.source + source,
        min: whole.min + min,
        max: whole.max + max,
        sets: [...whole.sets, ...sets],
      };
      this.#certain = [...before, ...whole.sets];
    }
    this.#certain = before;
    return whole;
  }

  #repeated(): Piece {
    const scanner = this.#scanner;
    if (scanner.sees(QUANTIFIER)) scanner.refuse('a quantifier follows nothing that can be repeated');
    const groupsBefore = this.groupCount;
    const fixed = this.#anchor() ?? this.#optionSetting();
    if (fixed) return fixed;
    const atom = this.#atom();
    this.#skip();
    const quantifier = scanner.take(QUANTIFIER);
    if (!quantifier) return atom;
    this.#skip();
    const suffix = scanner.take(/[?+]/y)?.[0];
    const [text, low, comma, high] = quantifier;
    const min = text === '+' ? 1 : Number(low ?? 0);
    const max = text === '?' ? 1 : text.length > 1 && !comma ? min : high ? Number(high) : Infinity;
    if (min > max || (max < Infinity ? max : min) > 65535) scanner.refuse(`the quantifier ${text} is out of range`);
    const lazy = suffix !== '+' && (suffix === '?') !== this.#has('U');
    if (max > 1 && this.groupCount - groupsBefore > atom.sets.length) {
      // JavaScript clears the groups at each round, where PCRE keeps those of earlier rounds.
      this.captureHazard = 'an optional capture group within a repeated group; make it non-capturing with (?:…)';
    }
    const longest = atom.max + max < Infinity ? atom.max * max : Infinity;
    const piece = {
      source: this.#loop(atom, min, max, lazy),
      min: atom.min * min,
      max: longest,
      sets: min ? atom.sets : [],
    };
    return suffix === '+' ? this.#atomic(piece) : piece;
  }

  /** JavaScript rejects an optional round that matches nothing, where PCRE accepts it and leaves the loop. */
  #loop({ source, min: shortest }: Piece, min: number, max: number, lazy: boolean): string {
    if (!shortest && min < max) {
      if (max === 1) return lazy ? `(?:|${source})` : `(?:${source}|)`;
      this.captureHazard = this.#emptyLoop =
        'a repeated group that can match the empty string; make it match at least one character';
    }
    return `(?:${source}){${min},${max < Infinity ? max : ''}}${lazy ? '?' : ''}`;
  }

  /** A lookahead never gives back what it has matched. */
  #atomic(piece: Piece): Piece {
    if (this.#lookbehinds) this.#scanner.refuse('an atomic group or possessive quantifier within a lookbehind');
    const name = `a${++this.#helperCount}`;
    return { ...piece, source: `(?=(?<${name}>${piece.source}))\\k<${name}>` };
  }

  #anchor(): Piece | undefined {
    const anchor = this.#scanner.take(/[$^]|\\[AzZbB]/y)?.[0];
    if (!anchor) return undefined;
    if (anchor === '^' && this.#has('m')) return assertion(String.raw`(?:^|(?<=\n)(?=[^]))`);
    if (anchor === '$' && this.#has('m')) return assertion(String.raw`(?=\n|$)`);
    if (anchor === '^' || anchor === '\\A') return assertion('^');
    if (anchor === '\\z' || (anchor === '$' && this.#has('D'))) return assertion('$');
    if (anchor === '$' || anchor === '\\Z') return assertion(String.raw`(?=\n?$)`);
    if (!this.#scanner.unicode) return assertion(anchor);
    const word = setSource(posixSet(this.#scanner, 'word'));
    const [same, other] = anchor === '\\b' ? '!=' : '=!';
    return assertion(`(?:(?<=${word})(?${same}${word})|(?<!${word})(?${other}${word}))`);
  }

  /** `(?i)` holds to the end of the group that it is in. */
  #optionSetting(): Piece | undefined {
    const setting = this.#scanner.take(/\(\?([imnsxU]*)(?:-([imnsxU]*))?\)/y);
    if (setting) this.#setOptions(setting[1], setting[2]);
    return setting ? assertion('') : undefined;
  }

  #setOptions(on: string, off = ''): void {
    if (on.includes('xx')) this.#scanner.refuse('the option xx is not supported');
    this.#options = [...(this.#options + on)].filter((option) => !off.includes(option)).join('');
  }

  #atom(): Piece {
    const scanner = this.#scanner;
    for (const [syntax, construct] of UNTRANSLATABLE) {
      const found = scanner.sees(syntax);
      if (found) scanner.refuse(`${construct}, ${found[0]}…, has no JavaScript equivalent`);
    }
    const reference = this.#reference();
    if (reference) return reference;
    if (scanner.take(/\(/y)) return this.#group();
    if (scanner.take(/\./y)) return character(this.#has('s') ? '[^]' : String.raw`[^\n]`);
    if (scanner.take(/\\N(?!\{\D)/y)) return character(String.raw`[^\n]`);
    if (scanner.take(/\\R/y)) return { source: String.raw`(?:\r\n|(?!\r\n)[${VERTICAL}])`, min: 1, max: 2, sets: [] };
    const set = readSetEscape(scanner);
    if (set) return character(setSource(set));
    const caseless = this.#has('i');
    this.hasCasedPart ||= !caseless;
    if (scanner.take(/\[/y)) return character(readClass(scanner, caseless));
    const one = literal(readCharacter(scanner));
    return character(caseless ? `[${withOtherCases(one, scanner.unicode)}]` : one);
  }

  #reference(): Piece | undefined {
    const scanner = this.#scanner;
    const digits = scanner.sees(/\\([1-9]\d*)/y)?.[1];
    const isOctal = digits && /^[1-7]\d/.test(digits) && Number(digits) > this.groupCount;
    const found = !isOctal && scanner.take(/\\(?:[1-9]\d*|g-?\d+|[gk]\{-?\w+\}|k<\w+>|k'\w+')|\(\?P=\w+\)/y);
    if (!found) return undefined;
    const target = /-?\w+/.exec(found[0].replace(/^\\[gk]|^\(\?P/, ''))![0];
    const group = this.names.get(target) ?? Number(target) + (target.startsWith('-') ? this.groupCount + 1 : 0);
    // JavaScript lets a reference to an unset group match the empty string, where PCRE fails.
    if (!this.#certain.includes(group)) scanner.refuse(`the backreference ${found[0]} is to a group that may be unset`);
    if (this.#lookbehinds) scanner.refuse('a backreference within a lookbehind');
    this.#hasReference = true;
    if (this.#has('i')) this.hasCaselessReference = true;
    else this.hasCasedPart = true;
    return { source: `\\k<c${group}>`, min: 0, max: Infinity, sets: [] };
  }

  /** Reads a group, after its `(`. */
  #group(): Piece {
    const scanner = this.#scanner;
    const look = scanner.take(/\?<?[=!]/y)?.[0];
    if (look) return this.#lookaround(look);
    if (scanner.take(/\?>/y)) return this.#atomic(this.#inside());
    const named = scanner.take(/\?P?<([A-Za-z_]\w*)>|\?'([A-Za-z_]\w*)'/y);
    const plain = !named && scanner.take(/\?([imnsxU]*)(?:-([imnsxU]*))?:/y);
    const unknown = !named && !plain && scanner.sees(/\?[^]?/y);
    if (unknown) scanner.refuse(`the group (${unknown[0]}… is malformed or not supported`);
    if (plain || (!named && this.#has('n'))) {
      const piece = plain ? this.#inside(plain[1], plain[2]) : this.#inside();
      return { ...piece, source: `(?:${piece.source})` };
    }
    const group = ++this.groupCount;
    if (named) {
      const name = named[1] ?? named[2];
      if (this.names.has(name)) scanner.refuse(`two groups are named ${name}`);
      this.names.set(name, group);
    }
    const piece = this.#inside();
    return { ...piece, source: `(?<c${group}>${piece.source})`, sets: [group, ...piece.sets] };
  }

  #lookaround(kind: string): Piece {
    const behind = Number(kind.includes('<'));
    const groupsBefore = this.groupCount;
    this.#lookbehinds += behind;
    const { source, max, sets } = this.#inside();
    this.#lookbehinds -= behind;
    if (behind) {
      if (max > 255) this.#scanner.refuse('a lookbehind may match more than 255 characters');
      // JavaScript matches a lookbehind from right to left.
      if (this.groupCount > groupsBefore)
        this.captureHazard = 'a capture group within a lookbehind; make it non-capturing with (?:…)';
      this.reachBehind += max;
    }
    return { ...assertion(`(${kind}${source})`), sets: kind === '?=' ? sets : [] };
  }

  /** Reads up to and past the `)`. Options set within end there. */
  #inside(on = '', off = ''): Piece {
    const outer = this.#options;
    this.#setOptions(on, off);
    const piece = this.#alternatives();
    if (!this.#scanner.take(/\)/y)) this.#scanner.refuse('a closing parenthesis is missing');
    this.#options = outer;
    return piece;
  }
}
