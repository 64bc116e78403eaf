// Streams as native iterators that can be closed at any time. They are known by their methods, since this entry imports
// nothing from Node.

import { hasMethod } from '../../../core/guards';
import { ignore } from '../../core/internal/Wait';

interface WebStream {
  getReader(): { read(): Promise<IteratorResult<unknown>>; cancel(): Promise<void>; releaseLock(): void };
}

/** A `Readable`, or a `readline` interface. */
interface NodeStream extends AsyncIterable<unknown> {
  readonly closed?: boolean;
  readonly destroyed?: boolean;
  readonly readableEnded?: boolean;
  readonly _readableState?: { emitClose?: boolean };
  on(event: string, listener: () => void): unknown;
  destroy?(): unknown;
  close?(): unknown;
}

/** A native iterator, with what a stream adds. */
export interface NativeReader extends AsyncIterator<unknown> {
  /** Whether somebody else has read it to its end. */
  isSpent?(): boolean;
  /** Tidies up after the last element, or an error. */
  finish?(): Promise<unknown> | undefined;
}

/** Whether it has one pass, though it gives a new iterator whenever it is asked. */
export function isStream(source: unknown): boolean {
  return hasMethod(source, 'getReader') || (hasMethod(source, 'on') && hasMethod(source, Symbol.asyncIterator));
}

// The stream's own iterator would make `return()` wait for a read that hangs, and Safari's has none.
function webReaderOf(stream: WebStream): NativeReader {
  const reader = stream.getReader();
  const finish = (): undefined => void reader.releaseLock();
  return {
    next: () => reader.read(),
    finish,
    async return() {
      // A stream that has failed is closed already.
      await reader.cancel().catch(ignore).finally(finish);
      return { done: true, value: undefined };
    },
  };
}

function closingOf(stream: NodeStream): Promise<void> | undefined {
  const willClose = stream.destroyed && stream.closed === false && stream._readableState?.emitClose !== false;
  return willClose ? new Promise((resolve) => stream.on('close', resolve)) : undefined;
}

function nodeReaderOf(stream: NodeStream): NativeReader {
  // An error that comes before the first read would end the process. The iterator reports it.
  stream.on('error', ignore);
  const wasClosed = !stream.destroy && stream.closed === true;
  // readline drops the lines that come before this call.
  const iterator = stream[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    isSpent: () => wasClosed || stream.readableEnded === true,
    finish: () => closingOf(stream),
    async return() {
      // The iterator alone closes nothing before its first read, or while one is pending.
      if (stream.destroy) stream.destroy();
      else stream.close?.();
      await Promise.all([iterator.return?.(), closingOf(stream)]);
      return { done: true, value: undefined };
    },
  };
}

/** Locks a web stream, or starts listening to a Node stream. It reads nothing. */
export function readerOf(stream: object): NativeReader {
  return hasMethod(stream, 'getReader') ? webReaderOf(stream as WebStream) : nodeReaderOf(stream as NodeStream);
}
