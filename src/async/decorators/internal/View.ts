import type { Iterator } from '../../../core/interfaces';
import { shown } from '../../../core/internal/lending';
import { stringOf } from '../../../core/internal/text';
import type { Feed } from '../../core/internal/Feed';
import { type AnyIterator, feedOf } from '../../core/internal/MethodFeed';

/**
 * Shows the element of an async iterator to a synchronous class, which can then do all the work that does not wait:
 * flags, rows and caches. The moves are made elsewhere, on `feed`.
 */
export class View implements Iterator<unknown> {
  feed: Feed;

  constructor(readonly iterator: AnyIterator) {
    this.feed = feedOf(iterator);
  }

  restart(): void {
    (this.feed = feedOf(this.iterator)).restart();
  }

  rewind(): void {}

  valid(): boolean {
    return this.feed.valid;
  }

  current(): unknown {
    return this.feed.value;
  }

  key(): unknown {
    return this.feed.key;
  }

  next(): void {}

  toString(): string {
    return stringOf(shown(this.iterator));
  }
}
