/**
 * The same hierarchy for sources that have to wait: database cursors, paged APIs and streams.
 *
 * @module spl-iterators/async
 */

export { AsyncIteratorBase } from './core/AsyncIteratorBase';
export type {
  AsyncIteratorAggregate,
  AsyncLoopIterator,
  AsyncRecursiveIterator,
  AsyncSource,
  AsyncSplIterator,
} from './core/interfaces';

export { AsyncIteratorAggregateBase } from './sources/AsyncIteratorAggregateBase';
export { AsyncPageIterator } from './sources/AsyncPageIterator';
export { toAsyncIterator } from './sources/toAsyncIterator';

export { AsyncAppendIterator } from './decorators/AsyncAppendIterator';
export { AsyncCachingIterator } from './decorators/AsyncCachingIterator';
export { AsyncCallbackFilterIterator } from './decorators/AsyncCallbackFilterIterator';
export { AsyncClosureIteratorIterator } from './decorators/AsyncClosureIteratorIterator';
export { AsyncCountableIteratorIterator } from './decorators/AsyncCountableIteratorIterator';
export { AsyncDecoratorBase } from './decorators/AsyncDecoratorBase';
export { AsyncFilterIterator } from './decorators/AsyncFilterIterator';
export { AsyncIteratorIterator } from './decorators/AsyncIteratorIterator';
export { AsyncLimitIterator } from './decorators/AsyncLimitIterator';
export { AsyncMultipleIterator } from './decorators/AsyncMultipleIterator';
export { AsyncNoRewindIterator } from './decorators/AsyncNoRewindIterator';

export { AsyncRecursiveClosureIterator } from './recursive/AsyncRecursiveClosureIterator';
export { AsyncRecursiveIteratorIterator } from './recursive/AsyncRecursiveIteratorIterator';

export { AsyncFunctionalIterator } from './fluent/AsyncFunctionalIterator';
export { AsyncIterators } from './fluent/AsyncIterators';
export type { ConcurrencyOptions } from './fluent/internal/concurrency';

// Types that the compiler infers for users' code. Under `declaration: true` it must be able to name them.
export type { Awaitable, NativeSource } from './core/interfaces';
export type { BuiltIterator } from './core/internal/BuiltIterator';
export type { AsyncFlat } from './fluent/internal/elements';
