import { Socket } from 'node:net';
import { orFalse } from '../paths/paths';
import { writeAll } from './blockingIo';

/** A write that waits in a Node stream. */
interface QueuedWrite {
  chunk: string | Uint8Array;
  encoding: BufferEncoding;
}

/** Node has no public way to make a pipe block, to see what waits in a stream, or to tell that the process is ending. */
type NodePipe = Socket & { _handle?: { setBlocking?(blocks: boolean): void }; writableBuffer?: QueuedWrite[] };
const isExiting = (): boolean => (process as { _exiting?: boolean })._exiting === true;

const bytesOf = ({ chunk, encoding }: QueuedWrite): Uint8Array =>
  typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;

/**
 * Writes to the standard output or error, in order with `console.log()`. When a pipe is full, Node queues what the
 * program prints, and a write straight to the descriptor would overtake that.
 */
export class StandardOutput {
  readonly #descriptor: number;
  /** Node's stream, if that is on a pipe or a socket. On a file or a terminal it queues nothing. */
  readonly #pipe: NodePipe | undefined;

  constructor(descriptor: number) {
    this.#descriptor = descriptor;
    const stream = descriptor === 1 ? process.stdout : process.stderr;
    if (stream instanceof Socket && !stream.isTTY) this.#pipe = stream;
    // From now on Node waits for the reader too, so that no queue forms.
    this.#pipe?._handle?.setBlocking?.(true);
  }

  write(bytes: Uint8Array): void {
    const pipe = this.#pipe;
    if (pipe?.writable && pipe.writableLength) {
      if (!isExiting()) return this.#joinQueue(pipe, bytes);
      this.#writeQueue(pipe);
    }
    writeAll(this.#descriptor, bytes, null);
  }

  /** A queue that has formed already moves only with the event loop, so the bytes have to wait in it. */
  #joinQueue(pipe: NodePipe, bytes: Uint8Array): void {
    if (pipe._writev) {
      // Each write leaves the queue whole, so that at exit it has either been written or is still there.
      pipe._writev = undefined;
      pipe._write = (chunk: QueuedWrite['chunk'], encoding, done) => {
        try {
          writeAll(this.#descriptor, bytesOf({ chunk, encoding }), null);
        } catch (error) {
          return done(error as Error);
        }
        done();
      };
      process.once('exit', () => orFalse(() => this.#writeQueue(pipe)));
    }
    // A copy, since the caller may use its buffer again.
    pipe.write(Buffer.from(bytes));
  }

  /** Writes what Node would drop at exit. */
  #writeQueue(pipe: NodePipe): void {
    for (const queued of pipe.writableBuffer ?? []) {
      writeAll(this.#descriptor, bytesOf(queued), null);
      queued.chunk = Buffer.alloc(0);
    }
  }
}
