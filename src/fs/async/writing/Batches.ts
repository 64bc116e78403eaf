import { setImmediate as nextTurn } from 'node:timers/promises';
import { ignore } from '../../../async/core/internal/Wait';
import type { RecordWriter } from '../../records/RecordWriter';
import type { FailureListener, Sink } from './Sink';

/** Takes the lines of a `RecordWriter` to a sink. One batch is written while the next is gathered, and no more. */
export class Batches {
  /** The latest write. Once one has failed, all later ones fail with it, so no record follows a gap. */
  #writing: Promise<void> = Promise.resolve();
  #isDue = false;

  constructor(
    private readonly writer: RecordWriter,
    private readonly encode: (text: string) => Uint8Array,
    private readonly sink: Sink,
    private readonly onFailure: FailureListener,
  ) {}

  /** Sends a full batch, and settles when there is room for the next. Other work gets a turn in between. */
  async send(): Promise<void> {
    await this.#writing;
    void this.flush();
    await nextTurn();
  }

  /** Sends what there is, once the event loop and the sink have time for it. A source that is ready keeps its batches. */
  sendSoon(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    nextTurn()
      .then(() => this.#writing)
      .then(() => void (this.#isDue && this.flush()), ignore);
  }

  /** Settles when the sink has taken all lines so far. */
  flush(): Promise<void> {
    this.#isDue = false;
    this.#writing = this.#writing.then(async () => {
      for (const bytes of this.writer.take(this.encode)) await this.sink.write(bytes);
    });
    this.#writing.catch(this.onFailure);
    return this.#writing;
  }
}
