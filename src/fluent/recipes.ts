// The steps of a fluent chain that no public decorator provides.

import { release } from '../core/closing';
import { hold } from '../core/Cursor';
import type { Source } from '../core/interfaces';
import { Reader } from '../core/Reader';
import type { Recipe } from '../producing/Producer';
import { toIterator } from '../conversion/toIterator';
import { Pass, type Stage } from './Pass';

/** Offers elements to the steps until one gets through. */
export function pulled<V, K>(stage: Stage): Recipe<V, K, unknown> {
  return ([source]) => {
    const reader = new Reader(source);
    const pass = new Pass(stage);
    return (cursor) => {
      while (pass.wantsMore && reader.read()) {
        if (pass.offer(reader.value, reader.key)) return hold(cursor, pass.value as V, reader.key as K);
      }
      return false;
    };
  };
}

/** Reads each element of the source as a source in turn. */
export function flattened<V>(): Recipe<V, number, unknown> {
  return (sources) => {
    const outer = new Reader(sources[0]);
    let inner: Reader<unknown, unknown> | undefined;
    return (cursor) => {
      while (!inner?.read()) {
        sources.splice(1).forEach(release);
        if (!outer.read()) return false;
        inner = new Reader((sources[1] = toIterator(outer.value as Source<unknown>)));
      }
      return hold(cursor, inner.value as V, cursor.position);
    };
  };
}

/** A stable sort that keeps each value with its key. */
export function sorted<V, K>(compare: (a: V, b: V) => number): Recipe<V, K, V, K> {
  return ([source]) => {
    const entries: [K, V][] = [];
    for (const reader = new Reader(source); reader.read();) entries.push([reader.key, reader.value]);
    entries.sort((a, b) => compare(a[1], b[1]));
    return (cursor) =>
      cursor.position < entries.length && hold(cursor, entries[cursor.position][1], entries[cursor.position][0]);
  };
}
