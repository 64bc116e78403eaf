import {
  isBroken,
  mayRewind,
  noteResumed,
  pairOf,
  refusal,
  type RefusalWords,
  type RunState,
  type RunStatus,
  takeKey,
} from '../../../core/conversion/internal/generatorRules';
import { mustBe } from '../../../core/internal/checks';
import { hasMethod, type Members } from '../../../core/guards';
import type { Rewinding } from '../../../core/internal/rewinding';
import { type Closing, AsyncCursor } from '../../core/internal/AsyncCursor';
import { ignore, isThenable, overlap, type Poll, settle, type Task, until, Wait } from '../../core/internal/Wait';
import { isStream, readerOf, type NativeReader } from './streams';
import { briefly, type ReleaseReason } from '../../core/internal/ownership';

const WORDS: RefusalWords = {
  subject: 'an async generator or stream',
  toContinue: 'wrap it in an AsyncNoRewindIterator to go on after a loop that ends early',
  toReread: 'to read it again, make a new one in the getIterator() of an aggregate',
};

const newRun = (): RunState => ({ progress: 'unstarted', status: 'open', nextKey: 0 });

/**
 * Reads an async iterable. Each pass asks it for an iterator. If that is the one it had before, or the source is a
 * stream, PHP's rules for generators apply.
 */
export class AsyncNativeCursor extends AsyncCursor {
  /** Unset for a source that is known to have one pass. */
  readonly #iterable: AsyncIterable<unknown> | undefined;
  #native: NativeReader | undefined;
  #run = newRun();
  #isRestarting = false;
  /** Whether the wait is for an element that is a promise. */
  #awaitsElement = false;
  #closing: Closing;

  constructor(source: AsyncIterable<unknown> | AsyncIterator<unknown>) {
    super();
    if (isStream(source)) this.#native = readerOf(source);
    else if (!(Symbol.asyncIterator in source)) this.#native = source;
    else {
      if (hasMethod(source, 'next')) this.#native = source[Symbol.asyncIterator]();
      if ((this.#native as unknown) !== source) this.#iterable = source;
    }
  }

  /** As in PHP, a new loop or decorator over a generator that has finished is refused. */
  requireUnfinished(): void {
    if (this.#run.status !== 'open' && !this.#iterable) throw refusal(this.#run, WORDS);
  }

  override restart(): void {
    const { valid } = this;
    super.restart();
    this.valid = valid;
    this.#isRestarting = true;
  }

  read(): Poll {
    if (this.task === undefined && !this.#isRestarting && this.#run.progress !== 'unstarted') return this.#advance();
    return this.resume(this.task ?? this.#start(this.valid));
  }

  rewinding(): Rewinding {
    return this.#iterable ? 'reopens' : 'refuses';
  }

  release(reason: ReleaseReason): Closing {
    const native = this.#native;
    this.wait = undefined;
    if (this.#run.status === 'open' && native?.return) {
      this.#run.status = 'closed';
      this.valid = false;
      this.#closing = this.#stop(native, reason);
    }
    const closing = this.#closing;
    // Whoever comes later waits too, but is not told of a failure again.
    this.#closing = closing?.catch(ignore);
    return closing;
  }

  /** Tells the iterator to close, and gives as much of a wait for that as cannot hang. */
  #stop(native: NativeReader, reason: ReleaseReason): Closing {
    const isReading = this.ownWait?.isPending === true && !this.#awaitsElement;
    const mayHang = isReading || native.mayHang?.();
    const closing = Promise.resolve(native.return!());
    const isGenerator = (native as unknown as Members)?.[Symbol.toStringTag] === 'AsyncGenerator';
    // A generator runs `return()` only after the pending read, which may never end.
    if (isReading && (isGenerator || reason === 'aborted')) return void closing.catch(ignore);
    return mayHang || (reason === 'aborted' && !isGenerator) ? briefly(closing) : closing;
  }

  /** A `rewind()`, or a `next()` that comes before any. */
  *#start(wasValid: boolean): Task<boolean> {
    const isRewind = this.#isRestarting;
    this.#isRestarting = false;
    const native: NativeReader = this.#iterable?.[Symbol.asyncIterator]() ?? this.#native!;
    if (native !== this.#native) {
      yield* settle(this.release('aborted'));
      this.#native = native;
      this.#run = newRun();
      this.ownWait = this.#closing = undefined;
    }
    const run = this.#run;
    if (run.progress === 'unstarted' && native.isSpent?.()) run.status = 'returned';
    if (run.progress !== 'unstarted' || run.status !== 'open') {
      // Two cases that a synchronous generator lacks are refused too: a first element that was a promise and rejected,
      // and a stream that has ended, even an empty one.
      const isAtStart = run.status === 'open' ? wasValid : !native.finish;
      if (!mayRewind(run) || !isAtStart) throw refusal(run, WORDS);
      return wasValid;
    }
    const advance = (): Poll => this.#advance();
    return (yield* until(advance)) && (isRewind || (yield* until(advance)));
  }

  /** Calls the iterator's `next()` and gives a wait. Called again after that, it takes in the result. */
  #advance(): Poll {
    const run = this.#run;
    if (isBroken(run)) throw refusal(run, WORDS);
    const { ownWait } = this;
    if (ownWait?.isPending) throw overlap();
    if (ownWait === undefined) {
      this.valid = this.#awaitsElement = false;
      if (run.status !== 'open') return false;
      noteResumed(run);
    } else if (this.#awaitsElement) return this.hold(this.takeResult(), this.element.key);
    let result: unknown;
    try {
      if (ownWait === undefined) return (this.wait = this.ownWait = new Wait(this.#native!.next()));
      this.ownWait = undefined;
      result = ownWait.take();
    } catch (error) {
      this.#finish('threw');
      throw error;
    }
    if (typeof result === 'object' && result !== null) return this.#record(result as IteratorResult<unknown>);
    throw new TypeError(mustBe('The result of next()', 'an object', result));
  }

  #record({ done, value }: IteratorResult<unknown, unknown>): Poll {
    if (done) return this.#finish('returned');
    const pair = pairOf(value);
    const element = pair ? pair.value : value;
    this.element.key = takeKey(this.#run, pair);
    this.element.value = element;
    if (!isThenable(element)) return (this.valid = true);
    this.#awaitsElement = true;
    return this.waitFor(element);
  }

  #finish(status: RunStatus): false {
    this.#run.status = status;
    this.#closing = this.#native!.finish?.();
    return false;
  }
}
