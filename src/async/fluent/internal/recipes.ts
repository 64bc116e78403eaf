// The steps of a fluent chain that are more than a filter or a map.

import type { Callback } from '../../../core/internal/Cursor';
import { threeWay } from '../../../fluent/internal/rules/order';
import { type AsyncCursor } from '../../core/internal/AsyncCursor';
import { after, isThenable, settle, type Task } from '../../core/internal/Wait';
import { draw, AsyncProducer } from './AsyncProducer';

type ValueAndKey = [value: unknown, key: unknown];

/** Starts a pass, and gives its first element. */
function first(cursor: AsyncCursor): ReturnType<typeof draw> {
  cursor.restart();
  return draw(cursor);
}

/** Replaces each element with the value and key that a callback gives. */
export function changed(
  source: AsyncCursor,
  change: (value: unknown, key: unknown) => ValueAndKey | PromiseLike<ValueAndKey>,
): AsyncCursor {
  return new AsyncProducer(
    [source],
    function* (out) {
      for (source.restart(); yield* draw(source);) yield out.hold(...(yield* settle(change(source.value, source.key))));
    },
    true,
  );
}

export function takenWhile(source: AsyncCursor, test: Callback): AsyncCursor {
  return new AsyncProducer(
    [source],
    function* (out) {
      source.restart();
      while ((yield* draw(source)) && (yield* settle(test(source.value, source.key)))) {
        yield out.hold(source.value, source.key);
      }
      source.setUnread?.(true);
      yield* out.endEarly();
    },
    true,
  );
}

export function windowed(source: AsyncCursor, size: number): AsyncCursor {
  return new AsyncProducer([source], function* (out) {
    const window: unknown[] = [];
    let index = 0;
    for (source.restart(); yield* draw(source);) {
      if (window.push(source.value) < size) continue;
      yield out.hold(window.slice(), index++);
      window.shift();
    }
  });
}

export function grouped(source: AsyncCursor, groupOf: Callback): AsyncCursor {
  return new AsyncProducer([source], function* (out) {
    const groups = new Map<unknown, unknown[]>();
    for (source.restart(); yield* draw(source);) {
      const group = yield* settle(groupOf(source.value, source.key));
      if (!groups.get(group)?.push(source.value)) groups.set(group, [source.value]);
    }
    for (const [group, values] of groups) yield out.hold(values, group);
  });
}

/** A stable merge sort, since an array's own cannot wait for a comparison. */
function* mergeSort(entries: ValueAndKey[], compare: Callback): Task<ValueAndKey[]> {
  for (let width = 1; width < entries.length; width *= 2) {
    const merged: ValueAndKey[] = [];
    for (let start = 0; start < entries.length; start += 2 * width) {
      const [middle, end] = [start + width, start + 2 * width].map((index) => Math.min(index, entries.length));
      for (let left = start, right = middle; left < middle || right < end;) {
        let order = left === middle ? -1 : right === end ? 1 : compare(entries[right][0], entries[left][0]);
        if (isThenable(order)) order = yield* settle(order);
        merged.push(entries[(order as number) < 0 ? right++ : left++]);
      }
    }
    entries = merged;
  }
  return entries;
}

export function sorted(source: AsyncCursor, compare: Callback): AsyncCursor {
  return new AsyncProducer([source], function* (out) {
    const entries: ValueAndKey[] = [];
    for (source.restart(); yield* draw(source);) entries.push([source.value, source.key]);
    for (const entry of yield* mergeSort(entries, threeWay(compare, after))) yield out.hold(...entry);
  });
}

export function concatenated(sources: AsyncCursor[]): AsyncCursor {
  return new AsyncProducer(sources, function* (out) {
    for (const source of sources) {
      for (source.restart(); yield* draw(source);) yield out.hold(source.value, source.key);
      yield* settle(source.release('part ended'));
    }
  });
}

/** The sources are read from left to right, and none after the one that has ended. */
export function zipped(sources: AsyncCursor[]): AsyncCursor {
  return new AsyncProducer(
    sources,
    function* (out) {
      for (let index = 0; ; index++) {
        const row: unknown[] = [];
        for (const source of sources) {
          if (yield* (index ? draw : first)(source)) row.push(source.value);
          else {
            for (const read of sources.slice(0, row.length)) read.setUnread?.(true);
            return yield* out.endEarly();
          }
        }
        yield out.hold(row, index);
      }
    },
    true,
  );
}

/** Every combination of one value from each source, with the last changing fastest. All but the first are kept as read. */
export function combined([source, ...others]: AsyncCursor[]): AsyncCursor {
  return new AsyncProducer([source, ...others], function* (out) {
    const wheels = others.map((cursor) => ({ cursor, values: [] as unknown[], position: 0, hasEnded: false }));
    if (!(yield* first(source))) return yield* out.endEarly();
    for (const { cursor, values } of wheels) {
      if (!(yield* first(cursor))) return yield* out.endEarly();
      values.push(cursor.value);
    }
    for (let index = 0; ; index++) {
      yield out.hold([source.value, ...wheels.map(({ values, position }) => values[position])], index);
      let at = wheels.length - 1;
      for (; at >= 0; wheels[at--].position = 0) {
        const wheel = wheels[at];
        if (++wheel.position < wheel.values.length) break;
        wheel.hasEnded ||= !(yield* draw(wheel.cursor));
        if (!wheel.hasEnded && wheel.values.push(wheel.cursor.value)) break;
      }
      if (at < 0 && !(yield* draw(source))) return;
    }
  });
}
