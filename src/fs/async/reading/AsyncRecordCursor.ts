import type { Closing } from '../../../async/core/internal/AsyncCursor';
import { AsyncOuterCursor } from '../../../async/core/internal/AsyncOuterCursor';
import { releaseAndThrow } from '../../../async/core/internal/closing';
import type { ReleaseReason } from '../../../async/core/internal/ownership';
import { ignore, perform, type Poll, until, Wait } from '../../../async/core/internal/Wait';
import { LogicException } from '../../../core/exceptions/LogicException';
import { splitAtCr } from '../../records/crLines';
import { headReader } from '../../records/head';
import type { ReadRecordsOptions } from '../../records/options';
import { SAMPLE_LINES, textSourceOf } from '../../records/PeekableLines';
import { type Table, tableOf } from '../../records/readRecords';
import { endsInQuote, type Syntax } from '../../records/rows';
import type { Input } from './input';
import { StreamLines } from './StreamLines';
import { StreamText } from './StreamText';

/** One pass over the records. Its header is read apart from them, since `getHeader()` may ask for that first. */
class RecordPass {
  readonly stream: StreamText;
  readonly lines: StreamLines;
  /** Set once the header has been asked for. */
  opening: Promise<Table> | undefined;
  table: Table | undefined;
  syntax: Syntax | undefined;
  /** Whether a loop or a `rewind()` has taken it. */
  isTaken = false;
  isReleased = false;
  key = 0;

  constructor(input: Input) {
    this.stream = new StreamText(input);
    this.lines = new StreamLines(splitAtCr(textSourceOf(this.stream.text)));
  }

  /** Before the syntax is known, any line may end the row; but a row of very many lines is not tried after each. */
  readonly staysOpen = (line: string): boolean =>
    this.syntax ? endsInQuote(line, this.syntax) : this.lines.rowLength > SAMPLE_LINES;

  readonly readRecord = (): Record<string, string> | undefined => {
    this.lines.finishRow(this.staysOpen);
    return this.table!.read();
  };
}

/** Makes records of the chunks of an input. */
export class AsyncRecordCursor extends AsyncOuterCursor {
  #pass: RecordPass;
  /** The table of the latest loop that came as far as its header. */
  #lastTable: Table | undefined;

  constructor(
    private readonly input: Input,
    private readonly options: ReadRecordsOptions,
  ) {
    super(input.chunks);
    this.#pass = new RecordPass(input);
  }

  /** The names, for which it starts a pass if there has been none. The next loop goes on with that pass. */
  async names(): Promise<readonly string[]> {
    if (this.#lastTable) return this.#lastTable.names;
    if (this.#pass.table && !this.input.isPath) return this.#pass.table.names;
    if (this.#pass.isReleased) this.#pass = new RecordPass(this.input);
    const pass = this.#pass;
    if (!pass.opening && !pass.isTaken) super.restart();
    const { names } = await this.#open(pass).catch((error) => {
      if (pass.isTaken) throw error;
      return releaseAndThrow(this, error);
    });
    // A file can be opened again, so it is not left open for a loop that may never come.
    if (!pass.isTaken && this.input.isPath) await this.release('run ended');
    return names;
  }

  override restart(isByHand?: boolean): void {
    const { opening, isTaken, isReleased } = this.#pass;
    if (!opening || isTaken || isReleased) {
      super.restart(isByHand);
      this.#pass = new RecordPass(this.input);
    }
    this.#pass.isTaken = true;
  }

  override read(): Poll {
    const pass = this.#pass;
    this.valid = false;
    if (this.ownWait) this.takeResult();
    pass.isTaken = true;
    if (!pass.table) return this.waitFor(this.#open(pass));
    this.#lastTable = pass.table;
    const record = pass.stream.parse(this.source, pass.readRecord);
    return record instanceof Wait ? this.miss(record) : record !== undefined && this.hold(record, pass.key++);
  }

  // The elements are not those of the source, so it is told nothing about them.
  override setUnread(): void {}
  override willOpenElements(): void {}

  override release(reason: ReleaseReason): Closing {
    this.#pass.isReleased = true;
    return super.release(reason);
  }

  #open(pass: RecordPass): Promise<Table> {
    if (pass.opening) return pass.opening;
    const readHead = headReader(pass.lines, this.options);
    const step = (): Table => {
      pass.lines.finishRow(pass.staysOpen);
      const format = readHead();
      pass.syntax = format?.syntax;
      return (pass.table = tableOf(pass.lines, format, this.options));
    };
    const poll = (): Table | Wait => {
      if (pass === this.#pass && !pass.isReleased) return pass.stream.parse(this.source, step);
      throw new LogicException(`"${this.input.name}" was closed or rewound before its header had been read`);
    };
    (pass.opening = perform(until(poll))).catch(ignore);
    return pass.opening;
  }
}
