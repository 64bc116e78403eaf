import { Exception } from 'spl-iterators';
import { AsyncIteratorAggregateBase } from 'spl-iterators/async';

class Team extends AsyncIteratorAggregateBase<unknown> {
  constructor(private readonly give: (team: Team) => any) {
    super();
  }

  getIterator() {
    return this.give(this);
  }
}

test.each<[string, (team: Team) => unknown, string]>([
  ['no source', () => 'abc', 'use [...string]'],
  ['a promise of no source', async () => 'abc', 'use [...string]'],
  ['its own aggregate', (team) => team, 'return an iterator over its elements'],
])('the error for a getIterator() that gives %s names the class and the way out', async (_, give, wayOut) => {
  const loop = new Team(give).toArray();
  await expect(loop).rejects.toThrow(Exception);
  await expect(loop).rejects.toThrow('Team: the result of getIterator()');
  await expect(loop).rejects.toThrow(wayOut);
});
