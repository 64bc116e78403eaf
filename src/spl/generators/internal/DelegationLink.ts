import {
  callNative,
  type Delegation,
  record,
  type Resumption,
  type Run,
  stop,
} from '../../../core/conversion/internal/NativeSource';
import { isBroken } from '../../../core/conversion/internal/generatorRules';
import { release } from '../../../core/internal/closing';
import { hold } from '../../../core/internal/Cursor';
import { Overridden } from './Overridden';

/** The inner generator of a `yieldFrom`. */
export interface Delegate {
  readonly run: Run;
  /** Whether it is closed with the generator that delegates to it. A `GeneratorIterator` is not. */
  readonly isOwned: boolean;
}

/**
 * A result with which a `yieldFrom` offers its delegate. `FirstResult` is the only kind; this base avoids an import
 * cycle.
 */
export abstract class Handover {
  /**
   * Whether the delegate ended or threw before its first element, so that the outer generator has to be resumed again.
   */
  abstract hasNoElement(): boolean;
  /** The delegate, if `run` is to drive it. Otherwise the result is an ordinary one. */
  abstract claim(run: Run): Delegate | undefined;
  /** Makes the `yieldFrom` throw when it is next resumed, because its delegate is waiting for it. */
  abstract refuseCycle(): void;
}

/** A run in a stack of delegates. */
interface Frame {
  readonly run: Run;
  /** The frame that waits for this one, and the link by which it does. */
  caller: Frame | undefined;
  via: DelegationLink | undefined;
  /**
   * The stack that has marked this frame's run as `'advanced'`. It need not do so again, nor for the frame's callers.
   */
  passedBy: DelegateStack | undefined;
}

function frameOf(run: Run, caller?: Frame, via?: DelegationLink): Frame {
  return { run, caller, via, passedBy: undefined };
}

/**
 * Counts calls of `close()`, which alone can remove frames from the middle of a stack. A stack that sees a new count
 * finds its frames again.
 */
let closings = 0;

/**
 * Ties a generator that waits in a `yieldFrom` to its delegate. Several generators may wait for the same delegate.
 *
 * The links alone say who waits for whom. To avoid following them all for each element, the link of a generator that is
 * being read also keeps a {@link DelegateStack}, which remembers the way to the innermost delegate.
 */
export class DelegationLink implements Delegation {
  stack: DelegateStack | undefined;
  /** The element that the generator itself gave last. */
  readonly key: unknown;
  readonly value: unknown;

  constructor(
    readonly run: Run,
    readonly delegate: Delegate,
  ) {
    this.key = run.cursor.key ?? null;
    this.value = run.cursor.value;
  }

  resume(method: Resumption, argument: unknown): boolean {
    return this.#stack().resume(method, argument);
  }

  refresh(): void {
    this.#stack().refresh();
  }

  close(): void {
    closings++;
    const runs = [this.run];
    for (const run of runs) {
      const delegate = linkOf(run)?.delegate;
      run.delegation = undefined;
      if (delegate?.isOwned && delegate.run.status === 'open') runs.push(delegate.run);
    }
    const errors: unknown[] = [];
    for (const run of runs.reverse()) {
      try {
        if (run.status === 'open') stop(run);
      } catch (error) {
        errors.push(error);
      }
    }
    // As with nested `finally` blocks, the outermost error wins.
    if (errors.length) throw errors.at(-1);
  }

  release(): void {
    const run = this.#stack().locate();
    if (run instanceof Overridden) release(run.generator);
  }

  /** The run whose element this link's generator shows. It may be an {@link Overridden}. */
  innermost(): Run {
    return this.#stack().locate();
  }

  #stack(): DelegateStack {
    return (this.stack ??= new DelegateStack(this.run));
  }
}

function linkOf(run: Run): DelegationLink | undefined {
  return run.delegation as DelegationLink | undefined;
}

/** The run that a step of `run` would resume. */
function runningFor(run: Run): Run {
  for (;;) {
    run = linkOf(run)?.innermost() ?? run;
    if (!(run instanceof Overridden)) return run;
    run = run.real;
  }
}

/** Drives the delegates of one generator in a loop, so that their depth costs neither call stack nor time. */
export class DelegateStack {
  readonly #bottom: Frame;
  #top: Frame;
  #closings = closings;

  constructor(run: Run) {
    this.#bottom = this.#top = frameOf(run);
  }

  /** Finds the innermost run, starting from where it last was. */
  locate(): Run {
    let frame = this.#closings === closings ? this.#top : this.#bottom;
    while (frame !== this.#bottom && frame.caller!.run.delegation !== frame.via) frame = frame.caller!;
    for (let link; (link = linkOf(frame.run));) frame = frameOf(link.delegate.run, frame, link);
    this.#closings = closings;
    this.#top = frame;
    return frame.run;
  }

  resume(method: Resumption, argument: unknown): boolean {
    this.locate();
    // No generator on the way is at its first element any more, so none may be rewound.
    for (let frame: Frame | undefined = this.#top; frame && frame.passedBy !== this; frame = frame.caller) {
      frame.passedBy = this;
      frame.run.progress = 'advanced';
    }
    return this.drive(method, argument);
  }

  refresh(): void {
    const run = this.locate();
    if (run instanceof Overridden && this.#follow(run)) return;
    if (isBroken(run)) this.drive('next', undefined);
    else if (run.cursor.valid || run.status === 'returned') this.#show();
  }

  /** Resumes generators until one yields or the outermost ends. `given` is a result that the top one already gave. */
  drive(method: Resumption, argument: unknown, given?: IteratorResult<unknown, unknown>): boolean {
    for (; ; given = undefined) {
      const frame = this.#top;
      const { run } = frame;
      if (run.status === 'open' && run.native[method]) {
        try {
          const result = given ?? callNative(run, method, argument);
          method = 'next';
          argument = undefined;
          if (result instanceof Handover && !this.#takeOver(frame, result)) continue;
          if (run.delegation) return this.#show();
          if (record(run, result)) return this.#show();
        } catch (error) {
          if (frame === this.#bottom) throw error;
          method = 'throw';
          argument = error;
        }
      }
      if (frame === this.#bottom) return false;
      // The caller's `yieldFrom` sees for itself how the delegate has ended.
      this.#top = frame.caller!;
      this.#top.run.delegation = undefined;
      this.#top.run.cursor.value = run.status === 'returned' ? run.cursor.value : frame.via!.value;
      this.#top.run.cursor.key = frame.via!.key;
      this.#keepStart(this.#top.run);
    }
  }

  /**
   * Brings a delegate with overrides up to date. If its generator ends in doing so, resumes the callers and gives
   * `true`.
   */
  #follow(run: Overridden): boolean {
    const wasOpen = run.real.status === 'open' && run.status === 'open';
    try {
      run.catchUp();
    } catch (error) {
      run.status = 'threw';
      this.drive('throw', error);
      return true;
    }
    if (!wasOpen || run.real.status === 'open') return false;
    this.drive('next', undefined);
    return true;
  }

  /**
   * Accepts or declines an offered delegate. Gives `false` if there is no element yet, and the top frame has to be
   * resumed.
   */
  #takeOver(frame: Frame, handover: Handover): boolean {
    const delegate = handover.claim(frame.run);
    if (delegate && this.#push(frame, delegate)) return this.#top.run.progress !== 'unstarted';
    if (delegate) handover.refuseCycle();
    else if (!handover.hasNoElement()) return true;
    this.#keepStart(frame.run);
    return false;
  }

  /** Makes `frame` wait for `delegate`, unless that would be a cycle. */
  #push(frame: Frame, delegate: Delegate): boolean {
    const inner = linkOf(delegate.run);
    if (runningFor(delegate.run) === frame.run) return false;
    const link = (frame.run.delegation = new DelegationLink(frame.run, delegate));
    if (frame === this.#bottom) link.stack = this;
    if (inner?.stack) {
      // Taking the delegate's stack over saves following its links again at each level.
      inner.stack.#bottom.caller = frame;
      inner.stack.#bottom.via = link;
      this.#top = inner.stack.#top;
      inner.stack = undefined;
    } else this.#top = frameOf(delegate.run, frame, link);
    return true;
  }

  /** A generator that is resumed before it has shown an element is still on the way to its first. */
  #keepStart(run: Run): void {
    if (run.progress === 'first' && !run.cursor.valid) run.progress = 'unstarted';
  }

  /** Puts the innermost delegate's element on the cursor of the outermost generator. */
  #show(): true {
    const { run, via } = this.#top;
    // As in PHP, a delegate that others have run to its end shows its last value under its caller's own last key.
    return hold(this.#bottom.run.cursor, run.cursor.value, run.status === 'returned' ? via!.key : run.cursor.key);
  }
}
