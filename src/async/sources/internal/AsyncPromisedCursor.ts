import type { Rewinding } from '../../../core/internal/rewinding';
import { type Closing, AsyncCursor } from '../../core/internal/AsyncCursor';
import { type AnyIterator, asyncCursorOf, releaseUnlessRead } from '../../core/internal/AsyncMethodCursor';
import { ignore, type Poll } from '../../core/internal/Wait';
import { type ReleaseReason, unlessStuck } from '../../core/internal/ownership';

/** Stands for the iterator that an `async getIterator()` has promised. */
export class AsyncPromisedCursor extends AsyncCursor {
  readonly promise: Promise<AnyIterator>;
  hasCome = false;
  #iterator: AnyIterator | undefined;
  #source: AsyncCursor | undefined;
  #isRestarting = false;

  constructor(promise: Promise<AnyIterator>) {
    super();
    this.promise = promise;
    // The first read reports a failure.
    promise.then(() => (this.hasCome = true), ignore);
  }

  override restart(isByHand?: boolean): void {
    super.restart(isByHand);
    this.#isRestarting = true;
  }

  read(isWanted: boolean): Poll {
    if (!this.#source && !this.ownWait) return this.waitFor(this.promise);
    const source = (this.#source ??= asyncCursorOf((this.#iterator = this.takeResult() as AnyIterator)));
    if (this.#isRestarting) source.restart(this.isByHand);
    this.valid = this.#isRestarting = false;
    return this.#relay(source.read(isWanted));
  }

  override fetch(): Poll {
    return this.#relay(this.#source!.fetch());
  }

  override seek(offset: number): boolean {
    return this.#source?.seek?.(offset) ?? false;
  }

  override setUnread(isUnread: boolean): void {
    this.#source?.setUnread?.(isUnread);
  }

  override halt(): void {
    this.#source?.halt?.();
  }

  rewinding(): Rewinding {
    return this.#source?.rewinding() ?? 'unknown';
  }

  release(reason: ReleaseReason): Closing {
    this.wait = undefined;
    if (this.#iterator) return releaseUnlessRead(this.#iterator, reason);
    const closing = this.promise.then((iterator) => releaseUnlessRead(iterator, reason), ignore);
    return unlessStuck(closing, reason);
  }

  #relay(found: Poll): Poll {
    return found === true ? this.hold(this.#source!.value, this.#source!.key) : this.miss(found);
  }
}
