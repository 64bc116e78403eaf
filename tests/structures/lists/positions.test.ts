import fc from 'fast-check';
import { Ring } from '../../../src/structures/lists/internal/Ring';
import { SCALE, SEED } from '../../support/seeds';

function ringOf(size: number) {
  const ring = new Ring<number>();
  for (let value = 0; value < size; value++) ring.push(value);
  return ring;
}

test('an idle position ends up where one that stayed in use does', () => {
  const changes = fc.array(fc.tuple(fc.nat(3), fc.nat(99)), { maxLength: 40, size: 'max' });
  const property = fc.property(changes, (changes) => {
    const change = (ring: Ring<number>) => {
      for (const [kind, n] of changes) {
        if (kind < 2) ring.insert(n % (ring.size + 1), 0, kind === 1);
        else if (ring.size) ring.remove(n % ring.size);
      }
    };
    const crowded = ringOf(12);
    const positions = Array.from({ length: 30 }, (_, n) => crowded.positions.add(n % 12));
    change(crowded);
    positions.forEach((position, n) => {
      const lonely = ringOf(12);
      const model = lonely.positions.add(n % 12);
      change(lonely);
      const { index, isGap } = position.isIdle ? crowded.positions.claim(position) : position;
      expect([index, isGap]).toEqual([model.index, model.isGap]);
    });
  });
  fc.assert(property, { seed: SEED, numRuns: 100 * SCALE });
});

test('work at either end touches few of the positions that loops have left', () => {
  const ring = ringOf(1000);
  let touches = 0;
  for (let at = 0; at < 1000; at++) {
    const position = ring.positions.add(at);
    let { index } = position;
    Object.defineProperty(position, 'index', { get: () => (touches++, index), set: (to) => (index = to) });
  }
  touches = 0;
  ring.push(ring.pop());
  ring.insert(0, ring.shift(), false);
  expect(touches).toBeLessThan(100);
});
