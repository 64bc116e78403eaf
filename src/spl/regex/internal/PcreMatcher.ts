import { describe } from '../../../core/internal/checks';
import { UnexpectedValueException } from '../../../core/exceptions/UnexpectedValueException';
import type { Matcher, Span, Spans } from './Matcher';
import { refusal, Scanner } from './Scanner';
import { Translator } from './Translator';
import { type Bytes, toBytes } from '../../../core/internal/utf8';

const BRACKETS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** Characters without case, to stand for bytes where JavaScript's `i` flag would take those for Latin-1 letters. */
const PRIVATE_USE = 0xe000;

/** Splits `/body/modifiers`. Bracket delimiters nest. */
function undelimit(who: string, pattern: string): [body: string, modifiers: string] {
  const text = pattern.replace(/^[\t-\r ]+/, '');
  const open = text.charAt(0);
  if (!/[^\dA-Za-z\\\0\x80-\uffff]/.test(open)) throw refusal(who, pattern, 'it needs delimiters, as in /abc/');
  const close = BRACKETS[open] ?? open;
  for (let index = 1, depth = 1; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === close && !--depth) return [text.slice(1, index), text.slice(index + 1)];
    else if (text[index] === open) depth++;
  }
  throw refusal(who, pattern, `the ending delimiter ${close} is missing`);
}

/** Matches a PHP pattern string by PCRE's rules: on the UTF-8 bytes of the subject, or with `u` on its characters. */
export class PcreMatcher implements Matcher {
  readonly names: ReadonlyMap<string, number>;
  readonly groupCount: number;
  readonly #who: string;
  readonly #pattern: string;
  readonly #translator: Translator;
  readonly #regexp: RegExp;
  readonly #withSpans: RegExp;
  readonly #unicode: boolean;
  /** JavaScript's number for each of PCRE's groups. */
  readonly #groups = [0];
  /** The expression that refuses an empty match, by the number of characters before the place where it starts. */
  readonly #nonEmpty: RegExp[] = [];

  /** @param who - The class or function that errors name. */
  constructor(pattern: string, who = 'RegexIterator') {
    const [body, modifiers] = undelimit(who, pattern);
    const unknown = /[^imnsxuADUSX \r\n]/.exec(modifiers);
    if (unknown) throw refusal(who, pattern, `the modifier ${unknown[0]} is unknown or not supported`);
    this.#who = who;
    this.#pattern = pattern;
    this.#unicode = modifiers.includes('u');
    const translator = new Translator(
      new Scanner(who, pattern, this.#unicode ? body : toBytes(body).text, this.#unicode),
      modifiers,
    );
    const source = this.#numberGroups(translator.translate());
    // Only JavaScript's `i` flag makes a backreference caseless, and it then holds for every other part too.
    const caseless = translator.hasCaselessReference;
    const mindsCase = this.#unicode
      ? /\\[pP]|\[:\^?(upper|lower)/.test(body)
      : /\\(p|x[89a]|u\{[89a-f].\})/.test(source);
    if (caseless && (translator.hasCasedPart || mindsCase)) {
      throw refusal(
        who,
        pattern,
        'a caseless backreference beside parts that mind case, Unicode properties or bytes above 127',
      );
    }
    const flags = `u${caseless ? 'i' : ''}${modifiers.includes('A') ? 'y' : 'g'}`;
    this.#regexp = new RegExp(source, flags);
    this.#withSpans = new RegExp(source, `${flags}d`);
    this.#translator = translator;
    this.names = translator.names;
    this.groupCount = translator.groupCount;
  }

  requireCaptures(wayOut: string): void {
    const hazard = this.#translator.captureHazard;
    if (hazard) throw refusal(this.#who, this.#pattern, `only ${wayOut} can take ${hazard}`);
  }

  test(subject: string, from = 0): boolean {
    const { text, offsets } = this.#encode(subject);
    return !!this.#search(this.#regexp, text, offsets?.indexOf(from) ?? from);
  }

  find(subject: string, all: boolean, from = 0): Spans[] {
    const { text, offsets } = this.#encode(subject);
    const found: Spans[] = [];
    const first = offsets?.indexOf(from) ?? from;
    for (let spans = this.#spans(this.#search(this.#withSpans, text, first)); spans;) {
      found.push(offsets ? (spans.map((span) => span && this.#decode(span, offsets, subject)) as Spans) : spans);
      const [start, end]: Span = spans[0];
      if (!all) break;
      // After an empty match PCRE tries for a longer one at the same place, before it moves on by a character.
      const next = start < end ? end : end + (text.codePointAt(end)! > 0xffff ? 2 : 1);
      spans = (start === end && this.#longerAt(text, end)) || this.#spans(this.#search(this.#withSpans, text, next));
    }
    return found;
  }

  #numberGroups(source: string): string {
    const numbers = new Map<string, number>();
    return source.replace(/(\(\?|\\k)<([ac]\d+)>/g, (_, kind: string, name: string) => {
      if (kind === '\\k') return `(?:\\${numbers.get(name)})`;
      numbers.set(name, numbers.size + 1);
      if (name.startsWith('c')) this.#groups.push(numbers.size);
      return '(';
    });
  }

  #encode(subject: string): Bytes {
    return this.#unicode ? { text: subject } : toBytes(subject, this.#regexp.ignoreCase ? PRIVATE_USE : 0);
  }

  #decode([start, end]: Span, offsets: readonly number[], subject: string): Span {
    if (offsets[start] >= 0 && offsets[end] >= 0) return [offsets[start], offsets[end]];
    throw new UnexpectedValueException(
      `${this.#who}: ${this.#pattern} cuts a character of ${describe(subject)} in two; add the u modifier`,
    );
  }

  /** V8 also tries a match between the halves of a surrogate pair, where assertions see no character on either side. */
  #search(regexp: RegExp, text: string, from: number): RegExpExecArray | null {
    regexp.lastIndex = from;
    const match = regexp.exec(text);
    return match && text.codePointAt(match.index - 1)! > 0xffff ? this.#search(regexp, text, match.index + 1) : match;
  }

  #spans(match: RegExpExecArray | null, shift = 0): Spans | undefined {
    const spans = match?.indices;
    return spans && (this.#groups.map((group) => spans[group]?.map((offset) => offset + shift)) as unknown as Spans);
  }

  /** "Not empty" is "does not end where it starts". Cutting off what no assertion can see makes that a short lookbehind. */
  #longerAt(text: string, offset: number): Spans | undefined {
    const cut = Math.max(0, offset - 2 * this.#translator.reachBehind - 2);
    const before = [...text.slice(cut, offset)].length;
    const { source, flags } = this.#withSpans;
    const regexp = (this.#nonEmpty[before] ??= new RegExp(
      `(?:${source})(?<!^[^]{${before}})`,
      flags.replace('g', 'y'),
    ));
    regexp.lastIndex = offset - cut;
    return this.#spans(regexp.exec(text.slice(cut)), cut);
  }
}
