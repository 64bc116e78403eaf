import { AsyncIterators } from 'spl-iterators/async';
import { turn } from '../support';
import type { Tail } from './sources';
import { turns } from './watching';

export interface Run {
  subject: any;
  /** The subject as a chain that has the signal. */
  chain(): any;
  abort(): void;
  /** Takes note of an element. Gives true once the case has read as many as it should. */
  see(value: unknown): boolean;
  /** How many elements to read. */
  count: number;
  /** What the user's code throws, and the reason of an abort. */
  reason: Error;
}

export interface Ending {
  name: string;
  /** The tails that it can be tried with. */
  tails: Tail[];
  /** How many of the elements that the source allows it reads. */
  reads: 'none' | 'one' | 'some' | 'all';
  /** Whether the run rejects with the user's reason. */
  rejects?: boolean;
  /** Whether it may cut into a read or a call, so that closing need not have finished when it settles. */
  interrupts?: boolean;
  usesSignal?: boolean;
  run(run: Run): Promise<unknown>;
}

async function loop({ subject, see }: Run): Promise<void> {
  for await (const value of subject) see(value);
}

/** A loop's iterator, after it has given the elements of the case. */
async function advanced({ count, see }: Run, subject: AsyncIterable<unknown>) {
  const iterator = subject[Symbol.asyncIterator]();
  for (let read = 0; read < count; read++) see((await iterator.next()).value);
  return iterator as Required<AsyncIterator<unknown>>;
}

/** Calls `end` while a `next()` waits for an idle source. Both must settle, with no further element. */
async function whilePending(run: Run, subject: any, end: (iterator: Required<AsyncIterator<unknown>>) => unknown) {
  const iterator = await advanced(run, subject);
  const pending = iterator.next().then(({ done, value }) => done || run.see(value));
  const outcomes = await Promise.allSettled([pending, turns(12).then(() => end(iterator))]);
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}

const early: Pick<Ending, 'tails' | 'reads'> = { tails: ['idle', 'end'], reads: 'some' };
const idle: Pick<Ending, 'tails' | 'reads' | 'interrupts'> = { tails: ['idle'], reads: 'all', interrupts: true };
const unread: Pick<Ending, 'tails' | 'reads'> = { tails: ['idle', 'end', 'fail'], reads: 'none' };

export const END: Ending = { name: 'the end', tails: ['end'], reads: 'all', run: loop };

export const BREAK: Ending = {
  name: 'break',
  ...early,
  async run({ subject, see }) {
    for await (const value of subject) if (see(value)) break;
  },
};

export const ENDINGS: Ending[] = [
  END,
  BREAK,
  { name: 'a source error', tails: ['fail'], reads: 'all', run: loop },
  {
    name: 'toArray()',
    tails: ['end'],
    reads: 'all',
    run: async ({ subject, see }) => (await subject.toArray()).forEach(see),
  },
  { name: 'first()', ...early, reads: 'one', run: async ({ chain, see }) => see(await chain().first()) },
  {
    name: 'a throw in the body',
    ...early,
    rejects: true,
    async run({ subject, see, reason }) {
      for await (const value of subject) if (see(value)) throw reason;
    },
  },
  {
    name: 'a callback that rejects',
    ...early,
    rejects: true,
    run: ({ chain, see, reason }) =>
      chain().forEach(async (value) => {
        if (see(value)) throw reason;
      }),
  },
  {
    name: 'throw()',
    ...early,
    rejects: true,
    run: async (run) => (await advanced(run, run.subject)).throw(run.reason),
  },
  { name: 'return()', ...early, run: async (run) => (await advanced(run, run.subject)).return() },
  { name: 'close()', ...early, run: (run) => advanced(run, run.subject).then(() => run.subject.close()) },
  {
    name: 'return() during a next()',
    ...idle,
    run: (run) => whilePending(run, run.subject, (iterator) => iterator.return()),
  },
  {
    name: 'close() during a next()',
    ...idle,
    async run(run) {
      const iterator = await advanced(run, run.subject);
      // Whether that read ends, fails or goes on waiting is up to the source.
      iterator.next().catch(() => {});
      await turns(12);
      await run.subject.close();
    },
  },
  {
    name: 'an abort during a next()',
    ...idle,
    rejects: true,
    usesSignal: true,
    run: (run) => whilePending(run, run.chain(), run.abort),
  },
  {
    name: 'an abort in a callback that then rejects',
    ...early,
    rejects: true,
    interrupts: true,
    usesSignal: true,
    run: ({ chain, see, abort }) =>
      chain()
        .map(async (value) => {
          if (!see(value)) return;
          abort();
          await turn();
          throw new Error('After the abort');
        })
        .toArray(),
  },
  {
    name: 'an abort before the start',
    ...unread,
    rejects: true,
    interrupts: true,
    usesSignal: true,
    run({ chain, abort }) {
      const aborted = chain();
      abort();
      return aborted.toArray();
    },
  },
  { name: 'close() before the start', ...unread, run: ({ subject }) => subject.close() },
  { name: 'return() before the start', ...unread, run: ({ subject }) => subject[Symbol.asyncIterator]().return() },
  {
    name: 'a sibling that fails to open',
    ...unread,
    rejects: true,
    run({ subject, reason }) {
      const broken = {
        [Symbol.asyncIterator]() {
          throw reason;
        },
      };
      return AsyncIterators.from<unknown>(broken).concat(subject).toArray();
    },
  },
];
