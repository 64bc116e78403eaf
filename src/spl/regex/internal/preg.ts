// PHP's preg_* functions: they shape what a Matcher finds.

import { mustBe } from '../../../core/internal/checks';
import { ValueError } from '../../../core/exceptions/ValueError';
import * as flag from '../flags';
import type { Matcher, Span, Spans } from './Matcher';
import { NativeMatcher } from './NativeMatcher';
import { PcreMatcher } from './PcreMatcher';

/** A recursive iterator compiles its pattern again for each child. */
const recent = new Map<string, Matcher>();

/** @param who - The class or function that errors name. */
export function compile(pattern: string | RegExp, who = 'RegexIterator'): Matcher {
  if (Object.prototype.toString.call(pattern) === '[object RegExp]') return new NativeMatcher(pattern as RegExp);
  if (typeof pattern !== 'string') throw new TypeError(mustBe(`${who}: pattern`, 'a string or a RegExp', pattern));
  const key = `${who} ${pattern}`;
  const matcher = recent.get(key) ?? new PcreMatcher(pattern, who);
  if (recent.size >= 64) recent.clear();
  recent.set(key, matcher);
  return matcher;
}

function capture(subject: string, span: Span | undefined, flags: number): unknown {
  const text = span ? subject.slice(span[0], span[1]) : flags & flag.PREG_UNMATCHED_AS_NULL ? null : '';
  return flags & flag.PREG_OFFSET_CAPTURE ? [text, span ? span[0] : -1] : text;
}

/** PHP leaves out the groups after the last one that took part. */
function trimmed(spans: Spans): (Span | undefined)[] {
  let length = spans.length;
  while (!spans[length - 1]) length--;
  return spans.slice(0, length);
}

function withNames(matcher: Matcher, items: unknown[]): unknown[] {
  if (!matcher.names.size) return items;
  const named = [...matcher.names].filter(([, group]) => group < items.length);
  return Object.assign(items, { groups: Object.fromEntries(named.map(([name, group]) => [name, items[group]])) });
}

/** The groups of one match, as PHP reports them. */
export function row(matcher: Matcher, subject: string, spans: Spans, flags: number): unknown[] {
  const shown = flags & flag.PREG_UNMATCHED_AS_NULL ? spans : trimmed(spans);
  return withNames(
    matcher,
    shown.map((span) => capture(subject, span, flags)),
  );
}

function requireOrder(flags: number, highest: number): void {
  if ((flags & 0xff) > highest)
    throw new ValueError(mustBe('RegexIterator: pregFlags', "PREG_* flags of the iterator's mode", flags));
}

/** Whether the subject counts as matching, and what stands for it then. */
export type Outcome = [matched: boolean, result: unknown];

export function match(matcher: Matcher, subject: string, flags: number): Outcome {
  requireOrder(flags, 0);
  const [spans] = matcher.find(subject, false);
  return spans ? [true, row(matcher, subject, spans, flags)] : [false, []];
}

export function matchAll(matcher: Matcher, subject: string, flags: number): Outcome {
  requireOrder(flags, flag.PREG_SET_ORDER);
  const found = matcher.find(subject, true);
  if (flags & flag.PREG_SET_ORDER) return [found.length > 0, found.map((spans) => row(matcher, subject, spans, flags))];
  const column = (_: unknown, group: number): unknown[] => found.map((spans) => capture(subject, spans[group], flags));
  return [found.length > 0, withNames(matcher, Array.from({ length: matcher.groupCount + 1 }, column))];
}

export function split(matcher: Matcher, subject: string, flags: number): Outcome {
  const pieces: unknown[] = [];
  const add = (span: Span | undefined): void => {
    if (flags & flag.PREG_SPLIT_NO_EMPTY && span?.[0] === span?.[1]) return;
    pieces.push(capture(subject, span, flags & flag.PREG_SPLIT_OFFSET_CAPTURE ? flag.PREG_OFFSET_CAPTURE : 0));
  };
  let rest = 0;
  for (const spans of matcher.find(subject, true)) {
    add([rest, spans[0][0]]);
    if (flags & flag.PREG_SPLIT_DELIM_CAPTURE) trimmed(spans).slice(1).forEach(add);
    rest = spans[0][1];
  }
  add([rest, subject.length]);
  return [pieces.length > 1, pieces];
}

export function replace(matcher: Matcher, subject: string, replacement: string): Outcome {
  const found = matcher.find(subject, true);
  let result = '';
  let rest = 0;
  for (const spans of found) {
    const expand = (_: string, escaped?: string, bare?: string, braced?: string): string =>
      escaped ?? (capture(subject, spans[Number(bare ?? braced)], 0) as string);
    result += subject.slice(rest, spans[0][0]) + replacement.replace(/\\([\\$])|[\\$](\d\d?)|\$\{(\d\d?)\}/g, expand);
    rest = spans[0][1];
  }
  return [found.length > 0, result + subject.slice(rest)];
}
