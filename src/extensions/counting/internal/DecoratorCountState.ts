import { release } from '../../../core/internal/closing';
import type { Cursor, Step } from '../../../core/internal/Cursor';
import type { Iterator } from '../../../core/interfaces';
import type { Rewinding } from '../../../core/internal/rewinding';
import { recordMethods } from '../../../core/internal/overrides';
import { IteratorIterator, stepThrough } from '../../../spl/decorators/IteratorIterator';
import { CountState } from './CountState';
import { count } from './policy';
import { SourceLength } from './SourceLength';
import { bookmark, isPlainData, rewindingOf } from './sources';
import { SubclassCountState } from './SubclassCountState';

const BUILT = recordMethods(IteratorIterator.prototype);

/** Whether a decorator's `rewind()`, `valid()` and `next()` are the library's own. */
export const hasBuiltInMoves = (owner: Iterator<unknown>): boolean =>
  owner.rewind === BUILT.rewind && owner.valid === BUILT.valid && owner.next === BUILT.next;

/**
 * The count state of a built-in decorator. If a subclass overrides a move, its loop may have other elements than the
 * decorator's own; then a {@link SubclassCountState} lies on top of this one.
 */
export class DecoratorCountState<V, K> extends CountState<V, K> {
  /** Set if `rewind()`, `valid()` or `next()` is overridden. */
  overridden: SubclassCountState<V, K> | undefined;
  #sourceLength: SourceLength | undefined;
  readonly #start: Step<V, K>;
  readonly #move: Step<V, K>;

  constructor(cursor: Cursor<V, K>, start: Step<V, K>, move: Step<V, K>) {
    super(cursor);
    this.#start = start;
    this.#move = move;
  }

  /** Whether a loop over the decorator is under way. */
  get isRunning(): boolean {
    return (this.overridden ?? this).phase === 'running';
  }

  /** Whether a second pass would run no callback, so that nobody would notice it. */
  get isOverPlainData(): boolean {
    return this.#move === stepThrough && !this.cursor.callback && isPlainData(this.cursor.source);
  }

  /** The length of a loop over the source, if that can be told without reading ahead. */
  sourceLength(): number | undefined {
    const isUnderWay = this.phase === 'running';
    // A loop that is served from what was read ahead does not see the source any more.
    if (isUnderWay && this.buffer?.ended) return this.total;
    return this.holdsNextPass ? undefined : (this.#sourceLength ??= new SourceLength(this)).find(isUnderWay);
  }

  /** Puts stand-ins in front of overridden moves. Call it again for each pass and count: class fields and spies come after the constructor. */
  interceptMoves(): void {
    const { owner } = this.cursor;
    if (hasBuiltInMoves(owner)) return;
    const overridden = (this.overridden ??= new SubclassCountState(this));
    if (!overridden.intercept() && !overridden.isMoving) overridden.reset(this.phase, this.cursor.index);
  }

  override rewind(): void {
    this.#sourceLength?.clear();
    super.rewind();
    this.interceptMoves();
  }

  /** The length of a loop over the decorator. It tries `shortcut` first, unless a move is overridden. */
  count(shortcut?: () => number | undefined): number {
    if (this.phase !== 'running' || this.overridden) this.interceptMoves();
    // Called from inside an overridden method, it counts the source, to avoid recursion.
    if (this.overridden && !this.overridden.isMoving) return this.overridden.count();
    return shortcut?.() ?? count(this);
  }

  rewinding(): Rewinding {
    return rewindingOf(this.cursor.source);
  }

  override leave(): void {
    super.leave();
    this.overridden?.leave();
  }

  override close(): void {
    super.close();
    this.overridden?.close();
  }

  /** Gives a function that shows the current element again, for a loop that is served from the overrides' buffer. */
  bookmark(): () => void {
    const { cursor, phase } = this;
    const { valid, value, key, index, seen } = cursor;
    return () => {
      Object.assign(cursor, { valid, value, key, index, seen });
      this.phase = phase;
    };
  }

  withSourceRestored(run: () => number): number {
    const goBack = bookmark(this.cursor.source);
    try {
      return run();
    } finally {
      goBack();
      release(this.cursor.source);
    }
  }

  protected start(): boolean {
    return this.#start(this.cursor);
  }

  protected move(): boolean {
    return this.#move(this.cursor);
  }

  protected load(): boolean {
    return this.cursor.valid;
  }
}
