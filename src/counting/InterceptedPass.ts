import { release } from '../core/closing';
import { Cursor, hold } from '../core/Cursor';
import { atOnce, isYes } from '../core/checks';
import { hasMethod } from '../core/guards';
import type { Iterator } from '../core/interfaces';
import { type Method, METHODS, noteBuilt, overrides } from '../core/overrides';
import { Pass } from './Pass';
import type { Rewinding } from '../core/rewinding';

type Call = (...args: unknown[]) => unknown;

/** An element as the user's methods gave it, and a way to put the built-in decorator under them back on it. */
interface Shown<V> {
  readonly value: V;
  readonly goBack?: () => void;
}

/** The pass of the built-in decorator whose methods have been overridden. */
export interface Base<V, K> extends Pass<V, K> {
  bookmark(): () => void;
}

/**
 * The pass of an iterator whose moves are a user's methods. The library does not see those being called, and cannot take
 * them back. So it stands in front of them, with a hidden property of each name on the object. That passes the call on,
 * which tells where the pass is; once a count has read ahead, it answers from the tape instead.
 */
export class InterceptedPass<V, K> extends Pass<Shown<V>, K> {
  protected readonly iterator: Iterator<V, K>;
  readonly #base: Base<V, K> | undefined;
  /** Puts the built-in decorator where it was when the user's methods came to their end. */
  #goToEnd: (() => void) | undefined;
  /** Puts it on the last element read ahead, from where reading goes on. */
  #goToLast: (() => void) | undefined;
  readonly #standIns: Partial<Record<Method | 'seek', Call>> = {};

  constructor(iterator: Iterator<V, K>, base?: Base<V, K>) {
    super(new Cursor(iterator as Iterator<never, K>, () => this.next(), undefined));
    this.cursor.index = -1;
    this.iterator = iterator;
    this.#base = base;
  }

  /** Stands in front of each method that it does not yet, and tells whether it has seen all the moves so far. */
  intercept(): boolean {
    const methods = this.iterator as unknown as Record<string, Call>;
    const names = hasMethod(methods, 'seek') && !this.#base ? [...METHODS, 'seek' as const] : METHODS;
    const missed = names.filter((name) => methods[name] !== this.#standIns[name]);
    for (const name of missed) this.#standIn(methods, name);
    return !missed.includes('rewind') && !missed.includes('next');
  }

  rewinding(): Rewinding {
    return this.#base?.rewinding() ?? 'unknown';
  }

  override goTo(index: number): boolean {
    const found = super.goTo(index);
    if (found) this.cursor.value.goBack?.();
    else this.#goToEnd?.();
    return found;
  }

  override prepare(rewinding: Rewinding): void {
    // From here on the cursor answers for the iterator.
    if (this.phase === 'left') this.record();
    else if (!this.tape) this.cursor.valid = false;
    this.#keepingBase(() => super.prepare(rewinding));
  }

  override readAhead(enough: number): number {
    return this.#keepingBase(() => super.readAhead(enough));
  }

  /** Hears that the built-in decorator goes back by one element, from where the user's methods can run on again. */
  stepBack(): void {
    if (!this.isMoving) this.reset('running', this.cursor.index - 1);
  }

  protected start(): boolean {
    this.#goToLast = undefined;
    atOnce(this.iterator.rewind(), 'rewind()');
    return true;
  }

  protected move(): boolean {
    if (this.tape) this.#goToLast?.();
    atOnce(this.iterator.next(), 'next()');
    return true;
  }

  protected look(isWanted: boolean): boolean {
    const { iterator } = this;
    if (!isYes(iterator.valid(), 'valid()')) {
      this.#goToEnd = this.#base?.bookmark();
      return false;
    }
    if (!isWanted) return true;
    // A decorator that looks behind may be asked to at each of these elements.
    this.#base?.tape?.keepAll();
    const value = iterator.current();
    this.#goToLast = this.#base?.bookmark();
    return hold(this.cursor, { value, goBack: this.#goToLast }, iterator.key());
  }

  unnoticed(run: () => number): number {
    const base = this.#base;
    try {
      return this.#keepingBase(() => (base ? base.unnoticed(run) : run()));
    } finally {
      // A decorator is invalid before its first rewind, and a source shows its first element.
      if (this.phase === 'unstarted' && base) base.reset('unstarted', -1);
      else if (this.phase === 'unstarted') this.start();
      release(this.iterator);
    }
  }

  /** Runs the user's methods, and then has the built-in decorator show what it did before. */
  #keepingBase<R>(run: () => R): R {
    const goBack = this.#base?.bookmark();
    try {
      return run();
    } finally {
      goBack?.();
    }
  }

  #standIn(methods: Record<string, Call>, name: Method | 'seek'): void {
    const own = Object.hasOwn(methods, name) ? methods[name] : undefined;
    const original = (...args: unknown[]): unknown =>
      (own ?? (Object.getPrototypeOf(methods) as typeof methods)[name]).apply(methods, args);
    const answer = this.#answer(name, original);
    const standIn: Call = (...args) => (this.isMoving ? original(...args) : answer(...args));
    if (name !== 'seek' && !overrides(this.iterator, [name])) noteBuilt({ [name]: standIn });
    // A spy is still recognised as one through this.
    if (own) Object.setPrototypeOf(standIn, own);
    Object.defineProperty(methods, name, { value: standIn, writable: true, configurable: true, enumerable: false });
    this.#standIns[name] = standIn;
  }

  /** What a call from outside does. */
  #answer(name: Method | 'seek', original: Call): Call {
    const { cursor } = this;
    switch (name) {
      case 'rewind':
        return () => this.rewind();
      case 'next':
        return () => void this.next();
      case 'valid':
        return () => (this.tape ? cursor.valid : this.moving(original) || this.end());
      case 'current':
        return () => (!this.tape ? original() : cursor.valid ? cursor.value.value : null);
      case 'key':
        return () => (!this.tape ? original() : cursor.valid ? cursor.key : null);
      case 'seek':
        return (offset) => {
          const result = this.moving(() => original(offset));
          this.reset('running', offset as number);
          return result;
        };
    }
  }
}
