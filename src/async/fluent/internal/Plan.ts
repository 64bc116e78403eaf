import { closeAll } from '../../core/internal/AsyncTraversable';
import type { BuiltIterator } from '../../core/internal/BuiltIterator';
import { forAll } from '../../core/internal/closing';
import type { Feed } from '../../core/internal/Feed';
import { Adapter } from '../../sources/internal/Adapter';
import { closable } from '../../sources/toAsyncIterator';
import { AbortFeed, type Signal, watched } from './AbortFeed';
import { type Opener, openRoot } from './roots';

/** What a chain is made of. It holds no state of a run. */
export class Plan {
  /**
   * @param step - The name of the latest step.
   * @param inputs - The plans before that step; or, for the start of a chain, its source.
   * @param build - Makes the feed for one run.
   */
  constructor(
    readonly step: string,
    readonly inputs: (Plan | object)[],
    readonly build: (open: Opener) => Feed,
    readonly signal: Signal | undefined,
  ) {}

  static from(source: object, signal?: Signal): Plan {
    return new Plan('from', [source], (open) => watched(open(source), signal), signal);
  }

  /** The sources at the ends of the plan. */
  get sources(): object[] {
    const sources: object[] = [];
    const seen = new Set<object>();
    for (const pending: object[] = [this]; pending.length;) {
      const input = pending.pop()!;
      if (seen.has(input)) continue;
      seen.add(input);
      if (input instanceof Plan) for (const each of [...input.inputs].reverse()) pending.push(each);
      else sources.push(input);
    }
    return sources;
  }

  /** This plan and one more step. */
  plus(step: string, layer: (source: Feed) => Feed): Plan {
    return new Plan(step, [this], (open) => layer(this.build(open)), this.signal);
  }

  /** The feed of a whole run. */
  run(open: Opener = openRoot): Feed {
    const feed = this.build(open);
    return this.signal ? new AbortFeed(feed, this.signal, () => this.sources.map(closable)) : feed;
  }

  /** A feed of this plan as an iterator, whose `close()` reaches the sources. */
  iteratorOf<V, K>(feed: Feed): BuiltIterator<V, K> {
    const steps = [() => feed.release(false), () => closeAll(this.sources.map(closable))];
    return new Adapter(feed, this.sources, () => forAll(steps, (step) => step()));
  }
}
