import * as spl from 'spl-iterators';
import { php } from './php';

const { ArrayIterator, ArrayObject, IteratorAggregateBase } = spl;

class Own extends ArrayObject<number> {
  jsonSerialize() {
    return this.getArrayCopy();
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
];

test.each(CASES)('JSON.stringify writes what json_encode does for %s', async (code, ours) =>
  expect(JSON.stringify(ours)).toBe(await php(`echo json_encode(${code});`)),
);

test.each([
  ['ArrayObject', 'append'],
  ['ArrayIterator', 'append'],
  ['ArrayObject', 'setFlags'],
  ['ArrayIterator', 'setFlags'],
  ['SplQueue', 'push'],
  ['SplMinHeap', 'insert'],
  ['SplObjectStorage', 'count'],
])('a jsonSerialize() that returns this gives what it does in PHP, on an %s after %s(1)', async (name, method) => {
  const container = new (class extends (spl as any)[name] {
    name = 'jobs';
    jsonSerialize() {
      return this;
    }
  })();
  container[method](1);
  const body = `public $name = 'jobs'; function jsonSerialize(): mixed { return $this; }`;
  const made = `$it = new class extends ${name} implements JsonSerializable { ${body} };`;
  expect(JSON.stringify(container)).toBe(await php(`${made} $it->${method}(1); echo json_encode($it);`));
});

test.each([ArrayObject, ArrayIterator])('the jsonSerialize() of a %p is asked through a Proxy too', (Base: any) => {
  class Named extends Base {
    jsonSerialize() {
      return { name: 'jobs' };
    }
  }
  expect(JSON.stringify(new Proxy(new Named(), {}))).toBe('{"name":"jobs"}');
});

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
