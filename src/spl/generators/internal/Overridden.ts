import { clock, runOf, record, type Run } from '../../../core/conversion/internal/NativeSource';
import { Cursor } from '../../../core/internal/Cursor';
import { CURSOR, RUN } from '../../../core/internal/symbols';
import type { GeneratorIterator } from '../GeneratorIterator';
import { delegated, type NativeResult } from './pairs';

/** Stands in for the run of a delegate with overrides, which has to be read and moved through its public methods. */
export class Overridden implements Run {
  readonly native: Run['native'] = {
    next: (sent) => {
      if (sent === undefined) this.generator.next();
      else this.generator.send(sent);
      return this.#read();
    },
    throw: (error) => {
      this.generator.throw(error);
      return this.#read();
    },
  };
  readonly cursor: Cursor<unknown, unknown>;
  progress: Run['progress'] = 'first';
  status: Run['status'] = 'open';
  nextKey = 0;
  result: unknown;
  delegation: undefined;
  /** The generator's own element when its methods were last asked. They are asked once for each. */
  #key: unknown;
  #value: unknown;
  /**
   * The `clock` time at which that was last checked. Without it, each of many nested generators would ask all those
   * inside it again.
   */
  #time = -1;

  constructor(readonly generator: GeneratorIterator<unknown, unknown>) {
    this.cursor = new Cursor(generator, () => false);
  }

  /** The generator's own run. */
  get real(): Run {
    return runOf(this.generator)!;
  }

  /** Takes in the first element, which the `yieldFrom` has read. */
  begin(first: NativeResult): void {
    this.#note();
    record(this, first);
  }

  /** Follows the generator, if others have moved it. */
  catchUp(): void {
    if (this.status !== 'open' || this.#time === clock.time) return;
    const { key, value } = this.generator[RUN]();
    this.#time = clock.time;
    if (this.real.status !== 'open') {
      this.status = this.real.status;
      this.#end();
    } else if (!Object.is(key, this.#key) || !Object.is(value, this.#value)) record(this, this.#read());
  }

  #read(): NativeResult {
    const { generator } = this;
    if (!generator.valid()) return this.#end();
    const value = delegated(generator.key(), generator.current());
    this.#note();
    return { done: false, value };
  }

  /** Keeps the generator's last value, which those that wait for it go on showing. */
  #end(): NativeResult {
    const { value } = this.generator[CURSOR];
    if (!Object.is(value, this.#value)) this.cursor.value = value;
    this.cursor.valid = false;
    return { done: true, value: null };
  }

  #note(): void {
    ({ key: this.#key, value: this.#value } = this.generator[CURSOR]);
    this.#time = clock.time;
  }
}
