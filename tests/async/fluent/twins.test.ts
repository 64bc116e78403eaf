import { Iterators } from 'spl-iterators';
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
