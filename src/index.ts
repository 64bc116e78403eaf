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
  SplObserver,
  SplSubject,
} from './core/interfaces';
export { isAggregate, isCountable, isIterator, isOuter, isRecursive, isSeekable } from './core/guards';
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

export { type ArrayData, ArrayIterator } from './core/array/ArrayIterator';
export {
  SORT_FLAG_CASE,
  SORT_NATURAL,
  SORT_NUMERIC,
  SORT_REGULAR,
  SORT_STRING,
  strnatcasecmp,
  strnatcmp,
} from './core/array/ordering';

export { iteratorApply, iteratorCount, iteratorToArray, toIterator } from './core/conversion/functions';
export { IteratorAggregateBase } from './core/conversion/IteratorAggregateBase';

export { arrayKey } from './core/operators/arrayKey';
export { boolval } from './core/operators/boolval';
export { clone } from './core/operators/clone';
export { compare, looseEquals } from './core/operators/comparing';
export { splObjectHash, splObjectId } from './core/operators/identity';
export { floatval, intval, isNumeric } from './core/operators/numbers';
export { strval } from './core/operators/strval';

export { AbstractGenerator } from './spl/generators/AbstractGenerator';
export { GeneratorIterator } from './spl/generators/GeneratorIterator';
export { type EventDispatcher, GeneratorPlus } from './spl/generators/GeneratorPlus';
export { yieldFrom } from './spl/generators/yieldFrom';

export { type ArrayIteratorClass, ArrayObject } from './structures/containers/ArrayObject';
export { SplFixedArray } from './structures/containers/SplFixedArray';
export { SplObjectStorage } from './structures/containers/SplObjectStorage';

export { SplDoublyLinkedList } from './structures/lists/SplDoublyLinkedList';
export { SplQueue } from './structures/lists/SplQueue';
export { SplStack } from './structures/lists/SplStack';

export { SplHeap } from './structures/heaps/SplHeap';
export { SplMaxHeap } from './structures/heaps/SplMaxHeap';
export { SplMinHeap } from './structures/heaps/SplMinHeap';
export { SplPriorityQueue } from './structures/heaps/SplPriorityQueue';

export { CallbackGeneratorIterator } from './extensions/sources/CallbackGeneratorIterator';
export { CounterIterator } from './extensions/sources/CounterIterator';
export { EmptyIterator } from './spl/sources/EmptyIterator';
export { RangeIterator } from './extensions/sources/RangeIterator';

export { AppendIterator } from './spl/decorators/AppendIterator';
export { CachingIterator } from './spl/decorators/CachingIterator';
export { CallbackFilterIterator } from './spl/decorators/CallbackFilterIterator';
export { FilterIterator } from './spl/decorators/FilterIterator';
export { InfiniteIterator } from './spl/decorators/InfiniteIterator';
export { IteratorIterator } from './spl/decorators/IteratorIterator';
export { LimitIterator } from './spl/decorators/LimitIterator';
export { MultipleIterator } from './spl/decorators/MultipleIterator';
export { NoRewindIterator } from './spl/decorators/NoRewindIterator';

export { CountableFilterIterator } from './extensions/counting/CountableFilterIterator';
export { CountableIterator } from './extensions/counting/CountableIterator';
export { CountableIteratorAggregate } from './extensions/counting/CountableIteratorAggregate';
export { CountableIteratorIterator } from './extensions/counting/CountableIteratorIterator';
export { IterableIterator } from './extensions/counting/IterableIterator';

export { BufferIterator } from './extensions/lookahead/BufferIterator';
export { LookaheadIterator } from './extensions/lookahead/LookaheadIterator';

export { ClosureIteratorIterator } from './extensions/mapping/ClosureIteratorIterator';
export { MappingIterator } from './extensions/mapping/MappingIterator';
export { NumericKeysIterator } from './extensions/mapping/NumericKeysIterator';
export { TrimIteratorIterator } from './extensions/mapping/TrimIteratorIterator';

export { ChunkedIteratorAggregate } from './extensions/grouping/ChunkedIteratorAggregate';
export { ConsecutiveGroupIterator } from './extensions/grouping/ConsecutiveGroupIterator';
export { GroupByIteratorIterator } from './extensions/grouping/GroupByIteratorIterator';
export { SlidingWindowIteratorIterator } from './extensions/grouping/SlidingWindowIteratorIterator';
export { UniqueIteratorIterator } from './extensions/grouping/UniqueIteratorIterator';

export { ChainIterableIterator } from './extensions/combining/ChainIterableIterator';
export { InterleaveIteratorIterator } from './extensions/combining/InterleaveIteratorIterator';
export { ZipIteratorIterator } from './extensions/combining/ZipIteratorIterator';

export { ClosureFactoryIteratorAggregate } from './extensions/replay/ClosureFactoryIteratorAggregate';
export { GeneratorCachingIteratorAggregate } from './extensions/replay/GeneratorCachingIteratorAggregate';
export { GeneratorRewindableIterator } from './extensions/replay/GeneratorRewindableIterator';
export { END, IteratorReader } from './extensions/replay/IteratorReader';
export { RepeatableIteratorIterator } from './extensions/replay/RepeatableIteratorIterator';
export { RepeaterIterator } from './extensions/replay/RepeaterIterator';

export * from './spl/regex/flags';
export { pregMatch } from './spl/regex/pregMatch';
export { type RegexGroups, RegexIterator } from './spl/regex/RegexIterator';

export { ParentIterator } from './spl/recursive/ParentIterator';
export { RecursiveArrayIterator } from './spl/recursive/RecursiveArrayIterator';
export { RecursiveCachingIterator } from './spl/recursive/RecursiveCachingIterator';
export { RecursiveCallbackFilterIterator } from './spl/recursive/RecursiveCallbackFilterIterator';
export { RecursiveClosureIterator } from './extensions/recursive/RecursiveClosureIterator';
export { RecursiveFilterIterator } from './spl/recursive/RecursiveFilterIterator';
export { type RecursiveSource, RecursiveIteratorIterator } from './spl/recursive/RecursiveIteratorIterator';
export { RecursiveRegexIterator } from './spl/recursive/RecursiveRegexIterator';
export { RecursiveTreeIterator } from './spl/recursive/RecursiveTreeIterator';

export { FunctionalIterator } from './fluent/FunctionalIterator';
export { Iterators } from './fluent/Iterators';

// Types that the compiler infers for users' code. Under `declaration: true` it must be able to name them.
export type { Collection, Dictionary } from './core/array/ArrayIterator';
export type { ValueOf } from './core/valueOf';
export type { Outlets } from './fluent/internal/rules/outletTypes';
export type { Flat } from './fluent/internal/steps/flatness';
export type { Nested } from './spl/recursive/internal/nesting';

export { splEquals } from './testing/splEquals';
