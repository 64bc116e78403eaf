import fc from 'fast-check';
import * as spl from 'spl-iterators';
import { once, restOf } from '../../support/sources';

describe('LookaheadIterator', () => {
  it('shows the neighbours that an array would, without moving', () =>
    fc.assert(
      fc.property(fc.nat(200), fc.integer({ min: 1, max: 4 }), (length, count) => {
        const values = Array.from({ length }, (_, index) => `v${index}`);
        const shape = (found: string[]) => (found.length ? (count === 1 ? found[0] : found) : null);
        const around = new spl.LookaheadIterator(once(values), 4);
        const seen = Array.from(around, () => [around.lookBehind(count), around.lookAhead(count), around.current()]);
        expect(seen).toEqual(
          values.map((value, at) => [
            shape(values.slice(Math.max(0, at - count), at)),
            shape(values.slice(at + 1, at + 1 + count)),
            value,
          ]),
        );
      }),
      { seed: 1, numRuns: 30 },
    ));

  it("has Hoa's methods, which tell a null element from none", () => {
    const around = new spl.LookaheadIterator(
      new Map([
        ['a', null],
        ['b', null],
      ]),
    );
    const view = () => [
      around.hasPrevious(),
      around.getPreviousKey(),
      around.getPrevious(),
      around.hasNext(),
      around.getNextKey(),
      around.getNext(),
    ];
    expect(Array.from(around, view)).toEqual([
      [false, null, null, true, 'b', null],
      [true, 'a', null, false, null, null],
    ]);
  });

  it('loses nothing by looking ahead before the loop, and refuses to look behind its history', () => {
    const around = new spl.LookaheadIterator(once([1, 2, 3]), 1);
    expect([around.lookAhead(2), [...around], around.lookBehind()]).toEqual([[1, 2], [1, 2, 3], 3]);
    expect(() => around.lookBehind(2)).toThrow(spl.OutOfRangeException);
  });
});

describe('BufferIterator', () => {
  it('steps back and forth', () => {
    const buffer = new spl.BufferIterator(once('abcde'), 3);
    const moves = ['rewind', 'next', 'next', 'previous', 'previous', 'next'];
    expect(moves.map((move) => (buffer[move](), buffer.current())).join('')).toBe('abcbab');
    expect(restOf(buffer).join('')).toBe('bcde');
  });

  it('steps back near the start of a second pass', () => {
    const buffer = new spl.BufferIterator([...'abcde'], 2);
    buffer.toArray();
    buffer.previous();
    const moves = ['rewind', 'next', 'previous'];
    expect(moves.map((move) => (buffer[move](), buffer.current())).join('')).toBe('aba');
  });

  it.each([1, 3, 100])('goes back over the last %i elements and no further', (size) => {
    const buffer = new spl.BufferIterator(new spl.CounterIterator(0, 500), size);
    buffer.toArray();
    for (let step = 0; step < size; step++) buffer.previous();
    expect(() => buffer.previous()).toThrow(spl.OutOfRangeException);
    expect(buffer.current()).toBe(500 - size);
  });
});

test('a BufferIterator tells its size', () => {
  expect(new spl.BufferIterator([1], 3).getBufferSize()).toBe(3);
});
