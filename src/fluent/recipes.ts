// The steps of a fluent chain that no public decorator provides.

import { release } from '../core/closing';
import { hold } from '../core/Cursor';
import type { Source } from '../core/interfaces';
import type { Feed } from '../core/Reader';
import { atOnce } from '../core/checks';
import type { Recipe } from '../producing/Producer';
import { abandon, branchOfResult, feedOf } from './branching';
import { Pass, type Steps } from './Pass';

/** Offers elements to the steps until one gets through. */
export function pulled<V, K>(steps: Steps): Recipe<V, K, unknown> {
  return ([source]) => {
    const reader = feedOf(source);
    const pass = new Pass(steps);
    return (cursor) => {
      while (pass.wantsMore && reader.read()) {
        if (pass.offer(reader.value, reader.key)) return hold(cursor, pass.value as V, reader.key as K);
      }
      abandon(reader);
      return false;
    };
  };
}

/** Reads each element of the source as a source in turn. */
export function flattened<V>(): Recipe<V, number, unknown> {
  return (sources) => {
    const outer = feedOf(sources[0]);
    let inner: Feed<unknown, unknown> | undefined;
    let index = 0;
    return (cursor) => {
      while (!inner?.read()) {
        sources.splice(1).forEach(release);
        if (!outer.read()) return false;
        inner = feedOf((sources[1] = branchOfResult(outer.value as Source<unknown>)));
      }
      return hold(cursor, inner.value as V, index++);
    };
  };
}

/** A stable sort that keeps each value with its key. */
export function sorted<V, K>(compare: (a: V, b: V) => number): Recipe<V, K, V, K> {
  return ([source]) => {
    const entries: [K, V][] = [];
    for (const reader = feedOf(source); reader.read();) entries.push([reader.key as K, reader.value as V]);
    entries.sort((a, b) => atOnce(compare(a[1], b[1]), 'sort: compare'));
    let index = 0;
    return (cursor) => index < entries.length && hold(cursor, entries[index][1], entries[index++][0]);
  };
}
