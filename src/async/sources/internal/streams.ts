// Streams as native iterators that can be closed at any time. They are known by their methods, since this entry imports
// nothing from Node.

import { hasMethod } from '../../../core/guards';
import { ignore } from '../../core/internal/Wait';

interface WebStream {
  getReader(): { read(): Promise<IteratorResult<unknown>>; cancel(): Promise<void>; releaseLock(): void };
}

/** A `Readable`, a `readline` interface, or a database cursor that is an event emitter. */
interface NodeStream extends AsyncIterable<unknown> {
  readonly closed?: boolean;
  readonly destroyed?: boolean;
  readonly paused?: boolean;
  readonly readableEnded?: boolean;
  readonly readableDidRead?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly _readableState?: { emitClose?: boolean; reading?: boolean };
  on(event: string, listener: (...event: unknown[]) => void): unknown;
  off?(event: string, listener: (...event: unknown[]) => void): unknown;
  listenerCount?(event: string): number;
  pause?(): unknown;
  resume?(): unknown;
  destroy?(): unknown;
  close?(): unknown;
}

/** An `fs.Dir`. */
interface Directory extends AsyncIterable<unknown> {
  close(): Promise<void>;
}

/** A native iterator, with what a stream adds. */
export interface NativeReader extends AsyncIterator<unknown> {
  /** Whether somebody else has read it to its end. */
  isSpent?(): boolean;
  /** Whether `return()` might wait for data that never comes, even if no `next()` is pending. */
  mayHang?(): boolean;
  /** Tidies up after the last element, or an error. */
  finish?(): Promise<unknown> | undefined;
}

const DONE = { done: true, value: undefined } as const;

export const isEmitter = (source: unknown): source is NodeStream =>
  hasMethod(source, 'on') && hasMethod(source, Symbol.asyncIterator);

const isDirectory = (source: unknown): source is Directory =>
  hasMethod(source, 'readSync') && hasMethod(source, 'closeSync') && hasMethod(source, Symbol.asyncIterator);

export const isReadline = (stream: NodeStream): boolean => hasMethod(stream, 'question') && hasMethod(stream, 'pause');

/** Whether it has one pass, though it gives a new iterator whenever it is asked. */
export function isStream(source: unknown): boolean {
  return hasMethod(source, 'getReader') || isEmitter(source) || isDirectory(source);
}

/** Locks a web stream, or starts listening to a Node stream. It reads nothing. */
export function readerOf(stream: object): NativeReader {
  if (hasMethod(stream, 'getReader')) return webReaderOf(stream as WebStream);
  return isEmitter(stream) ? nodeReaderOf(stream) : directoryReaderOf(stream as Directory);
}

// The stream's own iterator would make `return()` wait for a read that hangs, and Safari's has none.
function webReaderOf(stream: WebStream): NativeReader {
  const reader = stream.getReader();
  const finish = (): undefined => void reader.releaseLock();
  return {
    next: () => reader.read(),
    // Cancelling one branch of a `tee()`, as in `response.clone()`, waits for the other.
    mayHang: () => true,
    finish,
    async return() {
      // A stream that has failed is closed already.
      const cancelling = reader.cancel().catch(ignore);
      finish();
      await cancelling;
      return DONE;
    },
  };
}

/** Its iterator closes it, but only once that has been started. */
function directoryReaderOf(directory: Directory): NativeReader {
  let iterator: AsyncIterator<unknown> | undefined;
  return {
    next: () => (iterator ??= directory[Symbol.asyncIterator]()).next(),
    finish: () => undefined,
    // An error means that its owner has closed it already.
    return: () =>
      iterator?.return!() ??
      directory.close().then(
        () => DONE,
        () => DONE,
      ),
  };
}

function closingOf(stream: NodeStream): Promise<void> | undefined {
  const willClose = stream.destroyed && stream.closed === false && stream._readableState?.emitClose !== false;
  return willClose ? new Promise((resolve) => stream.on('close', () => resolve())) : undefined;
}

/**
 * A stream that flows drops what nobody reads, and Node makes a child's output flow when the child exits. A `readable`
 * listener stops the flow. It also starts the stream, so `keep` gets to add one only when that is needed.
 */
export function whenFlowing(stream: NodeStream, keep: () => void): void {
  if (stream.readableFlowing) keep();
  else if (stream.readableFlowing !== undefined) stream.on('resume', keep);
}

/** Destroys a stream. As under `for await`, a request that a server has received keeps its socket for the response. */
function destroy(stream: NodeStream): void {
  const message = stream as { socket?: unknown; httpVersionMajor?: number; method?: unknown };
  if (message.httpVersionMajor === 1 && typeof message.method === 'string') message.socket = null;
  stream.destroy!();
}

/** Closes what has no `destroy()`. A `readline` interface would emit `close` again for a second call. */
function close(stream: NodeStream): unknown {
  return isReadline(stream) && stream.closed ? undefined : stream.close?.();
}

function nodeReaderOf(stream: NodeStream): NativeReader {
  // An error that comes before the first read would end the process. The iterator reports it.
  stream.on('error', ignore);
  whenFlowing(stream, () => stream.on('readable', ignore));
  const wasSpent = stream.destroy ? stream.readableEnded === true : stream.closed === true;
  // readline drops the lines that come before this call.
  const iterator = stream[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    // An empty stream may end by itself while it waits.
    isSpent: () => wasSpent || (stream.readableEnded === true && stream.readableDidRead !== false),
    // A stream that is made from a generator, as by `map()`, closes only after the read that it has begun.
    mayHang: () => stream._readableState?.reading === true,
    finish() {
      // An interface whose input has failed does not close itself.
      if (isReadline(stream)) close(stream);
      return closingOf(stream);
    },
    async return() {
      // The iterator alone closes nothing before its first read, or while one is pending.
      const closing = stream.destroy ? destroy(stream) : close(stream);
      await Promise.all([closing, iterator.return?.(), closingOf(stream)]);
      return DONE;
    },
  };
}
