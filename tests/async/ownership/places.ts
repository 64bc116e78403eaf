import {
  AsyncIteratorAggregateBase,
  AsyncPageIterator,
  AsyncRecursiveClosureIterator,
  AsyncRecursiveIteratorIterator,
} from 'spl-iterators/async';
import type { Tail } from './sources';
import { appended, attached } from './steps';

export interface Tools {
  /** What the source under test does after its items. */
  tail: Tail;
  open(tail: Tail): any;
  /** `AsyncIterators.from()`, with the signal of the case. */
  from(source: any): any;
  /** Resolves when the sources opened so far have sent all that they send unasked. */
  ready(): Promise<unknown>;
}

/** How the library comes to hold a source. */
export interface Place {
  name: string;
  build(tools: Tools): any;
  /** The elements up to the source's tail, and those that follow if it ends. */
  feed(items: string[]): [before: string[], after: string[]];
  /** Whether a source may be opened, or read, while the loop's body runs. */
  overlaps?: boolean;
}

async function* late(ready: Tools['ready'], letters: string) {
  await ready();
  yield* letters;
}

const alone: Place['feed'] = (items) => [items, []];
const second: Place['feed'] = (items) => [['x', ...items], []];
const numbered: Place['feed'] = (items) => [items.map((item, index) => index + item), []];

/** The source under test is the second of three. */
const among = (name: string, build: (tails: Tail[], tools: Tools) => unknown, overlaps = false): Place => ({
  name,
  build: (tools) => build(['end', tools.tail, 'end'], tools),
  feed: (items) => [[...items, ...items], items],
  overlaps,
});

export const FIRST: Place = { name: 'the first argument', build: ({ open, tail }) => open(tail), feed: alone };

export const WAITING: Place = {
  name: 'waiting in concat',
  build: ({ from, open, ready, tail }) => from(late(ready, 'x')).concat(open(tail)),
  feed: second,
};

export const READ_AHEAD: Place = {
  name: 'read ahead by map, for flatten',
  build: ({ from, open, ready, tail }) =>
    from([null, tail])
      .map((each) => (each ? open(each) : late(ready, 'x')), { concurrency: 2 })
      .flatten(),
  feed: second,
  overlaps: true,
};

export const PLACES: Place[] = [
  WAITING,
  {
    name: 'waiting in append',
    build: ({ open, ready, tail }) => appended(late(ready, 'x'), open(tail)),
    feed: second,
  },
  {
    name: 'waiting in zip',
    build: ({ from, open, ready, tail }) => from(late(ready, '012345')).zip(open(tail)),
    feed: numbered,
  },
  {
    name: 'waiting in attachIterator',
    build: ({ open, ready, tail }) => attached(late(ready, '012345'), open(tail)),
    feed: numbered,
  },
  among('one of three in concat', (tails, { from, open }) => from([]).concat(...tails.map(open))),
  among('an element of an array, for flatten', (tails, { from, open }) => from(tails.map(open)).flatten()),
  among('opened by map, for flatten', (tails, { from, open }) => from(tails).map(open).flatten()),
  READ_AHEAD,
  among(
    'promised to a concurrent map, for flatten',
    (tails, { from, open }) =>
      from(tails)
        .map(async (tail) => open(tail), { concurrency: Infinity, settle: true })
        .flatten(),
    true,
  ),
  among('opened by flatMap', (tails, { from, open }) => from(tails).flatMap(open)),
  among(
    'opened by a concurrent flatMap',
    (tails, { from, open }) => from(tails).flatMap(async (tail) => open(tail), { concurrency: 3 }),
    true,
  ),
  among('opened for each element of a page', (tails, { from, open }) => {
    const pages = new AsyncPageIterator(async (page: number = 0) => ({
      items: [tails[page]],
      next: page < 2 ? page + 1 : null,
    }));
    return from(pages).flatMap(open);
  }),
  among("a walk's children", (tails, { open }) => {
    const children = async (node) => (tails.includes(node) ? open(node) : null);
    return new AsyncRecursiveIteratorIterator(new AsyncRecursiveClosureIterator(tails, children));
  }),
  {
    name: "an aggregate's iterator",
    build: ({ from, open, tail }) =>
      from(
        new (class extends AsyncIteratorAggregateBase<unknown> {
          async getIterator() {
            return open(tail);
          }
        })(),
      ),
    feed: alone,
  },
];
