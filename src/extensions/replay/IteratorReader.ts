import { active, type Consumer } from '../../core/internal/activeLoop';
import { reach } from '../../core/internal/closing';
import { isIterator } from '../../core/guards';
import { overrides } from '../../core/internal/overrides';
import type { Countable, Iterator, Source } from '../../core/interfaces';
import type { Rewinding } from '../../core/internal/rewinding';
import { IteratorBase } from '../../core/IteratorBase';
import { SourceReader } from '../../core/internal/SourceReader';
import { INNERS, REWINDING, RELEASE } from '../../core/internal/symbols';
import { ElementBuffer } from '../counting/internal/ElementBuffer';
import { requireSource, toIterator } from '../../core/conversion/internal/toIterator';
import { makeShowable, SETTINGS } from '../../core/internal/showing';

/**
 * Reads a source one value at a time. Reads and loops may be mixed: each goes on after the last element handed out. The
 * source stays open until `close()`.
 *
 * @example
 * ```ts
 * const lines = new IteratorReader(['header', 'a', 'b']);
 * console.log(lines.read(), [...lines], lines.read() === END); // → header [ 'a', 'b' ] true
 * ```
 * @category Replay
 */
export class IteratorReader<V, K = number> extends IteratorBase<V, K> implements Countable {
  static {
    makeShowable(this.prototype);
  }

  /** @internal */
  declare [SETTINGS]: Record<string, unknown>;

  readonly #source: Iterator<V, K>;
  readonly #buffer: ElementBuffer<V, K>;
  #index = 0;
  /**
   * What became of the element under the cursor. One that has only been `seen` survives a `rewind()`, because
   * decorators read an element and then rewind before a loop has yielded it. If a loop has seen it, it is spent.
   */
  #state: 'new' | 'seen' | 'spent' = 'new';
  /** The loops over this reader, from the outermost. */
  #loops: Consumer[] = [];
  /** Whether the last `rewind()` was none of theirs. */
  #isRewoundByHand = false;

  constructor(source: Source<V, K>) {
    super();
    this.#source = toIterator(requireSource(source, 'IteratorReader: source'));
    this.#buffer = new ElementBuffer(new SourceReader(this.#source));
    this[SETTINGS] = { source: this.#source };
  }

  /** The next value, or {@link END}. */
  read(): V | typeof END {
    if (this.#state !== 'new') this.next();
    if (!this.valid()) return END;
    const value = this.current();
    this.#state = 'spent';
    return value;
  }

  /** Does not go back: it moves past an element that has been handed out. */
  rewind(): void {
    const consumer = active.consumer && mayRead(active.consumer, this) ? active.consumer : undefined;
    const loops = (this.#loops = this.#loops.filter((loop) => !loop.isOver));
    const isNewLoop = consumer !== undefined && !loops.includes(consumer);
    const isNested = loops.some((loop) => loop !== consumer) && !this.#isRewoundByHand;
    if (this.#state === 'spent' || (this.#state === 'seen' && isNested)) this.next();
    if (isNewLoop) loops.push(consumer);
    this.#isRewoundByHand = !isNewLoop;
  }

  valid(): boolean {
    return this.#buffer.reach(this.#index);
  }

  current(): V {
    if (!this.#buffer.reach(this.#index)) return null as V;
    if (this.#state === 'new') this.#state = 'seen';
    return this.#buffer.value(this.#index);
  }

  key(): K {
    return this.#buffer.reach(this.#index) ? this.#buffer.key(this.#index) : (null as K);
  }

  next(): void {
    if (this.#buffer.reach(this.#index)) this.#buffer.forget(++this.#index);
    this.#state = 'new';
  }

  /** How many elements have not been handed out. They are read, and kept until they are. */
  count(): number {
    return this.#buffer.count() - this.#index - Number(this.#state !== 'new');
  }

  /** @internal */
  get [REWINDING](): Rewinding {
    return 'continues';
  }

  /** @internal */
  override [INNERS](): object[] {
    return [this.#source];
  }

  /** @internal */
  override [RELEASE](): void {
    this.#isRewoundByHand = false;
    if (this.#state === 'seen') this.#state = 'spent';
  }
}

/**
 * What {@link IteratorReader.read} gives at the end.
 *
 * @category Replay
 */
export const END: unique symbol = Symbol.for('spl.end');

/**
 * Whether the reader can be part of the consumer's chain. If not, it is a callback that rewinds it, by hand. A user's own
 * `rewind()` may pass the call on to anything.
 */
function mayRead(consumer: Consumer, reader: object): boolean {
  for (const link of reach(consumer.chain ?? {})) {
    if (link === reader || (isIterator(link) && !(REWINDING in link) && overrides(link, ['rewind']))) return true;
  }
  return false;
}
