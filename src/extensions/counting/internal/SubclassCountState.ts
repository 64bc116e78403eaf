import type { PassPhase } from '../../../core/internal/Cursor';
import type { Method } from '../../../core/internal/overrides';
import type { Rewinding } from '../../../core/internal/rewinding';
import { FieldLog } from './FieldLog';
import { InterceptedCountState } from './InterceptedCountState';
import type { CountState } from './CountState';
import { PassTotal } from './PassTotal';
import { count } from './policy';
import { type KeyAndValue, goBack } from './secondPass';
import { bookmark, sizeOfData } from './sources';

/** The count state of the built-in decorator under the subclass. */
export interface BaseState<V, K> extends CountState<V, K> {
  /** Whether a second pass over its source would run no callback, so that nobody would notice it. */
  readonly isOverPlainData: boolean;
  bookmark(): () => void;
}

/** The count state of a decorator whose subclass overrides `rewind()`, `valid()` or `next()`. */
export class SubclassCountState<V, K> extends InterceptedCountState<V, K> {
  readonly #base: BaseState<V, K>;
  /** Where the built-in decorator was after the last call that came through here. */
  #baseIndex = -1;
  /** Set while the user's methods are run ahead of the loop. */
  #fields: FieldLog | undefined;
  /** Whether the user's `valid()` still works beside the buffer. It does not if it reads private fields, which are at the end. */
  #mayAskValid = false;
  /** How often changes of the fields have been taken back. Those of one element are repeated once after each time. */
  #undone = 0;
  /** Goes to the last element read ahead, from where reading goes on. */
  #goToLast: (() => void) | undefined;

  constructor(base: BaseState<V, K>) {
    const { owner, source } = base.cursor;
    super(owner, new PassTotal(owner, () => sizeOfData(source)), -1);
    this.#base = base;
  }

  count(): number {
    this.#followBase();
    if (this.phase === 'running' && !this.buffer && this.#base.isOverPlainData) {
      const total = this.knownTotal.at(this.cursor.index, () =>
        this.#aheadOfLoop(() => this.countAndGoBack((rest) => this.#goBack(rest))),
      );
      if (total !== undefined) return total;
    }
    const total = count(this);
    // Without stand-ins the loop cannot be served from here. It goes on from the built-in decorator's buffer.
    if (!this.isIntercepted) this.reset(this.phase, this.cursor.index);
    return total;
  }

  rewinding(): Rewinding {
    return this.#base.rewinding();
  }

  override reset(phase: PassPhase, index: number): void {
    super.reset(phase, index);
    this.#baseIndex = this.#base.cursor.index;
  }

  override bufferNextPass(rewinding: Rewinding): void {
    this.#aheadOfLoop(() => super.bufferNextPass(rewinding));
  }

  override readAhead(enough: number): number {
    return this.buffer?.ended ? super.readAhead(enough) : this.#aheadOfLoop(() => super.readAhead(enough));
  }

  override withSourceRestored(run: () => number): number {
    const putBaseBack = this.#base.bookmark();
    const fields = new FieldLog(this.iterator);
    try {
      return this.#base.withSourceRestored(() => super.withSourceRestored(run));
    } finally {
      putBaseBack();
      // A decorator is invalid before its first rewind.
      if (this.phase === 'unstarted') this.#base.reset('unstarted', -1);
      fields.undo();
    }
  }

  protected override returnToStart(): void {
    // Elsewhere one more start would run a callback for the first element.
    if (this.#base.isOverPlainData) super.returnToStart();
  }

  protected override start(): boolean {
    this.#goToLast = undefined;
    return super.start();
  }

  protected override move(): boolean {
    if (this.buffer) {
      this.#goToLast?.();
      this.#fields?.takeChanges();
    }
    return super.move();
  }

  protected override load(isWanted: boolean): boolean {
    // The decorator keeps these elements too: it may be asked to look behind, or be moved by a method of the user's own.
    if (isWanted && this.#base.phase === 'running') this.#base.ensureBuffer().keepAll();
    return super.load(isWanted);
  }

  protected noteState(): () => void {
    const putBaseBack = this.#base.bookmark();
    const repeatChanges = this.#fields?.takeChanges();
    let madeAt = this.#undone;
    return (this.#goToLast = () => {
      putBaseBack();
      if (madeAt !== this.#undone) repeatChanges?.();
      madeAt = this.#undone;
    });
  }

  protected callPastBuffer(name: Method, call: () => unknown): unknown {
    // The built-in decorator is on the element that is shown, so the user's method can work from there.
    const result = this.moving(call);
    if (name === 'next') this.#followBase();
    return result;
  }

  protected override answer(name: Method | 'seek', original: () => unknown, args: unknown[]): unknown {
    this.#followBase();
    try {
      // How far such a move goes shows only in the decorator under it.
      if (name === 'next' && args.some((arg) => arg !== undefined)) return this.callPastBuffer(name, original);
      const answer = super.answer(name, original, args);
      // The loop's body may have set a field that ends it.
      return name === 'valid' && this.buffer && this.#mayAskValid && answer ? this.moving(original) : answer;
    } finally {
      this.#baseIndex = this.#base.cursor.index;
    }
  }

  #goBack(rest: KeyAndValue[]): number | undefined {
    const { buffer, cursor } = this.#base;
    const putSourceBack = bookmark(cursor.source);
    const index = goBack(this.iterator, rest);
    if (index === undefined) {
      putSourceBack();
      this.#base.buffer = buffer;
    }
    return index;
  }

  /** Catches up with moves that went straight to the built-in decorator, as `super.next()` in a `skip()` does. */
  #followBase(): void {
    const moved = this.#base.cursor.index - this.#baseIndex;
    if (moved) this.reset('running', Math.max(0, this.cursor.index + moved));
  }

  /** Runs the user's methods ahead. If that leaves a buffer to serve, the object is put back on the element that is shown. */
  #aheadOfLoop<R>(run: () => R): R {
    const putBaseBack = this.#base.bookmark();
    const fields = (this.#fields = new FieldLog(this.iterator));
    let isBack = false;
    try {
      const result = run();
      isBack = !this.buffer;
      return result;
    } finally {
      this.#fields = undefined;
      this.#undone++;
      fields.undo();
      if (!isBack) {
        putBaseBack();
        this.#mayAskValid = this.phase === 'running' && this.cursor.valid && this.moving(() => !!this.iterator.valid());
      }
    }
  }
}
