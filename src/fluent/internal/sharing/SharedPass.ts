import { LogicException } from '../../../core/exceptions/LogicException';
import type { Iterator } from '../../../core/interfaces';
import { atOnce, isYes } from '../../../core/internal/checks';
import { type Link, SharedBuffer } from '../../../core/internal/SharedBuffer';

/**
 * One pass over a source that has a single cursor, from a rewind on, and who is reading it. A lone reader, the driver,
 * steps the source itself and leaves the buffer empty. Several readers get their elements through the buffer.
 */
export class SharedPass<Member> extends SharedBuffer {
  /** The readers that still need the source. */
  readonly readers: Member[] = [];
  /** The reader that has the cursor to itself, even if its loop has been left. */
  driver?: Member;
  /** How far the buffer has read. A pass is `overtaken` once a later one has taken the cursor. */
  phase: 'unstarted' | 'atFirst' | 'underWay' | 'overtaken' = 'unstarted';
  /** What to call just before another pass takes the cursor. */
  listeners?: (() => void)[];

  constructor(private readonly source: Iterator<unknown>) {
    super();
  }

  drop(reader: Member): void {
    const index = this.readers.indexOf(reader);
    if (index < 0) return;
    this.readers[index] = this.readers[this.readers.length - 1];
    this.readers.pop();
  }

  protected readSource(): Link | false {
    const { source } = this;
    if (this.phase === 'overtaken') throw cursorTaken(source);
    const isFirst = this.phase === 'unstarted';
    if (isFirst) atOnce(source.rewind(), 'rewind()');
    else atOnce(source.next(), 'next()');
    const isValid = isYes(source.valid(), 'valid()');
    this.phase = isFirst && isValid ? 'atFirst' : 'underWay';
    return isValid && this.append(source.current(), source.key());
  }
}

/** The error for a branch that needs a cursor which another has moved. */
export function cursorTaken(source: object): LogicException {
  return new LogicException(
    `A fluent chain was started again while it was reading its ${source.constructor.name}, which has one cursor; ` +
      'give each use a source of its own, or read it once with toArray()',
  );
}
