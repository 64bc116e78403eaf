// The errors for a value that is no source, for the synchronous and the async classes alike.

import { Exception } from '../../exceptions/Exception';
import { hasMethod } from '../../guards';
import { mustBe } from '../../internal/checks';
import { METHODS } from '../../internal/overrides';
import { ASYNC } from '../../internal/symbols';

const OBSERVABLE_ADVICE =
  'make an Observable an async iterable, with eachValueFrom(observable) from rxjs-for-await, and read that with ' +
  'spl-iterators/async; or, if it ends, pass await lastValueFrom(observable.pipe(toArray())) from rxjs';

/** The message for an argument that is no source. `refuser` is the class or the argument that it was given to. */
export function notASource(where: string, expected: string, value: unknown, refuser?: unknown): string {
  return `${mustBe(where, expected, value)}; ${advice(value, refuser)}`;
}

/** The error for a `getIterator()` that gave its own aggregate, or no source. The latter is a `Failure`. */
export function badResult(aggregate: object, result: unknown, expected: string, Failure: typeof Exception): Error {
  const where = `${aggregate.constructor?.name || 'IteratorAggregate'}: the result of getIterator()`;
  if (result !== aggregate) return new Failure(notASource(where, expected, result));
  return new Exception(`${mustBe(where, 'another source than itself', result)}; return an iterator over its elements`);
}

/** The way out for a value that is no source. */
function advice(value: unknown, refuser?: unknown): string {
  if (hasMethod(value, ASYNC)) return (value[ASYNC] as (refuser: unknown) => string)(refuser);
  if (typeof value === 'string') return 'use [...string]';
  if (typeof value === 'function') return 'call it first';
  if (hasMethod(value, 'then')) return 'await it first';
  if (hasMethod(value, Symbol.asyncIterator)) return 'use for await or spl-iterators/async';
  if (hasMethod(value, 'subscribe')) return OBSERVABLE_ADVICE;
  if (hasMethod(value, 'valid')) return `it lacks ${METHODS.filter((name) => !hasMethod(value, name)).join(', ')}`;
  return typeof value === 'object' && value ? 'use new ArrayIterator(object)' : 'use an array';
}
