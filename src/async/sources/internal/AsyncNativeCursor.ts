import { mustBe } from '../../../core/internal/checks';
import { ClosedGeneratorException } from '../../../core/exceptions/ClosedGeneratorException';
import { Exception } from '../../../core/exceptions/Exception';
import { hasMethod } from '../../../core/guards';
import type { Keyed } from '../../../core/keyed';
import type { Rewinding } from '../../../core/internal/rewinding';
import { KEYED } from '../../../core/internal/symbols';
import { type Closing, AsyncCursor } from '../../core/internal/AsyncCursor';
import { ignore, isThenable, overlap, type Poll, settle, type Task, until, Wait } from '../../core/internal/Wait';
import { isStream, readerOf, type NativeReader } from './streams';

const REFUSALS = {
  open: 'Cannot rewind an async generator or stream that has gone past its first element',
  returned: 'Cannot traverse an async generator or stream that has already run to its end',
  threw: 'Cannot traverse an async generator or stream that has thrown an error',
  closed: 'Cannot read an async generator or stream that was closed',
};

type Phase = keyof typeof REFUSALS;

/**
 * Reads an async iterable. Each pass asks it for an iterator. If that is the one it had before, or the source is a
 * stream, PHP's rules for generators apply.
 */
export class AsyncNativeCursor extends AsyncCursor {
  /** Unset for a source that is known to have one pass. */
  readonly #iterable: AsyncIterable<unknown> | undefined;
  #native: NativeReader | undefined;
  #status: Phase = 'open';
  #reads = 0;
  #nextKey = 0;
  #isRestarting = false;
  /** Whether the wait is for an element that is a promise. */
  #awaitsElement = false;
  #closing: Closing;

  constructor(source: AsyncIterable<unknown>) {
    super();
    if (isStream(source)) this.#native = readerOf(source);
    else if (hasMethod(source, 'next')) this.#native = source[Symbol.asyncIterator]();
    if (!isStream(source) && (this.#native as unknown) !== source) this.#iterable = source;
  }

  /** As in PHP, a new loop or decorator over a generator that has finished is refused. */
  requireUnfinished(): void {
    if (this.#status !== 'open' && !this.#iterable) this.#refuse();
  }

  override restart(): void {
    const { valid } = this;
    super.restart();
    this.valid = valid;
    this.#isRestarting = true;
  }

  read(): Poll {
    if (this.task === undefined && !this.#isRestarting && this.#reads !== 0) return this.#advance();
    return this.resume(this.task ?? this.#start(this.valid));
  }

  rewinding(): Rewinding {
    return this.#iterable ? 'reopens' : 'refuses';
  }

  release(isUrgent: boolean): Closing {
    const isReading = this.asked?.isPending;
    const native = this.#native;
    this.wait = undefined;
    if (this.#status === 'open' && native?.return) {
      this.#status = 'closed';
      this.valid = false;
      this.#closing = Promise.resolve(native.return());
    }
    const closing = this.#closing;
    // Whoever comes later waits too, but is not told of a failure again.
    this.#closing = closing?.catch(ignore);
    // A generator puts `return()` in line behind the read.
    return isUrgent && isReading ? undefined : closing;
  }

  /** A `rewind()`, or a `next()` that comes before any. */
  *#start(wasValid: boolean): Task<boolean> {
    const isRewind = this.#isRestarting;
    this.#isRestarting = false;
    const native: NativeReader = this.#iterable?.[Symbol.asyncIterator]() ?? this.#native!;
    if (native !== this.#native) {
      yield* settle(this.release(true));
      this.#native = native;
      this.#status = 'open';
      this.#reads = this.#nextKey = 0;
      this.asked = this.#closing = undefined;
    }
    if (this.#reads === 0 && native.isSpent?.()) this.#status = 'returned';
    // Only a generator that is on its first element, or never had one, can be rewound.
    if (this.#reads === 1 && (this.#status === 'open' ? wasValid : this.#status === 'returned' && !native.finish)) {
      return wasValid;
    }
    if (this.#reads > 0 || this.#status !== 'open') this.#refuse();
    const advance = (): Poll => this.#advance();
    return (yield* until(advance)) && (isRewind || (yield* until(advance)));
  }

  #advance(): Poll {
    // A generator that has thrown would look finished to a second try.
    if (this.#status === 'closed' || this.#status === 'threw') this.#refuse();
    const { asked } = this;
    if (asked?.isPending) throw overlap();
    if (asked === undefined) {
      this.valid = this.#awaitsElement = false;
      if (this.#status !== 'open') return false;
      this.#reads++;
    } else if (this.#awaitsElement) return this.hold(this.answer(), this.element.key);
    let result: unknown;
    try {
      if (asked === undefined) return (this.wait = this.asked = new Wait(this.#native!.next()));
      this.asked = undefined;
      result = asked.take();
    } catch (error) {
      this.#finish('threw');
      throw error;
    }
    if (typeof result === 'object' && result !== null) return this.#record(result as IteratorResult<unknown>);
    throw new TypeError(mustBe('The result of next()', 'an object', result));
  }

  #record({ done, value }: IteratorResult<unknown, unknown>): Poll {
    if (done) return this.#finish('returned');
    const isPair = typeof value === 'object' && value !== null && KEYED in value;
    const element = isPair ? (value as Keyed<unknown, unknown>).value : value;
    const key = (this.element.key = isPair ? (value as Keyed<unknown, unknown>).key : this.#nextKey++);
    if (isPair && Number.isSafeInteger(key)) this.#nextKey = Math.max(this.#nextKey, (key as number) + 1);
    this.element.value = element;
    if (!isThenable(element)) return (this.valid = true);
    this.#awaitsElement = true;
    return this.ask(element);
  }

  #finish(status: Phase): false {
    this.#status = status;
    this.#closing = this.#native!.finish?.();
    return false;
  }

  #refuse(): never {
    const status = this.#status;
    const wayOut =
      status === 'closed'
        ? 'wrap it in an AsyncNoRewindIterator to go on after a loop that ends early'
        : 'to read it again, make a new one in the getIterator() of an aggregate';
    throw new (status === 'open' ? Exception : ClosedGeneratorException)(`${REFUSALS[status]}; ${wayOut}`);
  }
}
