import { type Rewinding, worstOf } from '../../../core/internal/rewinding';
import { forAll, releaseAll } from '../../core/internal/closing';
import { type Closing, AsyncCursor, pull } from '../../core/internal/AsyncCursor';
import { overlap, type Poll, settle, type Task, type Wait } from '../../core/internal/Wait';
import type { ReleaseReason } from '../../core/internal/ownership';

/** An error as a value. A recipe yields one to have it thrown, since a generator that throws cannot go on. */
class ReadFailure {
  constructor(readonly error: unknown) {}
}

/** One pass of a step. It yields `out.hold(…)` for each element that it makes. */
export type AsyncRecipe = (out: AsyncProducer) => Generator<Wait | ReadFailure | true, void, void>;

/** Reads a source in a recipe. If that fails the recipe stays where it is, so the next read tries the source again. */
export function* draw(source: Pick<AsyncCursor, 'read'>): Generator<Wait | ReadFailure, boolean, void> {
  for (;;) {
    try {
      return yield* pull(source);
    } catch (error) {
      yield new ReadFailure(error);
    }
  }
}

/** A step of a fluent chain that is written as a generator. */
export class AsyncProducer extends AsyncCursor {
  /** The cursors that the pass has opened on its way, which are released with the sources. */
  readonly opened: AsyncCursor[] = [];
  /** Lets go of whatever else the step holds, such as a timer. */
  onRelease: ((reason: ReleaseReason) => Closing) | undefined;
  #pass: ReturnType<AsyncRecipe> | undefined;
  /** What the recipe itself has thrown. Each later read throws it again, or the pass would seem to have ended well. */
  #failure: ReadFailure | undefined;

  /**
   * @param passesOn - Whether each element is made from the current ones of the sources, so that `setUnread()` goes on to
   * them.
   */
  constructor(
    private readonly sources: AsyncCursor[],
    private readonly recipe: AsyncRecipe,
    private readonly passesOn = false,
  ) {
    super();
  }

  override restart(isByHand?: boolean): void {
    super.restart(isByHand);
    this.liveCursors?.add(this);
    this.#pass = this.#failure = undefined;
  }

  read(): Poll {
    if (this.wait?.isPending) throw overlap();
    this.valid = false;
    const value = this.#failure ?? this.#proceed();
    if (value instanceof ReadFailure) throw value.error;
    return value === true || this.miss(value ?? false);
  }

  override setUnread(isUnread: boolean): void {
    if (this.passesOn && this.valid) for (const source of this.sources) source.setUnread?.(isUnread);
  }

  override halt(): void {
    for (const source of [...this.sources, ...this.opened]) source.halt?.();
  }

  override willOpenElements(depth: number): void {
    for (const source of this.sources) source.willOpenElements?.(depth);
  }

  rewinding(): Rewinding {
    return worstOf(this.sources.map((source) => source.rewinding()));
  }

  release(reason: ReleaseReason): Closing {
    this.wait = undefined;
    // The others may have to wait their turn to be closed.
    this.halt();
    this.liveCursors?.delete(this);
    const cursors = [...this.opened].reverse().concat(this.sources);
    return forAll([() => releaseAll(cursors, reason), () => this.onRelease?.(reason)], (step) => step());
  }

  /** Ends a step that leaves its sources unfinished. */
  *endEarly(): Task<void> {
    if (!this.isByHand) yield* settle(this.release('part ended'));
  }

  #proceed(): Wait | ReadFailure | true | void {
    try {
      return (this.#pass ??= this.recipe(this)).next().value;
    } catch (error) {
      return (this.#failure = new ReadFailure(error));
    }
  }
}
