import { noteBuilt } from '../../../core/internal/overrides';
import { makeShowable, SETTINGS } from '../../../core/internal/showing';
import { AsyncIteratorBase } from '../AsyncIteratorBase';
import { type Feed, pull } from './Feed';
import { move } from './moves';
import { FEED } from './symbols';
import type { Task } from './Wait';

/** Reads for a public move, which hands nothing out until `current()` is called. */
export function* reach(feed: Feed, prepare?: () => void): Task<void> {
  prepare?.();
  feed.isUnseen = false;
  if (!(yield* pull(feed))) return;
  feed.isUnseen = true;
  feed.keep?.(true);
}

function see(feed: Feed): Feed {
  if (!feed.isUnseen) return feed;
  feed.isUnseen = false;
  feed.keep?.(false);
  return feed;
}

/** The five methods of the built-in classes: the moves give a promise, and the rest answer at once. */
export abstract class BuiltIterator<V, K> extends AsyncIteratorBase<V, K> {
  static {
    makeShowable(this.prototype);
    noteBuilt(this.prototype);
  }

  /** @internal Each constructor sets it. */
  declare [FEED]: Feed;
  /** @internal */
  declare [SETTINGS]: Record<string, unknown>;

  rewind(): Promise<void> {
    const feed = this[FEED];
    return move(
      feed,
      reach(feed, () => feed.restart()),
    );
  }

  valid(): boolean {
    return this[FEED].valid;
  }

  current(): V {
    const feed = see(this[FEED]);
    return (feed.valid ? feed.value : null) as V;
  }

  key(): K {
    const feed = this[FEED];
    return (feed.valid ? feed.key : null) as K;
  }

  next(): Promise<void> {
    return move(this[FEED], reach(this[FEED]));
  }
}
