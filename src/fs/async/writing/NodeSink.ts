import { finished, type Writable } from 'node:stream';
import { ignore } from '../../../async/core/internal/Wait';
import { endedEarly, type FailureListener, type Sink, STREAM_NAME } from './Sink';

/** Node keeps these open for the whole process. Asking for `process.stdout` would create it, so `fd` comes first. */
function isStandard(stream: Writable & { fd?: unknown }): boolean {
  return (stream.fd === 1 && stream === process.stdout) || (stream.fd === 2 && stream === process.stderr);
}

/** Writes to a Node `Writable`, or to an HTTP message, which only acts like one. */
export class NodeSink implements Sink {
  readonly name = STREAM_NAME;
  readonly mayStall = true;
  readonly stream: Writable;
  readonly #onFailure: FailureListener;
  /** Resolves when the stream has finished, failed or closed. It emits no `error` after that. */
  readonly #over: Promise<void>;
  #stopWatching = ignore;
  #failure: Error | undefined;
  #isEnding = false;
  #hasFinished = false;
  #needsDrain = false;
  #pendingWrites = 0;
  #wake = ignore;

  constructor(stream: Writable, onFailure: FailureListener) {
    this.stream = stream;
    this.#onFailure = onFailure;
    this.#over = new Promise((resolve) => {
      this.#stopWatching = finished(stream, { readable: false }, (error) => {
        if (error || !this.#isEnding) this.#fail(error ?? endedEarly());
        else this.#hasFinished = true;
        this.#wake();
        resolve();
      });
    });
    stream.on('drain', this.#onDrain);
  }

  // eslint-disable-next-line @typescript-eslint/require-await -- A failure has to be a rejection.
  async open(): Promise<undefined> {
    this.#requireOpen();
  }

  async write(bytes: Uint8Array): Promise<void> {
    this.#requireOpen();
    this.#pendingWrites++;
    this.#needsDrain = !this.stream.write(bytes, this.#onWritten);
    await this.#until(() => !this.#needsDrain);
  }

  flush(): Promise<void> {
    const stream = this.stream;
    // Middleware that replaces `write()` may drop the callback, so an empty buffer counts too.
    return this.#until(() => !this.#pendingWrites || (!stream.writableLength && Object.hasOwn(stream, 'write')));
  }

  async close(endsStream: boolean): Promise<void> {
    const stream = this.stream;
    this.#requireOpen();
    if (endsStream && !isStandard(stream)) {
      this.#isEnding = true;
      stream.end();
      await this.#until(() => this.#hasFinished);
    } else {
      await this.flush();
    }
    this.#letGo();
  }

  async abort(error: unknown): Promise<void> {
    const stream = this.stream;
    // What somebody else has ended is theirs, and may still be on its way.
    const isOurs = !isStandard(stream) && (this.#isEnding || !stream.writableEnded);
    if (isOurs) stream.destroy(error instanceof Error ? error : new Error('The source failed', { cause: error }));
    if (isOurs || stream.errored) await this.#over;
    this.#letGo();
  }

  #requireOpen(): void {
    const stream = this.stream;
    if (stream.writableEnded || stream.destroyed) this.#fail(stream.errored ?? endedEarly());
    if (this.#failure) throw this.#failure;
  }

  async #until(isDone: () => boolean): Promise<void> {
    while (!this.#failure && !isDone()) await new Promise<void>((wake) => (this.#wake = wake));
    if (this.#failure) throw this.#failure;
  }

  readonly #onDrain = (): void => {
    this.#needsDrain = false;
    this.#wake();
  };

  readonly #onWritten = (error?: Error | null): void => {
    this.#pendingWrites--;
    if (error) this.#fail(this.stream.errored ?? error);
    this.#wake();
  };

  #fail(error: Error): void {
    this.#onFailure((this.#failure ??= error));
  }

  #letGo(): void {
    this.#stopWatching();
    this.stream.off('drain', this.#onDrain);
  }
}
