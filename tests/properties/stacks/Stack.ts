// What the manual and the catalog say about some classes stacked over a source.

import * as spl from 'spl-iterators';
import { type FullRow, ROWS } from '../catalog';
import { type Data, type Kind, KINDS, type World } from './sources';

export interface Pass {
  values: unknown[];
  fails: boolean;
}

/**
 * The bounds of a pass. They differ only where a class reads one element more than it needs and that read fails, since
 * a source may raise the error in that `next()` or in the `valid()` after it.
 */
export interface Outcome {
  least: Pass;
  most: Pass;
}

const BY_NAME = new Map(ROWS.map((row) => [row.name, row]));
const caches = (row: FullRow) => /^Generator/.test(row.name);
const repeats = (row: FullRow) => row.again === 'replays' && !caches(row);
const startsAtOnce = (row: FullRow) => row.eager > 0 || row.name === 'NoRewindIterator';
const isPlain = (value: unknown) => typeof value === 'number' || value === 'x' || value === 'end';

function through(row: FullRow, { values, fails }: Pass, early: boolean): Pass {
  if (!fails) return { values: row.model(values), fails };
  const safe = early && row.overreads ? values.slice(0, -1) : values;
  if (row.stops?.(safe)) return { values: row.model(values), fails: false };
  return { values: row.beforeError(row.stops ? values : safe), fails };
}

export class Stack {
  readonly kind: Kind;
  /** From the source outwards. */
  readonly rows: FullRow[] = [];
  /** What a second loop does: it reads the data again, replays the first, has no elements to give, or goes on. */
  again: 'reads' | 'replays' | 'throws' | 'goes on';

  /** Leaves out each class that has no model over what is beneath it. */
  constructor(kind: string, names: string[]) {
    this.kind = KINDS[kind];
    this.again = this.kind.restarts === 'never' ? 'throws' : 'reads';
    for (const row of names.map((name) => BY_NAME.get(name)!)) {
      if (!this.#fits(row)) continue;
      this.rows.push(row);
      if (row.again === 'goes on') this.again = 'goes on';
      else if (caches(row) || (repeats(row) && this.again !== 'reads')) this.again = 'replays';
    }
  }

  #fits(row: FullRow): boolean {
    const hasOnePass = this.again === 'throws' || this.again === 'goes on';
    // A tee has one pass, whatever its source has.
    if (row.name === 'fluent tee' && this.again !== 'throws') return false;
    // AppendIterator rewinds twice, as in PHP.
    if (row.eager && hasOnePass && this.rows.length) return false;
    // A user's iterator is trusted to rewind.
    if (repeats(row) && hasOnePass && this.kind.disguised) return false;
    return !row.plainValues || this.rows.every(({ model }) => model([0, 1, 2, 3, 5, 6]).every(isPlain));
  }

  get top(): FullRow {
    return this.rows.at(-1)!;
  }

  /** An error during construction would leave nothing to test. */
  get canFail(): boolean {
    return !!this.kind.canFail && !this.rows.some(startsAtOnce);
  }

  get canChange(): boolean {
    return this.again === 'reads' && !this.kind.fixed;
  }

  get closesAfterLoop(): boolean {
    return !this.kind.resumable && !this.rows.some((row) => row.again);
  }

  /** Whether a count outside a pass is kept for the next loop. The policy leaves that open for a user's own classes. */
  get keepsCount(): boolean | undefined {
    if (this.rows.some((row) => row.subclass || row.eager || repeats(row))) return undefined;
    if (this.kind.restarts === 'known') return false;
    const isAggregate = this.top.name === 'ChunkedIteratorAggregate';
    return this.kind.restarts === 'unknown' && !isAggregate ? true : undefined;
  }

  build(world: World): any {
    return this.rows.reduce((source: any, row) => {
      const layer = row.wrap(source);
      // It would find a decorator invalid if that had not been rewound.
      if (layer instanceof spl.NoRewindIterator) layer.getInnerIterator().rewind();
      return layer;
    }, this.kind.make(world));
  }

  outcome({ items, fails }: Data): Outcome {
    const source: Pass = { values: this.kind.view?.(items) ?? items, fails };
    const pass = (early: boolean) => this.rows.reduce((below, row) => through(row, below, early), source);
    return { least: pass(true), most: pass(false) };
  }
}
