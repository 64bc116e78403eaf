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
export {
  SORT_FLAG_CASE,
  SORT_NATURAL,
  SORT_NUMERIC,
  SORT_REGULAR,
  SORT_STRING,
  strnatcasecmp,
  strnatcmp,
} from './array/ordering';

export { iteratorApply, iteratorCount, iteratorToArray, toIterator } from './conversion/functions';
export { IteratorAggregateBase } from './conversion/IteratorAggregateBase';

export { AbstractGenerator } from './generators/AbstractGenerator';
export { GeneratorIterator } from './generators/GeneratorIterator';
export { type EventDispatcher, GeneratorPlus } from './generators/GeneratorPlus';
export { yieldFrom } from './generators/yieldFrom';

export { type ArrayIteratorClass, ArrayObject } from './containers/ArrayObject';
export { SplFixedArray } from './containers/SplFixedArray';
export { SplObjectStorage } from './containers/SplObjectStorage';

export { SplDoublyLinkedList } from './lists/SplDoublyLinkedList';
export { SplQueue } from './lists/SplQueue';
export { SplStack } from './lists/SplStack';

export { SplHeap } from './heaps/SplHeap';
export { SplMaxHeap } from './heaps/SplMaxHeap';
export { SplMinHeap } from './heaps/SplMinHeap';
export { SplPriorityQueue } from './heaps/SplPriorityQueue';

export { CallbackGeneratorIterator } from './sources/CallbackGeneratorIterator';
export { CounterIterator } from './sources/CounterIterator';
export { EmptyIterator } from './sources/EmptyIterator';
export { RangeIterator } from './sources/RangeIterator';

export { AppendIterator } from './decorators/AppendIterator';
export { CachingIterator } from './decorators/CachingIterator';
export { CallbackFilterIterator } from './decorators/CallbackFilterIterator';
export { FilterIterator } from './decorators/FilterIterator';
export { InfiniteIterator } from './decorators/InfiniteIterator';
export { IteratorIterator } from './decorators/IteratorIterator';
export { LimitIterator } from './decorators/LimitIterator';
export { MultipleIterator } from './decorators/MultipleIterator';
export { NoRewindIterator } from './decorators/NoRewindIterator';

export { CountableFilterIterator } from './counting/CountableFilterIterator';
export { CountableIterator } from './counting/CountableIterator';
export { CountableIteratorAggregate } from './counting/CountableIteratorAggregate';
export { CountableIteratorIterator } from './counting/CountableIteratorIterator';
export { IterableIterator } from './counting/IterableIterator';

export { BufferIterator } from './lookahead/BufferIterator';
export { LookaheadIterator } from './lookahead/LookaheadIterator';

export { ClosureIteratorIterator } from './mapping/ClosureIteratorIterator';
export { MappingIterator } from './mapping/MappingIterator';
export { NumericKeysIterator } from './mapping/NumericKeysIterator';
export { TrimIteratorIterator } from './mapping/TrimIteratorIterator';

export { ChunkedIteratorAggregate } from './grouping/ChunkedIteratorAggregate';
export { ConsecutiveGroupIterator } from './grouping/ConsecutiveGroupIterator';
export { GroupByIteratorIterator } from './grouping/GroupByIteratorIterator';
export { SlidingWindowIteratorIterator } from './grouping/SlidingWindowIteratorIterator';
export { UniqueIteratorIterator } from './grouping/UniqueIteratorIterator';

export { ChainIterableIterator } from './combining/ChainIterableIterator';
export { InterleaveIteratorIterator } from './combining/InterleaveIteratorIterator';
export { ZipIteratorIterator } from './combining/ZipIteratorIterator';

export { ClosureFactoryIteratorAggregate } from './replay/ClosureFactoryIteratorAggregate';
export { GeneratorCachingIteratorAggregate } from './replay/GeneratorCachingIteratorAggregate';
export { GeneratorRewindableIterator } from './replay/GeneratorRewindableIterator';
export { END, IteratorReader } from './replay/IteratorReader';
export { RepeatableIteratorIterator } from './replay/RepeatableIteratorIterator';
export { RepeaterIterator } from './replay/RepeaterIterator';

export * from './regex/flags';
export { pregMatch } from './regex/pregMatch';
export { type RegexGroups, RegexIterator } from './regex/RegexIterator';

export { ParentIterator } from './recursive/ParentIterator';
export { RecursiveArrayIterator } from './recursive/RecursiveArrayIterator';
export { RecursiveCachingIterator } from './recursive/RecursiveCachingIterator';
export { RecursiveCallbackFilterIterator } from './recursive/RecursiveCallbackFilterIterator';
export { RecursiveClosureIterator } from './recursive/RecursiveClosureIterator';
export { RecursiveFilterIterator } from './recursive/RecursiveFilterIterator';
export { type RecursiveSource, RecursiveIteratorIterator } from './recursive/RecursiveIteratorIterator';
export { RecursiveRegexIterator } from './recursive/RecursiveRegexIterator';
export { RecursiveTreeIterator } from './recursive/RecursiveTreeIterator';

export { FunctionalIterator } from './fluent/FunctionalIterator';
export { Iterators } from './fluent/Iterators';
