// Ways to use a composition other than one whole loop. Each notes what it sees, for the two hierarchies to be compared.

import * as spl from 'spl-iterators';
import * as waiting from 'spl-iterators/async';
import { build, type Node, type Stage, twinOf } from './compositions';
import { nameOf } from './stage';

type Note = (...seen: unknown[]) => void;
type Use = (built: any, stage: Stage, seed: number, note: Note) => Promise<void>;

const iteratorOf = (built: any, { isAsync }: Stage): any =>
  isAsync ? waiting.toAsyncIterator(built) : spl.toIterator(built);

const SHARED = [spl.ArrayIterator, spl.IteratorReader, spl.SplDoublyLinkedList, spl.SplHeap];

/** What to loop over. A source that is the same in both runs is read through a chain in both. */
const loopable = (built: any, stage: Stage): any =>
  !SHARED.some((Class) => built instanceof Class) && built.toArray && built.entries
    ? built
    : twinOf(stage, 'Iterators').from(built);

async function loop(elements: any, body: (element: unknown) => unknown, stopAfter = Infinity) {
  for await (const element of elements) {
    await body(element);
    if (--stopAfter === 0) break;
  }
}

const GETTERS = ['hasNext', 'getIteratorIndex', 'getDepth'];

async function look(iterator: any, built?: any) {
  if (!(await iterator.valid())) return 'end';
  return [await iterator.current(), await iterator.key(), ...GETTERS.map((name) => built?.[name]?.())];
}

export const USES: Record<string, Use> = {
  async 'moves by hand'(built, stage, seed, note) {
    const iterator = iteratorOf(built, stage);
    for (let at = 0; at < 7; at++) {
      const move = at === 0 || at === seed % 9 ? 'rewind' : 'next';
      await iterator[move]();
      note(move, await look(iterator, built));
    }
  },
  async seeks(built, stage, seed, note) {
    const limit = new (twinOf(stage, 'LimitIterator'))(built, seed % 2);
    await limit.rewind();
    for (const offset of [seed % 5, seed % 3, seed % 7]) {
      note(await limit.seek(offset), await look(limit));
      await limit.next();
      note(limit.getPosition(), await look(limit));
    }
  },
  async 'a loop after moves by hand'(built, stage, seed, note) {
    const iterator = iteratorOf(built, stage);
    await iterator.rewind();
    if (seed % 2) await iterator.next();
    note(await look(iterator));
    await loop(new (twinOf(stage, 'IteratorIterator'))(iterator).entries(), note);
  },
  async 'a second loop'(built, stage, seed, note) {
    const elements = loopable(built, stage);
    await loop(seed % 2 ? elements : elements.entries(), note, seed % 3 || Infinity);
    note('again');
    await loop(elements.entries(), note);
  },
  async 'nested loops'(built, stage, seed, note) {
    const elements = loopable(built, stage);
    const inner = (entry: unknown) => {
      note('outer', entry);
      return loop(seed % 2 ? elements : elements.entries(), note, seed % 3 || Infinity);
    };
    await loop(elements.entries(), inner, 3);
  },
  async 'counts around and in a loop'(built, stage, seed, note) {
    const counted = new (twinOf(stage, 'CountableIteratorIterator'))(built);
    if (seed % 2) note(await counted.count());
    await loop(counted.entries(), async (entry) => note(entry, seed % 3 || (await counted.count())));
    note(await counted.count());
  },
};

/** What a use sees, up to its first error. */
export async function record(stage: Stage, node: Node, use: string, seed: number) {
  const notes: unknown[] = [];
  try {
    await USES[use](build(stage, node), stage, seed, (...seen) => void notes.push(seen));
  } catch (error) {
    notes.push(nameOf(error));
  }
  return notes;
}
