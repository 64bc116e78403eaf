import {
  isBroken,
  mayRewind,
  noteResumed,
  refusal,
  type RefusalWords,
  type RunState,
} from '../../../core/conversion/internal/generatorRules';
import type { Rewinding } from '../../../core/internal/rewinding';
import { TeeOutlets } from '../../../fluent/internal/rules/TeeOutlets';
import { type Closing, AsyncCursor } from '../../core/internal/AsyncCursor';
import { ignore, type Poll, Wait } from '../../core/internal/Wait';
import { type Link, AsyncSharedBuffer } from '../../decorators/internal/AsyncSharedBuffer';
import type { ReleaseReason } from '../../core/internal/ownership';

/** One pass over a cursor for several readers. It starts when the first of them reads. */
export class AsyncTee {
  readonly #open: () => AsyncCursor;
  #source: AsyncCursor | undefined;
  #buffer: AsyncSharedBuffer | undefined;
  /** The release of the source, once that has begun. */
  #closing: Closing;
  /** The outlets that are to be given the first link, when there is one. */
  readonly #waiting = new Set<AsyncOutlet>();
  readonly outlets = new TeeOutlets();

  constructor(open: () => AsyncCursor) {
    this.#open = open;
  }

  /** A new reader. All are made before the first read. */
  outlet(): AsyncOutlet {
    const outlet = new AsyncOutlet(this);
    this.outlets.add(outlet);
    this.#waiting.add(outlet);
    return outlet;
  }

  /** The buffer that the outlets read. The first call rewinds the source. */
  start(): AsyncSharedBuffer {
    if (this.#buffer) return this.#buffer;
    (this.#source = this.#open()).restart();
    this.#buffer = new AsyncSharedBuffer(this.#source);
    for (const outlet of this.#waiting) outlet.link = this.#buffer.last;
    this.#waiting.clear();
    return this.#buffer;
  }

  /** Notes that an outlet reads no more, and releases the source if that is due. */
  leave(outlet: AsyncOutlet, reason: ReleaseReason): Closing {
    this.#waiting.delete(outlet);
    this.outlets.stop(outlet);
    if (this.outlets.shouldRelease(this.#buffer))
      return (this.#closing = (this.#source ??= this.#open()).release(reason));
    // No loop settles before the source is closed, but an error in closing goes only to the one that began it.
    return reason === 'aborted' ? undefined : this.#closing?.catch(ignore);
  }
}

const WORDS: RefusalWords = {
  subject: 'an outlet of tee(), or a source that zip() reads twice,',
  toContinue: 'it has one pass, so make a new chain',
  toReread: 'it has one pass, so make a new chain',
};

/** One of the readers of a tee. Like a generator it has one pass, and the end of a loop closes it. */
class AsyncOutlet extends AsyncCursor {
  /** The link of the current element. */
  link: Link | undefined;
  readonly #run: RunState = { progress: 'unstarted', status: 'open', nextKey: 0 };
  #isRestarting = false;

  constructor(private readonly tee: AsyncTee) {
    super();
  }

  override restart(): void {
    this.#isRestarting = true;
  }

  read(): Poll {
    const isRestarting = this.#isRestarting;
    this.#isRestarting = false;
    const run = this.#run;
    if (isRestarting ? !mayRewind(run) : isBroken(run)) throw refusal(run, WORDS);
    if (isRestarting && run.progress === 'first') return this.valid;
    if (run.status === 'returned') return false;
    const buffer = this.tee.start();
    const next = buffer.after(this.link!);
    if (next instanceof Wait) return this.miss(next);
    noteResumed(run);
    if (next) this.link = next;
    else run.status = 'returned';
    return next ? this.hold(next.value, next.key) : this.miss(false);
  }

  rewinding(): Rewinding {
    return 'refuses';
  }

  release(reason: ReleaseReason): Closing {
    this.#run.status = 'closed';
    this.valid = false;
    this.wait = this.link = undefined;
    return this.tee.leave(this, reason);
  }
}
