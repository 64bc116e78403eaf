import { ClosedGeneratorException } from '../../../core/exceptions/ClosedGeneratorException';
import { Exception } from '../../../core/exceptions/Exception';
import type { Rewinding } from '../../../core/internal/rewinding';
import { type Closing, AsyncCursor } from '../../core/internal/AsyncCursor';
import { type Poll, Wait } from '../../core/internal/Wait';
import { type Link, AsyncSharedBuffer } from '../../decorators/internal/AsyncSharedBuffer';

/** One pass over a cursor for several readers. It starts when the first reads, and the last to stop releases it. */
export class AsyncTee {
  readonly #open: () => AsyncCursor;
  #source: AsyncCursor | undefined;
  #buffer: AsyncSharedBuffer | undefined;
  /** The outlets that have not stopped. */
  readonly #outlets = new Set<AsyncOutlet>();

  constructor(open: () => AsyncCursor) {
    this.#open = open;
  }

  /** A new reader. All are made before the first read. */
  outlet(): AsyncOutlet {
    const outlet = new AsyncOutlet(this);
    this.#outlets.add(outlet);
    return outlet;
  }

  start(): AsyncSharedBuffer {
    if (this.#buffer) return this.#buffer;
    (this.#source = this.#open()).restart();
    this.#buffer = new AsyncSharedBuffer(this.#source);
    for (const outlet of this.#outlets) outlet.link = this.#buffer.last;
    return this.#buffer;
  }

  leave(outlet: AsyncOutlet, isUrgent: boolean): Closing {
    const isLast = this.#outlets.delete(outlet) && this.#outlets.size === 0;
    // After a failure the others need only the buffer.
    return isLast || this.#buffer?.failure ? (this.#source ??= this.#open()).release(isUrgent) : undefined;
  }
}

/** One of the readers of a tee. Like a generator it has one pass, and the end of a loop closes it. */
export class AsyncOutlet extends AsyncCursor {
  /** The link of the current element. */
  link: Link | undefined;
  #reads = 0;
  #isRestarting = false;
  #isClosed = false;

  constructor(private readonly tee: AsyncTee) {
    super();
  }

  override restart(): void {
    this.#isRestarting = true;
  }

  read(): Poll {
    const isRestarting = this.#isRestarting;
    this.#isRestarting = false;
    if (this.#isClosed || (isRestarting && this.#reads > 1)) {
      const Failure = this.#isClosed ? ClosedGeneratorException : Exception;
      throw new Failure('A branch of tee(), or a source that zip() reads twice, has one pass; make a new chain');
    }
    if (isRestarting && this.#reads === 1) return this.valid;
    const buffer = this.tee.start();
    const next = buffer.after(this.link!);
    if (next instanceof Wait) return this.miss(next);
    this.#reads++;
    if (next) this.link = next;
    return next ? this.hold(next.value, next.key) : this.miss(false);
  }

  rewinding(): Rewinding {
    return 'refuses';
  }

  release(isUrgent: boolean): Closing {
    this.#isClosed = true;
    this.valid = false;
    this.wait = this.link = undefined;
    return this.tee.leave(this, isUrgent);
  }
}
