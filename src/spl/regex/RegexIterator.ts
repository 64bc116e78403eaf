import { mustBe, requireInteger } from '../../core/internal/checks';
import { ValueError } from '../../core/exceptions/ValueError';
import type { Iterator, Source } from '../../core/interfaces';
import { SETTINGS } from '../../core/internal/showing';
import { CURSOR } from '../../core/internal/symbols';
import { isTextless, stringOf } from '../../core/internal/text';
import { FilterIterator } from '../decorators/FilterIterator';
import type { Matcher } from './internal/Matcher';
import { compile, match, matchAll, type Outcome, replace, split } from './internal/preg';

/**
 * Keeps the elements that match a pattern, and in most modes replaces each with what was found.
 *
 * A `RegExp` matches by JavaScript's rules. A string is a PHP pattern with delimiters, and matches as PCRE does; one
 * that cannot is refused with an {@link InvalidArgumentException}. Elements are made strings as PHP makes them, and
 * arrays never match.
 *
 * @typeParam V - The elements of the source.
 * @typeParam M - The mode, `F` the flags and `P` the `PREG_*` flags given to the constructor. They decide what is yielded.
 * @example
 * ```ts
 * const sizes = new RegexIterator(['640x480', 'none'], '/^(\\d+)x(\\d+)$/', RegexIterator.GET_MATCH);
 * for (const [, width, height] of sizes) console.log(width, height); // → 640 480
 * ```
 * @category Regular expressions
 */
export class RegexIterator<
  V,
  K = number,
  M extends number = 0,
  F extends number = 0,
  P extends number = 0,
> extends FilterIterator<RegexResult<V, M, P>, RegexKey<K, M, F>, Iterator<V, K>> {
  /** Flag: match the key instead of the value. */
  static readonly USE_KEY = 1;
  /** Flag: keep the elements that do not match. */
  static readonly INVERT_MATCH = 2;
  /** Mode: yield the element as it is. This is the default. */
  static readonly MATCH = 0;
  /** Mode: yield the groups of the first match. */
  static readonly GET_MATCH = 1;
  /** Mode: yield the groups of every match. */
  static readonly ALL_MATCHES = 2;
  /** Mode: yield the pieces between the matches. */
  static readonly SPLIT = 3;
  /** Mode: yield the element with each match replaced. */
  static readonly REPLACE = 4;

  /** What `REPLACE` puts in. `$1`, `\1` and `${1}` stand for a group. */
  replacement: string | null = null;

  /** @internal */
  declare [SETTINGS]: { pattern: string | RegExp; mode: number; flags: number; pregFlags: number };
  readonly #matcher: Matcher;

  constructor(
    iterator: Source<V, K>,
    pattern: string | RegExp,
    mode: M | (number & {}) = RegexIterator.MATCH,
    flags: F | (number & {}) = 0,
    pregFlags: P | (number & {}) = 0,
  ) {
    super(iterator as never);
    this.#matcher = compile(pattern);
    this[SETTINGS] = {
      pattern,
      mode: this.#requireMode(mode),
      flags: requireInteger('RegexIterator: flags', flags),
      pregFlags: requireInteger('RegexIterator: pregFlags', pregFlags),
    };
  }

  /** Matches the current element, and replaces it as the mode says. */
  accept(): boolean {
    const cursor = this[CURSOR];
    const part = this[SETTINGS].flags & RegexIterator.USE_KEY ? 'key' : 'value';
    if (!cursor.valid || (part === 'value' && isTextless(cursor.value))) return false;
    const subject = stringOf(cursor[part]);
    const wanted = !(this[SETTINGS].flags & RegexIterator.INVERT_MATCH);
    if (this[SETTINGS].mode === RegexIterator.MATCH) return this.#matcher.test(subject) === wanted;
    const [matched, result] = this.#apply(subject);
    cursor[this[SETTINGS].mode === RegexIterator.REPLACE ? part : 'value'] = result as never;
    return matched === wanted;
  }

  /** The pattern as it was given. */
  getRegex(): string | RegExp {
    return this[SETTINGS].pattern;
  }

  /** The mode in force. */
  getMode(): number {
    return this[SETTINGS].mode;
  }

  /** Replaces the mode. The element type stays that of the constructor's mode. */
  setMode(mode: number): void {
    this[SETTINGS].mode = this.#requireMode(mode);
  }

  /** The flags in force. */
  getFlags(): number {
    return this[SETTINGS].flags;
  }

  /** Replaces the flags. */
  setFlags(flags: number): void {
    this[SETTINGS].flags = requireInteger('RegexIterator.setFlags: flags', flags);
  }

  /** The `PREG_*` flags in force. */
  getPregFlags(): number {
    return this[SETTINGS].pregFlags;
  }

  /** Replaces the `PREG_*` flags. */
  setPregFlags(pregFlags: number): void {
    this[SETTINGS].pregFlags = requireInteger('RegexIterator.setPregFlags: pregFlags', pregFlags);
  }

  #requireMode(mode: number): number {
    if (requireInteger('RegexIterator: mode', mode) < RegexIterator.MATCH || mode > RegexIterator.REPLACE) {
      throw new ValueError(mustBe('RegexIterator: mode', 'MATCH, GET_MATCH, ALL_MATCHES, SPLIT or REPLACE', mode));
    }
    if (mode !== RegexIterator.MATCH) this.#matcher.requireCaptures('the mode MATCH');
    return mode;
  }

  #apply(subject: string): Outcome {
    if (this[SETTINGS].mode === RegexIterator.REPLACE)
      return replace(this.#matcher, subject, stringOf(this.replacement));
    const search =
      this[SETTINGS].mode === RegexIterator.SPLIT
        ? split
        : this[SETTINGS].mode === RegexIterator.GET_MATCH
          ? match
          : matchAll;
    return search(this.#matcher, subject, this[SETTINGS].pregFlags);
  }
}

/**
 * One item for each group of a pattern, with the whole match first. `groups` is there if the pattern names any.
 *
 * @category Regular expressions
 */
export type RegexGroups<T = string> = T[] & { groups?: Record<string, T> };

/** What stands for one group under the `PREG_*` flags `P`. */
export type Capture<P> = P extends 0 | 1 | 2
  ? string
  : P extends 256
    ? [string, number]
    : P extends 512
      ? string | null
      : string | null | [string | null, number];

/** The elements under the mode `M` and the `PREG_*` flags `P`. */
export type RegexResult<V, M, P> =
  | (0 extends M ? V : never)
  | (1 extends M ? RegexGroups<Capture<P>> : never)
  | (2 extends M
      ? (2 extends P ? RegexGroups<Capture<P>>[] : never) | (P extends 2 ? never : RegexGroups<Capture<P>[]>)
      : never)
  | (3 extends M
      ? (P extends 0 | 1 | 2 | 3 ? string : P extends 4 ? [string, number] : string | [string, number])[]
      : never)
  | (4 extends M ? V | string : never);

/** The keys under the mode `M` and the flags `F`. */
export type RegexKey<K, M, F> = 4 extends M ? ([F] extends [0 | 2] ? K : K | string) : K;
