// Turns whatever a user passes as a source into an SPL iterator, or refuses it with advice.

import { ArrayIterator } from '../../array/ArrayIterator';
import { Storage } from '../../array/internal/Storage';
import { Exception } from '../../exceptions/Exception';
import { LogicException } from '../../exceptions/LogicException';
import { hasMethod, isAggregate, isIterator, isPlainArray, isTagged } from '../../guards';
import type { Iterator, IteratorAggregate, Source } from '../../interfaces';
import { shown } from '../../internal/lending';
import { OPEN } from '../../internal/symbols';
import type { Traversable } from '../../Traversable';
import { badResult, notASource } from './badSources';
import { NativeSource } from './NativeSource';

const EXPECTED = 'an iterator or iterable';

/** A one-shot source has one adapter, so that everything that wraps it knows how far it has been read. */
const adapters = new WeakMap<object, Iterator<unknown>>();

/** An Observable whose `next()` sends a value to its subscribers. Reading it would send them `undefined`. */
const isSubject = (value: unknown): boolean => hasMethod(value, 'subscribe') && hasMethod(value, 'complete');

/** Whether {@link toIterator} takes it. */
export function isSource(source: unknown): boolean {
  if (Array.isArray(source) || isIterator(source)) return true;
  const isNative =
    hasMethod(source, Symbol.iterator) ||
    (hasMethod(source, 'next') &&
      !hasMethod(source, 'valid') &&
      !hasMethod(source, Symbol.asyncIterator) &&
      !isSubject(source));
  return (isNative && typeof source === 'object') || isAggregate(source);
}

/** Refuses what {@link toIterator} would refuse, without running any of its code. */
export function requireSource<S>(source: S, where = 'A source', refuser: unknown = where): S {
  if (isSource(source)) return source;
  throw new TypeError(notASource(where, EXPECTED, source, refuser));
}

/** Calls `getIterator()`. If that gives no source, PHP's loops throw an `Exception` and its constructors a `Failure`. */
export function sourceOf<V, K>(aggregate: IteratorAggregate<V, K>, Failure = Exception): Source<V, K> {
  const source = aggregate.getIterator();
  if (isSource(source) && (source !== aggregate || isIterator(source))) return source;
  throw badResult(aggregate, source, EXPECTED, Failure);
}

/** The iterator of an aggregate, as users know it. `Failure` is as for {@link sourceOf}. */
export function unwrap<V, K>(aggregate: IteratorAggregate<V, K>, Failure = Exception): Iterator<V, K> {
  return shown(iteratorOf(aggregate, Failure));
}

function iteratorOf<V, K>(aggregate: IteratorAggregate<V, K>, Failure = Exception): Iterator<V, K> {
  if (isIterator(aggregate)) return aggregate as Iterator<V, K>;
  const isBuilt: boolean = hasMethod(aggregate, OPEN);
  return toIterator(
    isBuilt ? (aggregate as unknown as Traversable<V, K>)[OPEN](false, Failure) : sourceOf(aggregate, Failure),
  );
}

/** The public `toIterator()`, for the library's own reading: of an aggregate it may give a substitute for the user's iterator. */
export function toIterator<V, K = number>(source: Source<V, K>): Iterator<V, K>;
export function toIterator(source: object): Iterator<unknown> {
  if (isIterator(source)) return source;
  if (isAggregate(source)) return iteratorOf(source);
  if (Array.isArray(source)) return new ArrayIterator(source, 0);
  if (isTagged(source, 'Map')) return new ArrayIterator(new Storage(source), 0);
  const adapter = adapters.get(source) ?? new NativeSource(requireSource(source as Iterable<unknown>));
  if (hasMethod(source, 'next')) adapters.set(source, adapter);
  return adapter;
}

/** Whether the synchronous classes have taken up this one-shot source. */
export const hasAdapter = (source: object): boolean => adapters.has(source);

/** The iterator for a loop over `source`. As in PHP, a generator that has finished is refused, and a list gives a new cursor. */
export function open<V, K>(source: Source<V, K>): Iterator<V, K> {
  const iterator = toIterator(source);
  return (iterator as { [OPEN]?(): Iterator<V, K> })[OPEN]?.() ?? iterator;
}

/** Like {@link open}, for the constructor of a decorator. */
export function openInner<V, K>(source: Source<V, K>, Class: { name: string }): Iterator<V, K> {
  if (isPlainArray(source)) return new ArrayIterator<V, K>(source as V[], 0);
  if (isIterator(source)) return open(source);
  requireSource(source, `${Class.name}: iterator`, Class);
  return open(isAggregate(source) ? iteratorOf<V, K>(source, LogicException) : source);
}

/** What has to be closed for a source that is kept as it was given, and converted for each loop. */
export function closable(source: Source<unknown>): object {
  return isAggregate(source) ? source : toIterator(source);
}
