import type { Matcher, Spans } from './Matcher';

/** Matches a `RegExp` by JavaScript's rules, on a copy, so that the caller's `lastIndex` plays no part. */
export class NativeMatcher implements Matcher {
  readonly names = new Map<string, number>();
  readonly groupCount: number;
  readonly #regexp: RegExp;

  constructor({ source, flags }: RegExp) {
    this.#regexp = new RegExp(source, `${flags.replace(/[dg]/g, '')}dg`);
    let count = 0;
    for (const [token, name] of source.matchAll(/\\.|\[(?:\\.|[^\\\]])*\]|\((?!\?)|\(\?<([^=!>][^>]*)>/g)) {
      if (token.startsWith('(')) count++;
      if (name) this.names.set(name, count);
    }
    this.groupCount = count;
  }

  requireCaptures(): void {}

  test(subject: string, from = 0): boolean {
    this.#regexp.lastIndex = from;
    return this.#regexp.test(subject);
  }

  find(subject: string, all: boolean, from = 0): Spans[] {
    this.#regexp.lastIndex = from;
    const found: Spans[] = [];
    for (const match of subject.matchAll(this.#regexp)) {
      found.push([...match.indices!] as Spans);
      if (!all) break;
    }
    return found;
  }
}
