// The steps of a fluent chain that turn each element into at most one. They push elements on, which saves a result such
// as `reduce` from asking every layer for its state.

import { isYes } from '../core/checks';

/** Takes an element, and tells whether more are wanted. */
export type Sink = (value: unknown, key: unknown) => boolean;

/** Starts a pass: gives the sink that feeds `next`. */
export type Stage = (next: Sink) => Sink;

export type Callback = (value: unknown, key: unknown) => unknown;

export function map(callback: Callback): Stage {
  return (next) => (value, key) => next(callback(value, key), key);
}

export function filter(callback: Callback): Stage {
  return (next) => (value, key) => !isYes(callback(value, key), 'filter: callback') || next(value, key);
}

/** `count` is at least 1. The pass ends with the last element taken, so that no further one is read. */
export function take(count: number): Stage {
  return (next) => {
    let left = count;
    return (value, key) => next(value, key) && --left > 0;
  };
}

export function takeWhile(callback: Callback): Stage {
  return (next) => (value, key) => isYes(callback(value, key), 'takeWhile: callback') && next(value, key);
}

export function skip(count: number): Stage {
  return (next) => {
    let left = count;
    return (value, key) => (left > 0 ? left-- > 0 : next(value, key));
  };
}

export function skipWhile(callback: Callback): Stage {
  return (next) => {
    let skipping = true;
    return (value, key) => (skipping &&= isYes(callback(value, key), 'skipWhile: callback')) || next(value, key);
  };
}

export function tap(callback: Callback): Stage {
  return (next) => (value, key) => {
    callback(value, key);
    return next(value, key);
  };
}
