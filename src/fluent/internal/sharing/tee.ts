import { NativeSource } from '../../../core/conversion/internal/NativeSource';
import { closable } from '../../../core/conversion/internal/toIterator';
import { closeAll, release, releaseAndThrow } from '../../../core/internal/closing';
import type { Iterator as SplIterator, Source } from '../../../core/interfaces';
import { keyed, type Keyed } from '../../../core/keyed';
import type { Reader } from '../../../core/internal/SourceReader';
import { RELEASE } from '../../../core/internal/symbols';
import { ABANDON, branchOf, readerOf } from './branching';

/** An element that has been read. Links run forward only, so what every outlet has passed is garbage. */
interface Link {
  readonly pair?: Keyed<unknown, unknown>;
  next?: Link;
}

/** One pass over a source, started when the first of its outlets reads. */
class Tee {
  last: Link = {};
  #iterator: SplIterator<unknown> | undefined;
  #reader: Reader<unknown, unknown> | undefined;
  #failure: { error: unknown } | undefined;
  #hasEnded = false;
  #reading: number;
  #open: number;

  constructor(
    readonly source: Source<unknown>,
    count: number,
  ) {
    this.#reading = this.#open = count;
  }

  /** Reads one more element. An error is thrown to each outlet that gets this far. */
  extend(): Link | undefined {
    if (this.#failure) throw this.#failure.error;
    if (this.#hasEnded) return undefined;
    try {
      const reader = (this.#reader ??= readerOf((this.#iterator = branchOf(this.source))));
      if (reader.read()) return (this.last = this.last.next = { pair: keyed(reader.key, reader.value), next: undefined });
    } catch (error) {
      this.#failure = { error };
      releaseAndThrow(this.#iterator ?? {}, error);
    }
    this.#end();
    return undefined;
  }

  /** Hears that an outlet reads no more. */
  leave(): void {
    if (--this.#reading === 0) this.#end();
  }

  /** Hears that an outlet has been closed. */
  close(): void {
    if (--this.#open === 0) closeAll([closable(this.source)]);
  }

  #end(): void {
    if (!this.#hasEnded) release(this.#iterator ?? this.source);
    this.#hasEnded = true;
  }
}

/** A native iterator over the elements of the tee, from its first. */
function follow(tee: Tee): Iterator<unknown> {
  let link: Link | undefined = tee.last;
  return {
    next() {
      link &&= link.next ?? tee.extend();
      return { done: !link, value: link?.pair } as IteratorResult<unknown>;
    },
    return() {
      link = undefined;
      tee.leave();
      return { done: true, value: undefined };
    },
  };
}

/** One of the readers of a tee. Like a generator it has one pass, and the end of a loop closes it. */
class Outlet extends NativeSource<unknown, unknown> {
  #tee: Tee | undefined;

  constructor(tee: Tee) {
    super(follow(tee));
    this.#tee = tee;
  }

  override close(): void {
    const tee = this.#tee;
    this.#tee = undefined;
    super.close();
    tee?.close();
  }

  [ABANDON](): void {
    super.close();
  }

  override [RELEASE](): void {
    super.close();
  }
}

/** Iterators that each give all the elements of one pass over the source. The last to stop closes it. */
export function outlets(source: Source<unknown>, count: number): SplIterator<unknown>[] {
  const tee = new Tee(source, count);
  return Array.from({ length: count }, () => new Outlet(tee));
}
