import { Ring } from '../../../src/structures/lists/internal/Ring';

const SIZE = 8192;
const range = (from: number, count: number) => Array.from({ length: count }, (_, n) => from + n);

test.each(range(0, 17).map((n) => n * 500))('shrinking keeps the order after the ring has turned by %i', (turn) => {
  for (const end of ['shift', 'pop'] as const) {
    const ring = new Ring<number>();
    for (const value of range(0, SIZE)) ring.push(value);
    for (let n = 0; n < turn; n++) ring.push(ring.shift() + SIZE);
    while (ring.size > 200) ring[end]();
    const first = end === 'pop' ? turn : turn + SIZE - 200;
    expect(ring.toArray()).toEqual(range(first, 200));
    for (const value of range(first + 200, 1000)) ring.push(value);
    expect(ring.toArray()).toEqual(range(first, 1200));
  }
});
