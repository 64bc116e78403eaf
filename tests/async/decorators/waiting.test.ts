import { AsyncDecoratorBase, AsyncLimitIterator } from 'spl-iterators/async';
import { logged } from '../support';

class Shout extends AsyncDecoratorBase<unknown> {
  override async valid() {
    return (await super.valid()) && (await super.current()) !== 'c';
  }
  override async current() {
    return String(await super.current()).toUpperCase();
  }
}

test('an AsyncDecoratorBase waits in valid() and current(), and closes its source', async () => {
  const log: unknown[] = [];
  expect(await new Shout(logged('abcd', log)).toArray()).toEqual(['A', 'B']);
  expect(log).toEqual(['a', 'b', 'c', 'closed']);
  expect(await new AsyncLimitIterator(new Shout([...'abcd']), 1).toArray()).toEqual(['B']);
});
