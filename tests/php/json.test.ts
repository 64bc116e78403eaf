import {
  ArrayIterator,
  ArrayObject,
  IteratorAggregateBase,
  SplMinHeap,
  SplObjectStorage,
  SplQueue,
} from 'spl-iterators';
import { php } from './php';

class Own extends ArrayObject<number> {
  jsonSerialize() {
    return this.getArrayCopy();
  }
}

class Itself extends ArrayObject<number, string> {
  jsonSerialize() {
    return this;
  }
}

// prettier-ignore
const CASES: [php: string, ours: unknown][] = [
  ['new ArrayObject()', new ArrayObject()],
  ['new ArrayObject([1, null])', new ArrayObject([1, null])],
  ['new ArrayIterator([2 => 1, "a" => 2, 0 => 3])', new ArrayIterator(new Map<unknown, number>([[2, 1], ['a', 2], [0, 3]]))],
  ['new ArrayObject(["__proto__" => 1])', new ArrayObject(new Map([['__proto__', 1]]))],
  ['new ArrayObject([[["a" => 1], [7]], new ArrayIterator([2])])', new ArrayObject([[new Map([['a', 1]]), new Map([[0, 7]])], new ArrayIterator([2])])],
  ['new class([1]) extends ArrayObject implements JsonSerializable { function jsonSerialize(): array { return $this->getArrayCopy(); } }', new Own([1])],
  ['new class(["a" => 1]) extends ArrayObject implements JsonSerializable { function jsonSerialize(): mixed { return $this; } }', new Itself({ a: 1 })],
];

test.each(CASES)('JSON.stringify writes what json_encode does for %s', async (code, ours) =>
  expect(JSON.stringify(ours)).toBe(await php(`echo json_encode(${code});`)),
);

describe('an aggregate', () => {
  class Plain extends IteratorAggregateBase<number> {
    items = [1];
    getIterator() {
      return this.items;
    }
  }

  test('has no toJSON without a jsonSerialize()', () => expect('toJSON' in new Plain()).toBe(false));

  test('may call JSON.stringify(this) in its jsonSerialize()', () => {
    class Wrapped extends Plain {
      jsonSerialize() {
        return { fields: JSON.parse(JSON.stringify(this)) };
      }
    }
    expect(JSON.stringify(new Wrapped())).toBe('{"fields":{"items":[1]}}');
  });
});

test.each([
  [SplQueue, 'push', '[1]'],
  [SplMinHeap, 'insert', '[1]'],
  [SplObjectStorage, 'attach', '[{"object":{},"info":null}]'],
])('a %p whose jsonSerialize() returns this writes its elements', (Base: any, add, expected) => {
  const container = new (class extends Base {
    jsonSerialize() {
      return this;
    }
  })();
  container[add](add === 'attach' ? {} : 1);
  expect(JSON.stringify(container)).toBe(expected);
});
