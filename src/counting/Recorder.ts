import { type Cursor, hold, type Step } from '../core/Cursor';
import type { Feed } from '../core/Reader';
import { START } from '../core/symbols';
import { Tape } from './Tape';
import { isOneShot } from './traits';
import type { IteratorIterator } from '../decorators/IteratorIterator';

/**
 * Lets a decorator read ahead of its own cursor for the rest of a pass. It takes over the cursor's `move`: the
 * decorator's own move now feeds a tape, and the cursor is served from that.
 */
export class Recorder<V, K> implements Feed<V, K> {
  value = null as V;
  key = null as K;
  readonly tape: Tape<V, K>;
  /** How many elements before the current one are kept. */
  history = 0;
  readonly #cursor: Cursor<V, K>;
  readonly #move: Step<V, K>;
  /** Whether the source has been rewound. The cursor's `started` tells whether the user has asked for that. */
  #running: boolean;

  constructor(cursor: Cursor<V, K>) {
    const { started, valid, position } = cursor;
    this.#cursor = cursor;
    this.#running = started;
    this.#move = cursor.move;
    this.tape = new Tape(started && !valid ? undefined : this, started ? position - Number(valid) : 0);
    if (started && valid) this.tape.push(cursor.value, cursor.key);
    this.#install(() => this.goTo(cursor.position));
  }

  /** Runs the decorator one element further, and puts its cursor back. */
  read(): boolean {
    const cursor = this.#cursor;
    const { started, valid, value, key, position } = cursor;
    try {
      if (this.#running) this.#move(cursor);
      else (cursor.owner as IteratorIterator<V, K>)[START]();
      this.#running = true;
      this.value = cursor.value;
      this.key = cursor.key;
      return cursor.valid;
    } finally {
      hold(cursor, value, key);
      cursor.started = started;
      cursor.valid = valid;
      cursor.position = position;
    }
  }

  /** Puts the cursor on the element at `index`, if there is one. */
  goTo(index: number): boolean {
    const cursor = this.#cursor;
    const { tape } = this;
    cursor.valid = false;
    if (!tape.reach(index)) return false;
    tape.forget(index - this.history);
    cursor.position = index + 1;
    return hold(cursor, tape.value(index), tape.key(index));
  }

  /**
   * Serves a `rewind()` from the tape if the cursor has not left the first element, since the source may not be able to
   * give again what was read ahead. Otherwise it hands the cursor back, and the decorator has to start a pass.
   */
  rewind(): boolean {
    const cursor = this.#cursor;
    const atStart = !cursor.started || (cursor.valid && cursor.position === 1);
    const isAhead = this.tape.ended || this.tape.length > cursor.position;
    if (!atStart || !isAhead || isOneShot(cursor.source) === false) {
      this.#install(this.#move);
      return false;
    }
    if (!cursor.started) {
      cursor.started = true;
      this.goTo(0);
    }
    return true;
  }

  #install(move: Step<V, K>): void {
    const cursor = this.#cursor;
    if (cursor.step === cursor.move) cursor.step = move;
    cursor.move = move;
  }
}
