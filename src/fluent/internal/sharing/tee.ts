// The synchronous `tee()`. TeeOutlets has the rules for closing, which the async one follows too.

import { NativeSource } from '../../../core/conversion/internal/NativeSource';
import { closable } from '../../../core/conversion/internal/toIterator';
import { closeAll, release, releaseAndThrow } from '../../../core/internal/closing';
import type { Iterator as SplIterator, Source } from '../../../core/interfaces';
import { keyed } from '../../../core/keyed';
import type { Reader } from '../../../core/internal/SourceReader';
import { RELEASE } from '../../../core/internal/symbols';
import { type Link, SharedBuffer } from '../../../core/internal/SharedBuffer';
import { TeeOutlets } from '../rules/TeeOutlets';
import { ABANDON, branchOf, readerOf } from './branching';

/** One pass over a source for several outlets. It starts when the first of them reads. */
class Tee extends SharedBuffer {
  readonly outlets = new TeeOutlets();
  #iterator: SplIterator<unknown> | undefined;
  #reader: Reader<unknown, unknown> | undefined;

  constructor(readonly source: Source<unknown>) {
    super();
  }

  /** Also releases the source, as soon as that has ended or failed. */
  override after(link: Link): Link | false {
    let next: Link | false;
    try {
      next = super.after(link);
    } catch (error) {
      if (!this.outlets.shouldRelease(this)) throw error;
      releaseAndThrow(this.#iterator ?? this.source, error);
    }
    if (!next) this.#releaseIfDue();
    return next;
  }

  /** Notes that an outlet reads no more. */
  leave(outlet: object): void {
    this.outlets.stop(outlet);
    this.#releaseIfDue();
  }

  protected readSource(): Link | false {
    const reader = (this.#reader ??= readerOf((this.#iterator = branchOf(this.source))));
    return reader.read() && this.append(reader.value, reader.key);
  }

  #releaseIfDue(): void {
    if (this.outlets.shouldRelease(this)) release(this.#iterator ?? this.source);
  }
}

/** A native iterator over the elements of the tee, from its first. Its `return()` lets go of them, and calls `leave`. */
function follow(tee: Tee, leave: () => void): Iterator<unknown> {
  let link: Link | false = tee.last;
  return {
    next() {
      link &&= tee.after(link);
      return link ? { done: false, value: keyed(link.key, link.value) } : { done: true, value: undefined };
    },
    return() {
      link = false;
      leave();
      return { done: true, value: undefined };
    },
  };
}

/** One of the readers of a tee. Like a generator it has one pass, and the end of a loop closes it. */
class Outlet extends NativeSource<unknown, unknown> {
  #tee: Tee | undefined;

  constructor(tee: Tee) {
    super(follow(tee, () => tee.leave(this)));
    tee.outlets.add(this);
    this.#tee = tee;
  }

  override close(): void {
    const tee = this.#tee;
    this.#tee = undefined;
    super.close();
    if (tee?.outlets.close(this)) closeAll([closable(tee.source)]);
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
  const tee = new Tee(source);
  return Array.from({ length: count }, () => new Outlet(tee));
}
