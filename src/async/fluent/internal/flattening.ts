// `flatten()` and `flatMap()`: the steps that open elements as sources, and so own them.

import { isSource, toIterator } from '../../../core/conversion/internal/toIterator';
import { leavesOf } from '../../../fluent/internal/rules/leaves';
import { isNested, MAX_DEPTH, tooDeep } from '../../../fluent/internal/steps/recipes';
import type { AsyncCursor } from '../../core/internal/AsyncCursor';
import { asyncCursorOf } from '../../core/internal/AsyncMethodCursor';
import { settle } from '../../core/internal/Wait';
import { AsyncFilterCursor } from '../../decorators/internal/AsyncFilterCursor';
import { isStream } from '../../sources/internal/streams';
import { admit, isAsyncSource } from '../../sources/toAsyncIterator';
import { AsyncPlan } from './AsyncPlan';
import { AsyncProducer, draw } from './AsyncProducer';
import { openRoot } from './roots';
import { WaitingElements } from './WaitingElements';

/**
 * The plan that reads each element that is a source in its place, down to `depth` levels.
 *
 * @param map - For `flatMap()`: makes the sources, each of which must be one.
 */
export function flattening(plan: AsyncPlan, depth: number, map?: (source: AsyncCursor) => AsyncCursor): AsyncPlan {
  // Only these are sure to be opened. A `take` may leave some out, and the callback of `flatMap` may give something else.
  const sure = new Set(map ? [] : collectionsOf(plan, ['from', 'concat']));
  const likely = collectionsOf(plan, ['from', 'concat', 'take']).filter((source) => !sure.has(source));
  const owned = new WaitingElements();
  // Streams in an array are held from now on, and may emit before the run starts.
  for (const source of sure) owned.add(source, depth);
  const layer = (source: AsyncCursor): AsyncCursor => {
    const guarded = new WaitingElements(false);
    for (const collection of likely) guarded.add(collection, depth);
    if (depth > 0) source.willOpenElements?.(depth);
    const handOver = (value: unknown): true => (guarded.handOver(value), true);
    const inputs = guarded.isInUse ? new AsyncFilterCursor(source, () => handOver) : source;
    const elements = map?.(inputs) ?? inputs;
    if (map) elements.willOpenElements?.(depth);
    const producer = flattened(elements, depth, owned, map && "flatMap: the callback's result");
    producer.onRelease = (reason) => guarded.release(reason) ?? owned.release(reason);
    return producer;
  };
  return plan.plusOwning(map ? 'flatMap' : 'flatten', layer, owned);
}

/** The arrays and other collections whose elements reach the end of the plan through no other steps than those named. */
function collectionsOf(plan: AsyncPlan, steps: string[]): object[] {
  const leaves = leavesOf<object>(plan, (part) =>
    part instanceof AsyncPlan ? (steps.includes(part.step) ? part.inputs : []) : undefined,
  );
  return leaves.filter((source) => Symbol.iterator in source && !('next' in source));
}

/** Whether `flatten()` opens the value. One that is a synchronous source goes by that rule. */
function isAsyncNested(value: unknown): boolean {
  return isSource(value) ? isNested(value) || isStream(value) : isAsyncSource(value);
}

/** An array has no cursor that others share, so it is spared what `openRoot` does about that. */
function openElement(source: object): AsyncCursor {
  const isPlainArray = Object.getPrototypeOf(source) === Array.prototype;
  return isPlainArray ? asyncCursorOf(toIterator(source as unknown[])) : openRoot(source);
}

/** @param where - Names what has made the elements, if each of them has to be a source. */
function flattened(source: AsyncCursor, depth: number, waiting: WaitingElements, where?: string): AsyncProducer {
  return new AsyncProducer([source], function* (out) {
    const { opened } = out;
    for (const cursor of opened.splice(0).reverse()) yield* settle(cursor.release('run ended'));
    source.restart();
    for (let index = 0; ;) {
      const cursor = opened.at(-1) ?? source;
      if (!(yield* draw(cursor))) {
        if (!opened.length) return;
        yield* settle(opened.pop()!.release('run ended'));
      } else if (opened.length < depth && (where || isAsyncNested(cursor.value))) {
        if (opened.length === MAX_DEPTH) throw tooDeep();
        if (!opened.length && depth > 1) waiting.add(cursor.value, depth - 1);
        waiting.handOver(cursor.value);
        opened.push(openElement(admit(cursor.value as object, where ?? 'flatten: each source')));
        opened.at(-1)!.restart();
      } else {
        waiting.handOver(cursor.value);
        yield out.hold(cursor.value, index++);
      }
    }
  });
}
