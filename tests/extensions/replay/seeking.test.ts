import fc from 'fast-check';
import * as spl from 'spl-iterators';
import { firstOf, naturals, once } from '../../support/sources';

const { RepeatableIteratorIterator } = spl;

describe('RepeatableIteratorIterator', () => {
  it('seeks as a LimitIterator over the cycled source does, whenever it is counted', () => {
    const calls = fc.array(fc.oneof(fc.nat(14), fc.constantFrom('rewind', 'next', 'count')), { size: 'medium' });
    const limits = fc.constantFrom(-1, 1, 4, 9);
    const property = fc.property(
      fc.nat(3),
      fc.boolean(),
      limits,
      fc.nat(5),
      calls,
      (size, isOnce, limit, offset, calls) => {
        const letters = [...'abc'.slice(0, size)];
        const ours = new RepeatableIteratorIterator(isOnce ? once(letters) : letters, limit, offset);
        const model = new spl.LimitIterator(new spl.InfiniteIterator(letters), offset, limit);
        let isStarted = false;
        for (const call of calls) {
          if (call === 'count') expect(ours.count()).toBe(size && (limit < 0 ? Infinity : limit));
          else if (call === 'next') [ours, model].forEach((one) => one.valid() && one.next());
          else if (call === 'rewind') [ours, model].forEach((one) => one.rewind());
          else if (call < offset || (limit >= 0 && call >= offset + limit))
            expect(() => ours.seek(call)).toThrow(spl.OutOfBoundsException);
          else {
            if (!isStarted) model.rewind();
            isStarted = true;
            expect(ours.seek(call)).toBe(model.seek(call));
          }
          const [got, want] = [ours, model].map((one) => [
            one.getPosition(),
            one.valid() && [one.key(), one.current()],
          ]);
          expect(got).toEqual(want);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it('seeks far without stepping there', () => {
    const cycled = new RepeatableIteratorIterator(['a', 'b', 'c'], -1);
    expect([cycled.seek(1e15), cycled.current(), cycled.seek(2e15), cycled.current()]).toEqual([1e15, 'b', 2e15, 'c']);
  });

  it('is not taken for seekable, since its positions start at the offset', () => {
    const cycled = new RepeatableIteratorIterator(['a', 'b', 'c'], -1, 1);
    expect([spl.isSeekable(cycled), [...new spl.LimitIterator(cycled, 1, 2)]]).toEqual([false, ['c', 'a']]);
  });

  it('counts an endless loop without running it', () => {
    const endless = new RepeatableIteratorIterator(naturals(), -1);
    expect([endless.count(), firstOf(endless, 2)]).toEqual([Infinity, [0, 1]]);
    class Stepping extends RepeatableIteratorIterator<number> {
      next() {
        super.next();
      }
    }
    expect(() => new Stepping([1], -1).count()).toThrow(spl.LogicException);
  });
});
