// The steps that make at most one element of each. One with state makes its callback anew for each pass.

import { atOnce, isYes, mustBe } from '../../../core/internal/checks';
import type { Callback } from '../../../core/internal/Cursor';
import { firstSight } from '../../../extensions/grouping/internal/firstSight';
import type { Fold } from '../rules/folds';
import { CHANGE, type StepKind, LIMIT, type StepRunner, type Stage, TEST } from './StepRunner';

const kind = <A>(
  name: string,
  slot: StepKind['slot'],
  start?: (stage: Stage, argument: A, runner: StepRunner) => void,
): StepKind => ({
  name,
  slot,
  start,
});

const valueOf: Callback = (value) => value;

/** Refuses what is no `[key, value]` pair. */
export function requireEntry(where: string, entry: unknown): readonly [unknown, unknown] {
  if (Array.isArray(entry) && entry.length === 2) return entry as [unknown, unknown];
  throw new TypeError(mustBe(`${where}: each element`, 'a [key, value] pair', entry));
}

export const FILTER = kind('filter', TEST);
export const MAP = kind('map', CHANGE);
export const TAKE = kind('take', LIMIT);

export const SKIP = kind('skip', TEST, (stage, count: number) => {
  stage.test = () => count-- <= 0;
});

export const TAKE_WHILE = kind('takeWhile', TEST, (stage, test: Callback, runner) => {
  stage.test = (value, key) => isYes(test(value, key), 'takeWhile: callback') || (runner.wantsMore = false);
});

export const SKIP_WHILE = kind('skipWhile', TEST, (stage, test: Callback) => {
  let skipping = true;
  stage.test = (value, key) => !(skipping &&= isYes(test(value, key), 'skipWhile: callback'));
});

export const UNIQUE = kind('unique', TEST, (stage, [strict, caseSensitive]: [boolean, boolean]) => {
  stage.test = firstSight(strict, caseSensitive)();
});

export const UNIQUE_BY = kind('uniqueBy', TEST, (stage, identify: Callback) => {
  const isFirst = firstSight(true, true)();
  stage.test = (value, key) => isFirst(atOnce(identify(value, key), 'uniqueBy: callback'));
});

export const TAP = kind('tap', CHANGE, (stage, look: Callback) => {
  stage.change = (value, key) => (look(value, key), value);
});

export const SCAN = kind('scan', CHANGE, (stage, [callback, result]: [Fold<unknown>, unknown]) => {
  stage.change = (value, key) => (result = callback(result, value, key));
});

export const MAP_KEYS = kind('mapKeys', CHANGE, (stage, callback: Callback) => {
  stage.rekey = callback;
});

export const FLIP = kind('flip', CHANGE, (stage) => {
  stage.change = (_, key) => key;
  stage.rekey = valueOf;
});

export const FROM_ENTRIES = kind('fromEntries', CHANGE, (stage) => {
  stage.change = (entry) => requireEntry('Iterators.fromEntries', entry)[1];
  stage.rekey = (entry) => (entry as unknown[])[0];
});
