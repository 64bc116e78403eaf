import { FunctionalIterator, Iterators } from 'spl-iterators';
import { AsyncFunctionalIterator, AsyncIterators } from 'spl-iterators/async';

test.each([
  ['synchronous', Iterators.from],
  ['async', AsyncIterators.from as unknown as typeof Iterators.from],
])('a %s tee releases its source once one outlet has read all of it', async (_, from) => {
  let closings = 0;
  function* numbers() {
    try {
      yield* [1, 2, 3];
    } finally {
      closings++;
    }
  }
  const [fast, slow] = from(numbers()).take(2).tee();
  expect([await fast.toArray(), closings]).toEqual([[1, 2], 1]);
  expect([await slow.toArray(), closings]).toEqual([[1, 2], 1]);
});

describe('an async override of getIterator() may take steps on its own chain', () => {
  type Numbers = AsyncFunctionalIterator<number>;
  const odd = (chain: Numbers) => chain.filter((n) => n % 2);

  class Method extends AsyncFunctionalIterator<number> {
    getIterator() {
      return odd(this).getIterator();
    }
  }
  class Field extends AsyncFunctionalIterator<number> {
    getIterator = () => odd(this).getIterator();
  }
  class Generating extends AsyncFunctionalIterator<number> {
    // @ts-expect-error Only JavaScript allows this form.
    async *getIterator() {
      yield* odd(this as unknown as Numbers);
    }
  }
  class Collecting extends AsyncFunctionalIterator<number> {
    // @ts-expect-error Only JavaScript allows this form.
    async getIterator() {
      return (await this.toArray()).filter((n) => n % 2);
    }
  }

  test.each([Method, Field, Generating, Collecting])('%p', async (Subclass) => {
    const chain = new Subclass([1, 2, 3]);
    const runs = [chain.toArray(), chain.map((n) => -n).toArray(), chain.concat(chain as Numbers).count()];
    expect(await Promise.all(runs)).toEqual([[1, 3], [-1, -3], 4]);
  });
});

describe.each([
  ['synchronous', FunctionalIterator],
  ['async', AsyncFunctionalIterator as unknown as typeof FunctionalIterator],
])("closing a %s chain calls a subclass's close() once", (_, Chain) => {
  test.each<[string, (part: FunctionalIterator<number>) => { close(): unknown }]>([
    ['concat', (part) => part.concat([2]).concat(part)],
    ['concat, as an argument', (part) => new Chain([2]).concat(part)],
    ['zip', (part) => part.zip([2])],
    ['product', (part) => part.product([2])],
    ['tee', (part) => part.tee(1)[0]],
  ])('through %s', async (_, combine) => {
    const close = jest.fn();
    class Closing extends Chain<number> {
      close() {
        close();
      }
    }
    await combine(new Closing([1])).close();
    expect(close).toHaveBeenCalledTimes(1);
  });
});
