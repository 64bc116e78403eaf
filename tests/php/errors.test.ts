import * as spl from 'spl-iterators';
import { phpValue } from './php';

describe('a getIterator() that gives no source', () => {
  class Built extends spl.IteratorAggregateBase<unknown> {
    constructor(public result: any) {
      super();
    }
    getIterator() {
      return this.result;
    }
  }
  const aggregates = [
    (result) => new Built(result),
    (result) => ({
      result,
      getIterator() {
        return this.result;
      },
    }),
  ];
  const uses: [string, (aggregate: any) => unknown][] = [
    ['foreach ($a as $x)', (a) => [...(a instanceof Built ? a : (spl.toIterator(a) as any))]],
    ['[...(fn () => yield from $a)()]', (a) => [...spl.yieldFrom(a)]],
    ['iterator_to_array($a)', (a) => spl.iteratorToArray(a)],
    ['iterator_count($a)', (a) => spl.iteratorCount(a)],
    ['iterator_apply($a, fn () => true)', (a) => spl.iteratorApply(a, () => true)],
    ['new IteratorIterator($a)', (a) => new spl.IteratorIterator(a)],
    ['new RecursiveIteratorIterator($a)', (a) => new spl.RecursiveIteratorIterator(a)],
    ['new RecursiveTreeIterator($a)', (a) => new spl.RecursiveTreeIterator(a)],
  ];

  test.each(uses)('throws what PHP throws in %s', async (code, use) => {
    const name = await phpValue(
      `$a = new class implements IteratorAggregate { #[ReturnTypeWillChange] function getIterator() { return 5; } };
      try { ${code}; } catch (Throwable $e) { return get_class($e); }`,
    );
    for (const aggregate of aggregates) {
      expect(() => use(aggregate(5))).toThrow(
        expect.objectContaining({ name, message: expect.stringMatching(/getIterator\(\) must be .* got 5/) }),
      );
    }
  });

  test.each(aggregates)('is an Exception if it gives the aggregate itself (%#)', (make) => {
    const aggregate: any = make(null);
    aggregate.result = aggregate;
    expect(() => spl.iteratorCount(aggregate)).toThrow(spl.Exception);
  });
});

test('a ValueError has the getters of a Throwable', async () => {
  const error = new spl.ValueError('why', 3, new Error('first'));
  expect([error.getMessage(), error.getCode(), error.getPrevious()?.message]).toEqual(
    await phpValue(
      `$e = new ValueError('why', 3, new Error('first')); return [$e->getMessage(), $e->getCode(), $e->getPrevious()->getMessage()];`,
    ),
  );
  const bare = new spl.ValueError();
  expect([bare.getMessage(), bare.getCode(), bare.getPrevious()]).toEqual(['', 0, null]);
  expect(new spl.ValueError('why', { cause: error }).getPrevious()).toBe(error);
});
