import { spawn } from 'node:child_process';
import { EventEmitter, on } from 'node:events';
import { mkdtempSync, opendirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { never, turn } from '../support';

/** What a source does after its items. */
export type Tail = 'end' | 'fail' | 'idle';

/** A source, and what can be seen of it from outside. */
export interface Probe {
  source: any;
  /** Resolves when it has done all that it does without being read. */
  ready?: Promise<unknown>;
  /** Whether it has been told to close, if that shows before it has closed. */
  isTold?(): boolean;
  isClosed(): boolean;
  /** Whether it is stuck where nobody can close it. */
  isStuck?(): boolean;
  /** How often it was released, if it would put up with a second time. */
  releases?(): number;
}

export interface Kind {
  name: string;
  items: string[];
  tails: Tail[];
  /** Whether a failure discards the items in its buffer, under `for await` too. */
  dropsOnFailure?: boolean;
  open(tail: Tail, failure: Error): Probe;
}

const folder = mkdtempSync(join(tmpdir(), 'spl-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Four letters, in the order in which the folder lists them. */
const items = (() => {
  for (const name of 'abcd') writeFileSync(join(folder, name), '');
  const listing = opendirSync(folder);
  const names = Array.from('abcd', () => listing.readSync()!.name);
  listing.closeSync();
  return names;
})();

const tails: Tail[] = ['end', 'fail', 'idle'];

/** An element as text, whether it is a directory entry, a buffer or the arguments of an event. */
export const text = (value: any): string =>
  Array.isArray(value) ? value.map(text).join('') : String(value?.name ?? value);

/** Outlasts any chain of promises, but no timer: the library limits some waits, which a busy machine would run into. */
const tick = () => new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve)));

/** Sends an item in each turn of the event loop, whether or not anybody listens. */
async function push(send: (item: string) => unknown, finish: () => unknown): Promise<void> {
  for (const item of items) await turn().then(() => send(item));
  await turn().then(finish);
}

function generator(tail: Tail, failure: Error): Probe {
  let state: 'new' | 'running' | 'stuck' | 'closing' | 'closed' = 'new';
  let returns = 0;
  const source = (async function* () {
    try {
      state = 'running';
      for (const item of items) yield item;
      if (tail === 'fail') throw failure;
      if (tail === 'idle') {
        state = 'stuck';
        await never();
      }
    } finally {
      state = 'closing';
      await tick();
      state = 'closed';
    }
  })();
  const close = source.return.bind(source);
  source.return = (value) => (returns++, close(value));
  return {
    source,
    isTold: () => returns > 0 || state === 'closing' || state === 'closed',
    isClosed: () => state === 'closed' || (state === 'new' && returns > 0),
    isStuck: () => state === 'stuck',
    releases: () => returns,
  };
}

function bareIterator(tail: Tail, failure: Error): Probe {
  const left = [...items];
  let returns = 0;
  let hasEnded = false;
  const source = {
    async next() {
      await turn();
      if (left.length) return { done: false, value: left.shift() };
      if (tail === 'idle') await never();
      hasEnded = true;
      if (tail === 'fail') throw failure;
      return { done: true, value: undefined };
    },
    async return() {
      returns++;
      return { done: true, value: undefined };
    },
  };
  return { source, isClosed: () => hasEnded || returns > 0, releases: () => returns };
}

const streamProbe = (source: Readable, ready?: Promise<unknown>): Probe => ({
  source,
  ready,
  isTold: () => source.destroyed,
  isClosed: () => source.closed,
});

const slowToClose = { objectMode: true, destroy: (error, done) => void tick().then(() => done(error)) };

function finish(stream: Readable, tail: Tail, failure: Error): void {
  if (tail === 'end') stream.push(null);
  if (tail === 'fail') stream.destroy(failure);
}

function pausedStream(tail: Tail, failure: Error): Probe {
  const left = [...items];
  const read = () => setImmediate(() => (left.length ? stream.push(left.shift()) : finish(stream, tail, failure)));
  const stream: Readable = new Readable({ ...slowToClose, highWaterMark: 1, read });
  return streamProbe(stream);
}

function flowingStream(tail: Tail, failure: Error): Probe {
  const stream = new Readable({ ...slowToClose, read() {} }).resume();
  const ready = push(
    (item) => stream.push(item),
    () => finish(stream, tail, failure),
  );
  return streamProbe(stream, ready);
}

function watchedStream(tail: Tail, failure: Error): Probe {
  const probe = flowingStream(tail, failure);
  probe.source.on('data', () => {});
  return probe;
}

function webStream(tail: Tail, failure: Error): Probe {
  const left = [...items];
  let isOver = false;
  const source = new ReadableStream(
    {
      pull(controller) {
        if (left.length) return controller.enqueue(left.shift());
        if (tail === 'idle') return never();
        isOver = true;
        return tail === 'end' ? controller.close() : controller.error(failure);
      },
      cancel: () => void (isOver = true),
    },
    { highWaterMark: 0 },
  );
  return { source, isTold: () => isOver, isClosed: () => isOver && !source.locked };
}

function lines(tail: Tail, failure: Error): Probe {
  // The input stays its maker's, who has to listen for its errors.
  const input = new PassThrough().on('error', () => {});
  const source = createInterface({ input });
  let closings = 0;
  source.on('close', () => closings++);
  const ready = push(
    (item) => input.write(`${item}\n`),
    () => (tail === 'end' ? input.end() : tail === 'fail' && input.destroy(failure)),
  );
  return { source, ready, isClosed: () => closings > 0, releases: () => closings };
}

function events(tail: Tail, failure: Error): Probe {
  const emitter = new EventEmitter();
  const source = on(emitter, 'item', { close: ['end'] });
  const isClosed = () => emitter.listenerCount('item') === 0;
  const ready = push(
    (item) => emitter.emit('item', item),
    () => isClosed() || (tail === 'end' ? emitter.emit('end') : tail === 'fail' && emitter.emit('error', failure)),
  );
  return { source, ready, isClosed };
}

function directory(): Probe {
  const source = opendirSync(folder);
  // A bad callback is refused without a read, and a closed directory is refused first. So is a second `close()`.
  function isClosed(): boolean {
    try {
      source.read('no callback' as never);
    } catch (error: any) {
      return error.code === 'ERR_DIR_CLOSED';
    }
    throw new Error('The directory took a bad callback');
  }
  // Its iterator takes a `return()` in turn, after the read that is under way.
  return { source, isClosed, isTold: () => true };
}

function childOutput(): Probe {
  const child = spawn(process.execPath, ['-e', 'fs.writeSync(1, "a")'], { stdio: ['ignore', 'pipe', 'ignore'] });
  // Once the child has gone, Node drains the output that nobody listens to.
  const ready = new Promise((resolve) => child.on('exit', resolve));
  return { source: child.stdout, ready, isClosed: () => child.stdout.destroyed };
}

export const KINDS: Kind[] = [
  { name: 'generator', items, tails, open: generator },
  { name: 'bare iterator', items, tails, open: bareIterator },
  { name: 'paused stream', items, tails, dropsOnFailure: true, open: pausedStream },
  { name: 'flowing stream', items, tails, dropsOnFailure: true, open: flowingStream },
  { name: 'stream with a data listener', items, tails, dropsOnFailure: true, open: watchedStream },
  { name: 'web stream', items, tails, open: webStream },
  { name: 'readline', items, tails, dropsOnFailure: true, open: lines },
  { name: 'events.on', items, tails, open: events },
  { name: 'fs.Dir', items, tails: ['end'], open: directory },
];

/** Apart from the others, since a process is slow to start. One byte cannot come in two chunks. */
export const CHILD_OUTPUT: Kind = { name: 'child output', items: ['a'], tails: ['end'], open: childOutput };
