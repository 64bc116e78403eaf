import { requireNumber } from '../../../core/internal/sizes';
import type { AsyncCursor } from '../../core/internal/AsyncCursor';
import { ignore, type Poll, Wait } from '../../core/internal/Wait';
import { AsyncProducer, draw } from './AsyncProducer';

/** A timer cannot be set for longer than this many milliseconds. */
const LONGEST = 2 ** 31 - 1;

/** The `maxWait` that the options of `chunk()` ask for. */
export function maxWaitOf(options: { maxWait?: number | undefined }): number {
  const isAllowed = (time: number): boolean => time === Infinity || (time >= 0 && time <= LONGEST);
  return requireNumber('chunk: maxWait', options.maxWait ?? Infinity, `from 0 to ${LONGEST} milliseconds`, isAllowed);
}

/** The time that a chunk has to fill. */
class Deadline {
  hasPassed = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wake = ignore;

  start(milliseconds: number): void {
    this.#timer = setTimeout(() => ((this.hasPassed = true), this.#wake()), milliseconds);
  }

  stop(): undefined {
    clearTimeout(this.#timer);
    this.hasPassed = false;
  }

  /** Reads the source, and gives `false` as for its end if the time passes first. That read is taken up again later. */
  read(source: AsyncCursor): Poll {
    if (this.hasPassed) return false;
    const found = source.wait?.isPending ? source.wait : source.read(true);
    return found instanceof Wait ? new Wait(new Promise<void>((wake) => found.listen((this.#wake = wake)))) : found;
  }
}

/** Arrays of `size` values. One that is not full after `maxWait` milliseconds comes as it is. */
export function chunked(source: AsyncCursor, size: number, maxWait: number): AsyncCursor {
  const deadline = new Deadline();
  const timed = maxWait === Infinity ? source : { read: () => deadline.read(source) };
  const producer = new AsyncProducer([source], function* (out) {
    deadline.stop();
    source.restart();
    for (let index = 0, hasEnded = false; !hasEnded;) {
      const chunk: unknown[] = [];
      while (chunk.length < size && (yield* draw(timed))) {
        if (chunk.push(source.value) === 1 && timed !== source) deadline.start(maxWait);
      }
      hasEnded = chunk.length < size && !deadline.hasPassed;
      deadline.stop();
      if (chunk.length) yield out.hold(chunk, index++);
    }
  });
  producer.onRelease = () => deadline.stop();
  return producer;
}
