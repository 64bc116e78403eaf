// The steps of a fluent chain that no public decorator provides.

import { isSource, requireSource } from '../../../core/conversion/internal/toIterator';
import { atOnce } from '../../../core/internal/checks';
import { release } from '../../../core/internal/closing';
import { hold } from '../../../core/internal/Cursor';
import { OverflowException } from '../../../core/exceptions/OverflowException';
import { hasMethod, isAggregate, isIterator } from '../../../core/guards';
import type { Source } from '../../../core/interfaces';
import type { Reader } from '../../../core/internal/SourceReader';
import { ElementBuffer } from '../../../extensions/counting/internal/ElementBuffer';
import type { Recipe } from '../../../extensions/internal/Producer';
import { threeWay } from '../rules/order';
import { abandon, branchOfResult, readerOf } from '../sharing/branching';
import { StepRunner, type Steps } from './StepRunner';

/** How deep `flatten()` goes before it takes the data to be cyclic. */
export const MAX_DEPTH = 100_000;

/** The steps of a plan as an iterator: each move offers elements to them until one gets through. */
export function pulled<V, K>(steps: Steps): Recipe<V, K, unknown> {
  return ([source]) => {
    const runner = new StepRunner(steps);
    const reader = runner.readerFor(source);
    return (cursor) => {
      while (runner.wantsMore && reader.read()) {
        if (runner.offer(reader.value, reader.key)) return hold(cursor, runner.value as V, runner.key as K);
      }
      abandon(reader);
      return false;
    };
  };
}

export function tooDeep(): Error {
  return new OverflowException(`flatten: more than ${MAX_DEPTH} levels; if the data is cyclic, pass a smaller depth`);
}

/** Whether `flatten()` opens the value. A `next()` alone does not make it a source: a record may well have one. */
export function isNested(value: unknown): boolean {
  return isSource(value) && (hasMethod(value, Symbol.iterator) || isIterator(value) || isAggregate(value));
}

/**
 * Reads each element that is a source in its place, down to `depth` levels.
 *
 * @param where - Names what has made the elements, if each of them has to be a source.
 */
export function flattened<V>(depth: number, where?: string): Recipe<V, number, unknown> {
  return (sources) => {
    const above: Reader<unknown, unknown>[] = [];
    let reader = readerOf(sources[0]);
    return (cursor) => {
      for (;;) {
        if (!reader.read()) {
          if (!above.length) return false;
          reader = above.pop()!;
          release(sources.pop()!);
        } else if (above.length < depth && (where ? requireSource(reader.value, where) : isNested(reader.value))) {
          if (above.length === MAX_DEPTH) throw tooDeep();
          const inner = branchOfResult(reader.value as Source<unknown>);
          sources.push(inner);
          above.push(reader);
          reader = readerOf(inner);
        } else return hold(cursor, reader.value as V, cursor.index);
      }
    };
  };
}

/** A stable sort that keeps each value with its key. */
export function sorted<V, K>(compare: (a: V, b: V) => number): Recipe<V, K, unknown> {
  const orderOf = threeWay(compare, (answer, use) => use(atOnce(answer, 'sort: compare')));
  return ([source]) => {
    const entries: [K, V][] = [];
    for (const reader = readerOf(source); reader.read();) entries.push([reader.key as K, reader.value as V]);
    entries.sort((a, b) => orderOf(a[1], b[1]) as number);
    return (cursor) =>
      cursor.index < entries.length && hold(cursor, entries[cursor.index][1], entries[cursor.index][0]);
  };
}

/** Every combination of one value from each source, with the last changing fastest. All but the first are kept as read. */
export function combined<V>(): Recipe<V, number, unknown> {
  return ([source, ...others]) => {
    const first = readerOf(source);
    const buffers = others.map((other) => new ElementBuffer(readerOf(other)));
    const positions = buffers.map(() => 0);
    // Like an odometer: the last source moves on, and one that has ended starts over and moves the one before it.
    const turn = (): boolean => {
      for (let wheel = buffers.length - 1; wheel >= 0; wheel--) {
        if (buffers[wheel].reach(++positions[wheel])) return true;
        positions[wheel] = 0;
      }
      return first.read();
    };
    let hasMore = true;
    return (cursor) => {
      hasMore &&= cursor.index ? turn() : first.read() && buffers.every((buffer) => buffer.reach(0));
      return (
        hasMore &&
        hold(cursor, [first.value, ...buffers.map((buffer, at) => buffer.value(positions[at]))] as V, cursor.index)
      );
    };
  };
}
