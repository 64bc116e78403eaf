import { once } from 'node:events';
import { type AsyncCursor, pull } from '../../../async/core/internal/AsyncCursor';
import { startLoop } from '../../../async/core/internal/AsyncLoop';
import { asyncCursorOf } from '../../../async/core/internal/AsyncMethodCursor';
import { consume } from '../../../async/core/internal/moves';
import { briefly } from '../../../async/core/internal/ownership';
import { ignore, type Poll, settle, type Task } from '../../../async/core/internal/Wait';
import { AsyncAbortCursor } from '../../../async/fluent/internal/AsyncAbortCursor';
import { admit, openAsync } from '../../../async/sources/toAsyncIterator';
import { UnexpectedValueException } from '../../../core/exceptions/UnexpectedValueException';
import { hasMethod } from '../../../core/guards';
import { requireRecord } from '../../records/columns';
import { RecordWriter } from '../../records/RecordWriter';
import { asksForBom, codecFor } from '../../text/labels';
import { Batches } from './Batches';
import { FileSink } from './FileSink';
import { checkOptions, WHERE, type WriteRecordsAsyncOptions } from './options';
import type { Sink } from './Sink';
import { sinkFor } from './sinkFor';
import { watchSource } from './watchSource';

/** The streams that have been given text, so that a second job puts no byte-order mark in the middle of one. */
const begunStreams = new WeakSet<object>();

/** One call of `writeRecordsAsync()`. It owns the source and the destination, and closes both however it ends. */
export class WritingJob {
  /** Aborted when writing fails, which releases the source even if that is idle. */
  readonly #controller = new AbortController();
  /** The same as `signal.aborted`, which is slow to ask for each record. */
  #hasFailed = false;
  #sink: Sink | undefined;
  #batches: Batches | undefined;
  /** What the source's `getHeader()` last gave, once awaited. */
  #header: unknown;

  constructor(
    private readonly destination: unknown,
    private readonly source: object,
    private options: WriteRecordsAsyncOptions,
  ) {}

  async run(): Promise<number> {
    let stopWatching = ignore;
    try {
      const cursor = this.#takeBothSides();
      stopWatching = watchSource(this.source, this.#fail);
      const count = await consume(cursor, this.#copy(cursor));
      await Promise.race([this.#finish(), this.#failure()]);
      return count;
    } catch (error) {
      await this.#abort(error);
      throw error;
    } finally {
      stopWatching();
    }
  }

  async #finish(): Promise<void> {
    await this.#batches!.flush();
    await this.#sink!.close(this.options.end!);
  }

  /** Rejects when either side has failed. */
  async #failure(): Promise<never> {
    const { signal } = this.#controller;
    if (!signal.aborted) await once(signal, 'abort');
    throw signal.reason;
  }

  /** Whether the destination was given by name, as the standard output may be too. */
  get #isPath(): boolean {
    return this.#sink instanceof FileSink || typeof this.destination === 'string';
  }

  readonly #fail = (error: unknown): void => {
    this.#hasFailed = true;
    this.#controller.abort(error);
  };

  /** Gives the source's cursor. A bad destination is reported through it, so that the source is released. */
  #takeBothSides(): AsyncAbortCursor {
    try {
      this.#sink = sinkFor(this.destination, this.options?.append === true, this.#fail);
    } catch (error) {
      this.#fail(error);
    }
    const cursor = asyncCursorOf(openAsync(admit(this.source, `${WHERE}: source`)));
    startLoop(cursor, 'values');
    return new AsyncAbortCursor(cursor, this.#controller.signal, () => []);
  }

  *#copy(cursor: AsyncAbortCursor): Task<number> {
    const { signal } = this.#controller;
    signal.throwIfAborted();
    this.options = checkOptions(this.options, this.#isPath);
    const { header, writeHeader } = this.options;
    const headerSource = hasMethod(this.source, 'getHeader') ? { getHeader: () => this.#header } : {};
    const writer = new RecordWriter(WHERE, headerSource, this.options);
    const batches = yield* settle(this.#open(writer));
    // Nothing is sent before this, since the first record decides how the header is quoted.
    const hasRecords = yield* pull(cursor);
    if (!header && (hasRecords || writeHeader !== false)) yield* settle(this.#askForHeader());
    signal.throwIfAborted();
    if (hasRecords) requireRecord(WHERE, cursor.value, 0);
    yield* settle(this.#sink!.begin?.());
    if (hasRecords) yield* settle(Promise.race([this.#addAll(cursor.source, writer, batches), this.#failure()]));
    signal.throwIfAborted();
    writer.end();
    return writer.count;
  }

  /** Adds the current record and all after it. It reads under the abort cursor, which costs two promises a record. */
  async #addAll(source: AsyncCursor, writer: RecordWriter, batches: Batches): Promise<void> {
    for (let found: Poll = true; found; found = !this.#hasFailed && source.read(true)) {
      if (found !== true) {
        batches.sendSoon();
        try {
          found.end(await found.promise, false);
        } catch (error) {
          found.end(error, true);
        }
        continue;
      }
      try {
        writer.add(source.value);
      } catch (error) {
        if (!(error instanceof UnexpectedValueException)) throw error;
        // The advice for an unknown name depends on whether the source's header has grown.
        await this.#askForHeader();
        writer.add(source.value);
      }
      if (writer.isFull) await batches.send();
    }
  }

  async #askForHeader(): Promise<void> {
    const { source } = this;
    if (hasMethod(source, 'getHeader') && !source.getHeader.length) this.#header = await source.getHeader();
  }

  async #open(writer: RecordWriter): Promise<Batches> {
    const sink = this.#sink!;
    const contents = await sink.open(this.options.encoding, this.options.separator);
    writer.start(contents?.earlier);
    return (this.#batches = new Batches(writer, contents?.encode ?? this.#encoderFromStart(sink), sink, this.#fail));
  }

  /** Encodes for a destination that has no text of its own to go by. */
  #encoderFromStart(sink: Sink): (text: string) => Uint8Array {
    const { encoding = 'utf-8' } = this.options;
    const codec = codecFor(encoding);
    // A file starts afresh with each sink.
    const stream = sink.stream ?? sink;
    return (text) => {
      const needsBom = !begunStreams.has(stream) && asksForBom(encoding);
      const bytes = codec.encode(needsBom ? `\ufeff${text}` : text, sink.name);
      begunStreams.add(stream);
      return bytes;
    };
  }

  /** Writes the records that came before the failure, and closes the destination. Later errors are dropped. */
  async #abort(error: unknown): Promise<void> {
    const sink = this.#sink;
    if (!sink) return;
    const waitFor = (step: Promise<void>): Promise<unknown> => (sink.mayStall ? briefly(step) : step).catch(ignore);
    if (this.#batches)
      await waitFor(
        this.#batches
          .flush()
          .catch(ignore)
          .then(() => sink.flush?.()),
      );
    await waitFor(sink.abort(error));
  }
}
