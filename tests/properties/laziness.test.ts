import { firstOf, probe } from '../support/sources';
import { ROWS } from './catalog';

test.each(ROWS)('$name reads $eager elements at construction', ({ wrap, eager }) => {
  const log = probe();
  wrap(log.source);
  expect(log.reads).toBe(eager);
});

test.each(ROWS.filter((row) => row.reads < Infinity))(
  '$name reads $reads elements of an endless source to yield two',
  ({ wrap, reads }) => {
    const log = probe();
    expect(firstOf(wrap(log.source), 2)).toHaveLength(2);
    expect(log.reads).toBe(reads);
  },
);
