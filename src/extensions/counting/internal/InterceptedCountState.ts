import { release } from '../../../core/internal/closing';
import { Cursor, hold } from '../../../core/internal/Cursor';
import { atOnce, isYes } from '../../../core/internal/checks';
import { hasMethod } from '../../../core/guards';
import type { Iterator } from '../../../core/interfaces';
import { type Method, METHODS } from '../../../core/internal/overrides';
import type { Rewinding } from '../../../core/internal/rewinding';
import { CountState } from './CountState';
import type { PassTotal } from './PassTotal';
import type { KeyAndValue } from './secondPass';
import { type Call, standInFor } from './standIns';

type Move = 'rewind' | 'next';

/** An element as the user's methods gave it. */
export interface Recorded<V> {
  readonly value: V;
  /** What the `rewind()` or `next()` that came to it returned. */
  readonly result: unknown;
  /** Puts the object back into the state that it had at this element, as far as that can be done. */
  readonly goBack: (() => void) | undefined;
}

/**
 * The count state of an iterator whose moves are a user's methods. The library would not see those being called, so it puts
 * a stand-in in front of each (see `standIns.ts`). A stand-in passes the call on, and notes how far the pass has come.
 *
 * A count in mid-loop reads to the end, and then tries to take the iterator back (see `secondPass.ts`). If that fails,
 * the elements stay in the buffer, and the stand-ins answer from there.
 */
export abstract class InterceptedCountState<V, K> extends CountState<Recorded<V>, K> {
  protected readonly iterator: Iterator<V, K>;
  protected readonly knownTotal: PassTotal;
  readonly #standIns: Partial<Record<Method | 'seek', Call>> = {};
  /** The call of `rewind()` or `next()` that is being answered, with its arguments. */
  readonly #calls: Record<Move, (() => unknown) | undefined> = { rewind: undefined, next: undefined };
  /** What the last real move returned. */
  #result: unknown;
  /** The state after the last element. */
  #end: Omit<Recorded<V>, 'value'> | undefined;

  constructor(iterator: Iterator<V, K>, knownTotal: PassTotal, index: number) {
    super(new Cursor(iterator as Iterator<never, K>, () => this.next(), undefined));
    this.cursor.index = index;
    this.iterator = iterator;
    this.knownTotal = knownTotal;
  }

  /** The length of a loop. */
  abstract count(): number;

  /** Gives the `goBack` of the element that the user's methods are on. */
  protected abstract noteState(): (() => void) | undefined;

  /** Makes a call with arguments while there is a buffer, which holds only what calls without any gave. */
  protected abstract callPastBuffer(name: Method, call: () => unknown): unknown;

  /** Whether every method has its stand-in. A frozen object may lack some. */
  protected get isIntercepted(): boolean {
    return METHODS.every((name) => this.iterator[name] === this.#standIns[name]);
  }

  /**
   * Adds the stand-ins that are missing, as after a class field or a spy has replaced one. It gives `false` if that of
   * `rewind()` or `next()` was missing, since then moves may have gone unseen.
   */
  intercept(includesSeek = false): boolean {
    const methods = this.iterator as unknown as Record<string, Call>;
    const names = includesSeek && hasMethod(methods, 'seek') ? [...METHODS, 'seek' as const] : METHODS;
    const missed = names.filter((name) => methods[name] !== this.#standIns[name]);
    for (const name of missed) {
      this.#standIns[name] = standInFor(methods, name, (original, args) =>
        this.isMoving ? original() : this.answer(name, original, args),
      );
    }
    return !missed.includes('rewind') && !missed.includes('next');
  }

  override rewind(): void {
    this.knownTotal.clear();
    super.rewind();
  }

  override goTo(index: number): boolean {
    const found = super.goTo(index);
    const shown = found ? this.cursor.value : this.#end;
    shown?.goBack?.();
    this.#result = shown?.result;
    return found;
  }

  override bufferNextPass(rewinding: Rewinding): void {
    // From here on the cursor answers for the iterator.
    if (this.phase === 'left') this.ensureBuffer();
    else if (!this.buffer) this.cursor.valid = false;
    super.bufferNextPass(rewinding);
  }

  withSourceRestored(run: () => number): number {
    try {
      const total = run();
      if (this.phase === 'unstarted') this.returnToStart();
      return total;
    } finally {
      release(this.iterator);
    }
  }

  /**
   * Reads to the end, and then takes the iterator back to its element. That gives the total, or
   * `undefined` if it did not work: then the rest of the pass is in the buffer.
   *
   * @param goBack - Takes it to the first of the elements that were left, and gives the index of that.
   */
  protected countAndGoBack(goBack: (rest: KeyAndValue[]) => number | undefined): number | undefined {
    const { phase, cursor } = this;
    const buffer = this.ensureBuffer();
    buffer.fill();
    const rest: KeyAndValue[] = [];
    for (let index = cursor.index; index < buffer.length; index++)
      rest.push([buffer.key(index), buffer.value(index).value]);
    if (buffer.hasFailed || !rest.length) return undefined;
    const index = this.moving(() => goBack(rest));
    if (index === undefined) return undefined;
    this.reset(phase, index);
    return index + rest.length;
  }

  /** After a count before any pass, leaves the user's fields as at the start, and not as at the end. */
  protected returnToStart(): void {
    this.start();
  }

  protected start(): boolean {
    return this.#makeMove('rewind');
  }

  protected move(): boolean {
    return this.#makeMove('next');
  }

  protected load(isWanted: boolean): boolean {
    const { iterator } = this;
    if (!isYes(iterator.valid(), 'valid()')) {
      this.#end = { result: this.#result, goBack: this.noteState() };
      return false;
    }
    if (!isWanted) return true;
    const value = iterator.current();
    const key = iterator.key();
    return hold(this.cursor, { value, result: this.#result, goBack: this.noteState() }, key);
  }

  /** Answers a call that reached a stand-in. `original` passes it on to the user's method. */
  protected answer(name: Method | 'seek', original: () => unknown, args: unknown[]): unknown {
    const { cursor, buffer } = this;
    if (name === 'seek') {
      const result = this.moving(original);
      // The argument may be something other than an offset, such as an id.
      this.reset('running', Number.isSafeInteger(args[0]) ? (args[0] as number) : cursor.index);
      return result;
    }
    if (buffer && name !== 'rewind' && args.some((arg) => arg !== undefined))
      return this.callPastBuffer(name, original);
    if (name === 'rewind' || name === 'next') return this.#answerMove(name, original);
    if (name === 'valid') {
      const isValid = buffer ? cursor.valid : this.knownTotal.during(() => this.moving(original));
      if (!isValid && !buffer) this.end();
      return isValid;
    }
    if (!buffer) return this.knownTotal.during(original);
    return !cursor.valid ? null : name === 'key' ? cursor.key : cursor.value.value;
  }

  #answerMove(name: Move, original: () => unknown): unknown {
    this.#calls[name] = original;
    try {
      this.knownTotal.during(() => this[name]());
    } finally {
      this.#calls[name] = undefined;
    }
    return this.#result;
  }

  #makeMove(name: Move): true {
    const call = this.#calls[name];
    this.#result = atOnce(call ? call() : this.iterator[name](), name === 'next' ? 'next()' : 'rewind()');
    return true;
  }
}
