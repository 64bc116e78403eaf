import { ignore } from '../../../async/core/internal/Wait';
import { endedEarly, type FailureListener, type Sink, STREAM_NAME } from './Sink';

/** What is used of a web stream's writer. */
interface WebWriter {
  readonly closed: Promise<unknown>;
  write(bytes: Uint8Array): Promise<unknown>;
  close(): Promise<unknown>;
  abort(reason: unknown): Promise<unknown>;
  releaseLock(): void;
}

/** Writes to a web `WritableStream`, which is locked until the end. */
export class WebSink implements Sink {
  readonly name = STREAM_NAME;
  readonly mayStall = true;
  readonly #writer: WebWriter;
  #isClosing = false;

  constructor(
    readonly stream: { getWriter(): unknown },
    onFailure: FailureListener,
  ) {
    this.#writer = stream.getWriter() as WebWriter;
    this.#writer.closed.then(() => this.#isClosing || onFailure(endedEarly()), onFailure);
  }

  open(): Promise<undefined> {
    return Promise.resolve(undefined);
  }

  async write(bytes: Uint8Array): Promise<void> {
    // A byte stream may take over the whole buffer, which a small `Buffer` shares with others.
    await this.#writer.write(new Uint8Array(bytes));
  }

  async close(endsStream: boolean): Promise<void> {
    this.#isClosing = true;
    if (endsStream) await this.#writer.close();
    this.#writer.releaseLock();
  }

  async abort(error: unknown): Promise<void> {
    // This waits for a write that is under way, so the lock goes first.
    const aborting = this.#writer.abort(error).catch(ignore);
    this.#writer.releaseLock();
    await aborting;
  }
}
