import type { Callback } from '../../../core/internal/Cursor';
import type { Closing, AsyncCursor } from '../../core/internal/AsyncCursor';
import { AsyncOuterCursor } from '../../core/internal/AsyncOuterCursor';
import { isThenable, overlap, type Poll, Wait } from '../../core/internal/Wait';

/** One call of the callback, or a failure of the source. They are queued in the order of the elements. */
interface PoolCall {
  state: 'running' | 'done' | 'failed';
  result: unknown;
  readonly key: unknown;
}

/** The state of one pass. A callback that outlives its pass writes to the old state, and so cannot disturb the next. */
class PoolState {
  readonly calls = new Set<PoolCall>();
  running = 0;
  /** The failures that have yet to be reported. Until they have, no call starts. */
  failures = 0;
  hasEnded = false;
  /** Whether reading ahead is stopped until the next read. */
  isHalted = false;
  isReading = false;
  wake: (() => void) | undefined;
}

/** Maps with several callbacks running at once, and gives the results in order. */
export class AsyncPoolCursor extends AsyncOuterCursor {
  /**
   * How many calls may be queued, running or finished. It exceeds the concurrency so that one slow call does not hold
   * up the rest.
   */
  readonly #room: number;
  #pass = new PoolState();

  /** @param keepsResults - Without it there are no elements, and a call that has succeeded takes no room. */
  constructor(
    source: AsyncCursor,
    private readonly callback: Callback,
    private readonly concurrency: number,
    private readonly keepsResults: boolean,
  ) {
    super(source);
    this.#room = Math.max(32, 8 * concurrency);
  }

  override restart(): void {
    this.#pass.isHalted = true;
    super.restart();
    this.#pass = new PoolState();
  }

  override read(): Poll {
    if (this.wait?.isPending) throw overlap();
    const pass = this.#pass;
    this.valid = pass.isHalted = false;
    this.#fill(pass);
    const [head] = pass.calls;
    if (!head && pass.hasEnded) return false;
    if (!head || head.state === 'running') return this.miss(new Wait(new Promise<void>((wake) => (pass.wake = wake))));
    pass.calls.delete(head);
    if (head.state === 'done') return this.hold(head.result, head.key);
    pass.failures--;
    pass.isHalted = true;
    throw head.result;
  }

  override setUnread(): void {}

  override halt(): void {
    this.#pass.isHalted = true;
    super.halt();
  }

  override release(isUrgent: boolean): Closing {
    this.#pass.isHalted = true;
    return super.release(isUrgent);
  }

  /** Starts as many calls as may run. */
  #fill(pass: PoolState): void {
    const { source } = this;
    while (
      !(pass.hasEnded || pass.failures || pass.isHalted || pass.isReading) &&
      pass.running < this.concurrency &&
      pass.calls.size < this.#room
    ) {
      try {
        const found = source.read(true);
        if (found === true) this.#call(pass);
        else if (found === false) pass.hasEnded = true;
        else {
          pass.isReading = true;
          found.listen(() => ((pass.isReading = false), this.#proceed(pass)));
        }
      } catch (error) {
        pass.calls.add({ state: 'failed', result: error, key: null });
        pass.failures++;
      }
    }
  }

  #call(pass: PoolState): void {
    const { callback, source } = this;
    const result = callback(source.value, source.key);
    const call: PoolCall = { state: 'running', result, key: source.key };
    pass.calls.add(call);
    pass.running++;
    if (!isThenable(result)) return this.#finish(pass, call, 'done', result);
    Promise.resolve(result).then(
      (value) => (this.#finish(pass, call, 'done', value), this.#proceed(pass)),
      (error) => (this.#finish(pass, call, 'failed', error), this.#proceed(pass)),
    );
  }

  #finish(pass: PoolState, call: PoolCall, state: PoolCall['state'], result: unknown): void {
    pass.running--;
    call.state = state;
    call.result = result;
    if (state === 'failed') pass.failures++;
    else if (!this.keepsResults) pass.calls.delete(call);
  }

  /** After a call or a read has settled: starts more calls, and wakes the reader if its result is there. */
  #proceed(pass: PoolState): void {
    this.#fill(pass);
    const [head] = pass.calls;
    if (head ? head.state !== 'running' : pass.hasEnded) pass.wake?.();
  }
}
