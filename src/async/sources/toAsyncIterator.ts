import { badResult, notASource } from '../../core/conversion/internal/badSources';
import { hasAdapter, isSource, open, toIterator } from '../../core/conversion/internal/toIterator';
import { Exception } from '../../core/exceptions/Exception';
import { LogicException } from '../../core/exceptions/LogicException';
import { hasMethod, isTagged } from '../../core/guards';
import type { Source } from '../../core/interfaces';
import { cursorOn, shown } from '../../core/internal/lending';
import { METHODS } from '../../core/internal/overrides';
import { OPEN } from '../../core/internal/symbols';
import { closeAll } from '../core/internal/AsyncTraversable';
import type { BuiltIterator } from '../core/internal/BuiltIterator';
import type { AsyncIteratorAggregate, AsyncSource, AsyncSplIterator, NativeSource } from '../core/interfaces';
import { type AnyIterator, asyncCursorOf } from '../core/internal/AsyncMethodCursor';
import { OPEN_CURSOR } from '../core/internal/symbols';
import { adopt, ignore, isThenable } from '../core/internal/Wait';
import { Adapter } from './internal/Adapter';
import { AsyncNativeCursor } from './internal/AsyncNativeCursor';
import { AsyncPromisedCursor } from './internal/AsyncPromisedCursor';
import { isStream } from './internal/streams';
import { briefly, countReader } from '../core/internal/ownership';

const EXPECTED = 'an iterator, iterable or async iterable';

/** A one-shot source has one adapter, so that everything that wraps it knows how far it has been read. */
const adapters = new WeakMap<object, AnyIterator>();

export const hasFiveMethods = (value: unknown): value is AnyIterator => METHODS.every((name) => hasMethod(value, name));

/** Whether {@link toAsyncIterator} takes it. */
export function isAsyncSource(value: unknown): value is AsyncSource<unknown> {
  if (typeof value !== 'object') return false;
  return (
    isSource(value) ||
    hasMethod(value, Symbol.asyncIterator) ||
    hasMethod(value, 'getIterator') ||
    hasFiveMethods(value) ||
    isStream(value)
  );
}

/** Whether the source has one cursor, which all who read it share. */
export const hasCursor = (source: object): boolean =>
  hasFiveMethods(source) || (!hasMethod(source, 'getIterator') && (hasMethod(source, 'next') || isStream(source)));

/** Whether its elements can be looked at without reading it. */
export function isCollection(value: unknown): value is { values(): Iterable<unknown> } {
  return Array.isArray(value) || isTagged(value, 'Set') || isTagged(value, 'Map');
}

/** Refuses what is no source, and passes any other to {@link watch}. */
export function admit<S>(source: S, where: string): S {
  if (!isAsyncSource(source)) throw new TypeError(notASource(where, EXPECTED, source));
  return watch(source);
}

/** Starts listening to a stream, or to the promises in a collection, since they may fail or emit before the first read. */
function watch<S extends object>(source: S): S {
  if (isCollection(source)) adopt(source.values());
  else if (isStream(source) && hasCursor(source)) convert(source);
  return source;
}

/** The iterator of an aggregate. If that gives no source, PHP's loops throw an `Exception` and its constructors a `Failure`. */
export function unwrap(aggregate: AsyncIteratorAggregate<unknown>, Failure = Exception): AnyIterator {
  const use = (source: unknown): AnyIterator => {
    if (source === aggregate || !isAsyncSource(source)) throw badResult(aggregate, source, EXPECTED, Failure);
    return openAsync(watch(source));
  };
  const result = aggregate.getIterator();
  if (!isThenable(result)) return use(result);
  const cursor = new AsyncPromisedCursor(Promise.resolve(result).then(use));
  return new Adapter(cursor, result, () => {
    const closing = cursor.promise.then((iterator) => closeAll([iterator]), ignore);
    return cursor.hasCome ? closing : briefly(closing);
  });
}

/** Whether the source's results are awaited. An object with just a `next()` may give promises or plain results. */
const isAwaited = (source: object): boolean =>
  hasMethod(source, Symbol.asyncIterator) || !(hasMethod(source, Symbol.iterator) || hasAdapter(source));

function adapt(source: object): AnyIterator {
  if (isAwaited(source) || isStream(source)) {
    const cursor = new AsyncNativeCursor(source as AsyncIterable<unknown>);
    return new Adapter(
      cursor,
      source,
      () => cursor.release('run ended'),
      () => cursor.requireUnfinished(),
    );
  }
  const iterator = toIterator(source as Source<unknown>);
  countReader(iterator);
  return new Adapter(
    asyncCursorOf(iterator),
    source,
    () => closeAll([iterator]),
    () => open(iterator),
  );
}

/**
 * {@link toAsyncIterator}, for a source that {@link admit} has checked. A linked list gives each reader its own cursor.
 */
export function convert(source: object, Failure = Exception): AnyIterator {
  if (hasFiveMethods(source)) return cursorOn(source);
  if (hasMethod(source, OPEN)) return toIterator(source as unknown as Source<unknown>);
  if (hasMethod(source, 'getIterator')) return unwrap(source as AsyncIteratorAggregate<unknown>, Failure);
  const adapter = adapters.get(source) ?? adapt(source);
  if (hasCursor(source)) adapters.set(source, adapter);
  return adapter;
}

/** The iterator for a loop over `source`. As in PHP, a generator that has finished is refused. */
export function openAsync(source: object, Failure = Exception): AnyIterator {
  if (hasCursor(source) && isSource(source) && !isAwaited(source)) open(source as Source<unknown>);
  const iterator = convert(source, Failure);
  if (iterator instanceof Adapter) iterator[OPEN_CURSOR]();
  return iterator;
}

/** Like {@link openAsync}, for the constructor of a decorator. */
export function openInner(source: unknown, Class: { name: string }): AnyIterator {
  const iterator = openAsync(admit(source as object, `${Class.name}: iterator`), LogicException);
  countReader(iterator);
  return iterator;
}

/** What has to be closed for a source that is kept as it was given, and converted for each loop. */
export function closable(source: object): object {
  return hasMethod(source, 'getIterator') || hasFiveMethods(source) ? source : convert(source);
}

/**
 * Makes an async SPL iterator of any source. An object with the five methods is returned as it is, and an aggregate is
 * unwrapped. An async generator or a stream has one pass, by PHP's rules for generators.
 *
 * @throws `TypeError` for a string, a plain object, a promise, a function or `null`.
 * @example
 * ```ts
 * async function* letters() { yield* 'ab'; }
 * const iterator = toAsyncIterator(letters());
 * await iterator.rewind();
 * console.log(iterator.key(), iterator.current()); // → 0 a
 * ```
 * @category Sources
 */
export function toAsyncIterator<I extends AsyncSplIterator<unknown>>(source: I): I;
/** The iterator of an aggregate. */
export function toAsyncIterator<V, K = number>(source: AsyncIteratorAggregate<V, K>): AsyncSplIterator<V, K>;
/** An adapter, whose `valid()`, `current()` and `key()` answer at once. */
export function toAsyncIterator<V, K = number>(source: NativeSource<V, K>): BuiltIterator<V, K>;
/** Any of these. */
export function toAsyncIterator<V, K = number>(source: AsyncSource<V, K>): AsyncSplIterator<V, K>;
export function toAsyncIterator(source: object): AnyIterator {
  return shown(convert(admit(source, 'toAsyncIterator: source')));
}
