/** Where a group starts and ends in the subject, in UTF-16 units. */
export type Span = readonly [start: number, end: number];

/** The span of each group, with the whole match first. */
export type Spans = [Span, ...(Span | undefined)[]];

/** A compiled pattern. It keeps no state from one subject to the next. */
export interface Matcher {
  /** The number of each named group. */
  readonly names: ReadonlyMap<string, number>;
  readonly groupCount: number;
  /** Throws unless matches and groups can be reported faithfully. {@link test} is always faithful. */
  requireCaptures(wayOut: string): void;
  /** Whether a match starts at or after `from`, which is not within a character. Assertions see the whole subject. */
  test(subject: string, from?: number): boolean;
  /** The first match, or all of them. */
  find(subject: string, all: boolean, from?: number): Spans[];
}
