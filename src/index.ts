/**
 * The iterators that need no file system.
 *
 * @module spl-iterators
 */

export type {
  ArrayAccess,
  Countable,
  Iterator,
  IteratorAggregate,
  NativeIterator,
  OuterIterator,
  RecursiveIterator,
  SeekableIterator,
  Source,
  SplIterator,
} from './core/interfaces';
export { isAggregate, isCountable, isIterator, isRecursive, isSeekable } from './core/guards';
export { IteratorBase } from './core/IteratorBase';
export { keyed, type Keyed } from './core/keyed';
export { Traversable } from './core/Traversable';

export { BadFunctionCallException } from './core/exceptions/BadFunctionCallException';
export { BadMethodCallException } from './core/exceptions/BadMethodCallException';
export { ClosedGeneratorException } from './core/exceptions/ClosedGeneratorException';
export { DomainException } from './core/exceptions/DomainException';
export { Exception } from './core/exceptions/Exception';
export { InvalidArgumentException } from './core/exceptions/InvalidArgumentException';
export { LengthException } from './core/exceptions/LengthException';
export { LogicException } from './core/exceptions/LogicException';
export { OutOfBoundsException } from './core/exceptions/OutOfBoundsException';
export { OutOfRangeException } from './core/exceptions/OutOfRangeException';
export { OverflowException } from './core/exceptions/OverflowException';
export { RangeException } from './core/exceptions/RangeException';
export { RuntimeException } from './core/exceptions/RuntimeException';
export { UnderflowException } from './core/exceptions/UnderflowException';
export { UnexpectedValueException } from './core/exceptions/UnexpectedValueException';
export { ValueError } from './core/exceptions/ValueError';

export { type ArrayData, ArrayIterator } from './array/ArrayIterator';
export { SORT_FLAG_CASE, SORT_NATURAL, SORT_NUMERIC, SORT_REGULAR, SORT_STRING } from './array/ordering';

export { AbstractGenerator } from './generators/AbstractGenerator';
export { GeneratorIterator } from './generators/GeneratorIterator';
export { type EventDispatcher, GeneratorPlus } from './generators/GeneratorPlus';

export { type ArrayIteratorClass, ArrayObject } from './sources/ArrayObject';
export { EmptyIterator } from './sources/EmptyIterator';
export { IteratorAggregateBase } from './sources/IteratorAggregateBase';
export { iteratorApply, iteratorCount, iteratorToArray } from './sources/functions';
export { toIterator } from './sources/toIterator';
export { yieldFrom } from './sources/yieldFrom';

export { AppendIterator } from './decorators/AppendIterator';
export { CachingIterator } from './decorators/CachingIterator';
export { CallbackFilterIterator } from './decorators/CallbackFilterIterator';
export { CountableFilterIterator } from './decorators/CountableFilterIterator';
export { CountableIterator } from './decorators/CountableIterator';
export { CountableIteratorAggregate } from './decorators/CountableIteratorAggregate';
export { CountableIteratorIterator } from './decorators/CountableIteratorIterator';
export { FilterIterator } from './decorators/FilterIterator';
export { InfiniteIterator } from './decorators/InfiniteIterator';
export { IterableIterator } from './decorators/IterableIterator';
export { IteratorIterator } from './decorators/IteratorIterator';
export { LimitIterator } from './decorators/LimitIterator';
export { MultipleIterator } from './decorators/MultipleIterator';
export { NoRewindIterator } from './decorators/NoRewindIterator';

export * from './regex/flags';
export { type RegexGroups, RegexIterator } from './regex/RegexIterator';

export { ParentIterator } from './recursive/ParentIterator';
export { RecursiveArrayIterator } from './recursive/RecursiveArrayIterator';
export { RecursiveCachingIterator } from './recursive/RecursiveCachingIterator';
export { RecursiveCallbackFilterIterator } from './recursive/RecursiveCallbackFilterIterator';
export { RecursiveFilterIterator } from './recursive/RecursiveFilterIterator';
export { type RecursiveSource, RecursiveIteratorIterator } from './recursive/RecursiveIteratorIterator';
export { RecursiveRegexIterator } from './recursive/RecursiveRegexIterator';
export { RecursiveTreeIterator } from './recursive/RecursiveTreeIterator';

export { ClosureFactoryIteratorAggregate } from './replay/ClosureFactoryIteratorAggregate';
export { GeneratorCachingIteratorAggregate } from './replay/GeneratorCachingIteratorAggregate';
export { GeneratorRewindableIterator } from './replay/GeneratorRewindableIterator';
export { END, IteratorReader } from './replay/IteratorReader';

export { BufferIterator } from './extras/BufferIterator';
export { CallbackGeneratorIterator } from './extras/CallbackGeneratorIterator';
export { ChainIterableIterator } from './extras/ChainIterableIterator';
export { ChunkedIteratorAggregate } from './extras/ChunkedIteratorAggregate';
export { ClosureIteratorIterator } from './extras/ClosureIteratorIterator';
export { ConsecutiveGroupIterator } from './extras/ConsecutiveGroupIterator';
export { CounterIterator } from './extras/CounterIterator';
export { GroupByIteratorIterator } from './extras/GroupByIteratorIterator';
export { InterleaveIteratorIterator } from './extras/InterleaveIteratorIterator';
export { LookaheadIterator } from './extras/LookaheadIterator';
export { NumericKeysIterator } from './extras/NumericKeysIterator';
export { RangeIterator } from './extras/RangeIterator';
export { RecursiveClosureIterator } from './extras/RecursiveClosureIterator';
export { RepeatableIteratorIterator } from './extras/RepeatableIteratorIterator';
export { RepeaterIterator } from './extras/RepeaterIterator';
export { SlidingWindowIteratorIterator } from './extras/SlidingWindowIteratorIterator';
export { TrimIteratorIterator } from './extras/TrimIteratorIterator';
export { UniqueIteratorIterator } from './extras/UniqueIteratorIterator';
export { ZipIteratorIterator } from './extras/ZipIteratorIterator';

export { FunctionalIterator } from './fluent/FunctionalIterator';
export { Iterators } from './fluent/Iterators';
