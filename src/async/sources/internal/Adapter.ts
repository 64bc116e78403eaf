import { SETTINGS } from '../../../core/internal/showing';
import { BuiltIterator } from '../../core/internal/BuiltIterator';
import type { Feed } from '../../core/internal/Feed';
import { FEED, OPEN_FEED } from '../../core/internal/symbols';
import { NativeFeed } from './NativeFeed';

/** A feed as an iterator, for a source that has no five methods of its own. */
export class Adapter<V, K> extends BuiltIterator<V, K> {
  readonly #close: () => unknown;

  constructor(feed: Feed, source: unknown, close: () => unknown) {
    super();
    this[FEED] = feed;
    this[SETTINGS] = { source };
    this.#close = close;
  }

  override async close(): Promise<void> {
    await this.#close();
  }

  override [OPEN_FEED](): Feed {
    const feed = this[FEED];
    if (feed instanceof NativeFeed) feed.requireUnfinished();
    return super[OPEN_FEED]();
  }
}
