import { ArrayIterator } from '../../../core/array/ArrayIterator';
import { LogicException } from '../../../core/exceptions/LogicException';
import { hasMethod, isCountable } from '../../../core/guards';
import type { Iterator } from '../../../core/interfaces';
import { shown } from '../../../core/internal/lending';
import { MOVES, overrides } from '../../../core/internal/overrides';
import { LEND, NATIVE, REMAINING, STORAGE } from '../../../core/internal/symbols';
import { cloneCount, ownCount } from './ownLength';
import type { CountState } from './CountState';
import { PassTotal } from './PassTotal';
import { elementOf, looksSame, stepTo } from './secondPass';
import { lengthOf } from './sources';

/** A keyed array or a Set, as a loop sees it. Elements may be added and removed while the loop runs. */
interface LiveData {
  readonly size: number;
  /** Shows that one element was removed and another added: the number of emptied slots, or else the first key. */
  readonly mark: unknown;
  /** Whether the element that the loop is on is still there. */
  readonly hasCurrent: boolean;
  /** How many elements are before the source's cursor, or -1 if that cannot be told. It takes linear time. */
  position(): number;
}

function liveDataOf(source: Iterator<unknown>, key: unknown): LiveData | undefined {
  if (overrides(source, MOVES)) return undefined;
  if (source instanceof ArrayIterator) {
    const storage = source[STORAGE];
    const position = (): number => {
      // After a removal the cursor shows the successor, or is at the end.
      const shown: unknown = ArrayIterator.prototype.key.call(source);
      return shown === null ? storage.size : storage.entries().findIndex(([each]) => Object.is(each, shown));
    };
    return {
      size: storage.size,
      mark: storage.map ? storage.map.keys().next().value : storage.values.length - storage.size,
      hasCurrent: storage.has(key),
      position,
    };
  }
  const set = (source as { [NATIVE]?: Set<unknown> })[NATIVE];
  if (set?.[Symbol.iterator] !== Set.prototype[Symbol.iterator]) return undefined;
  const value = source.current();
  return {
    size: set.size,
    mark: set.values().next().value,
    hasCurrent: set.has(value),
    position: () => [...set].findIndex((each) => Object.is(each, value)),
  };
}

const identifiesPosition = (key: unknown): boolean => typeof key === 'number' || typeof key === 'string';

function movedByCount(source: object): LogicException {
  return new LogicException(
    `The count() or clone() of ${source.constructor.name} has read its elements, and rewind() did not bring them back; ` +
      'wrap it in an IteratorIterator, so that it is not asked',
  );
}

/** Finds the length of a decorator's source without reading ahead, where that can be done. */
export class SourceLength {
  readonly #state: CountState<unknown, unknown>;
  readonly #source: Iterator<unknown>;
  /** The source as its user knows it, which a fluent chain without steps only passes on. */
  readonly #asked: Iterator<unknown>;
  readonly #cloneTotal: PassTotal;
  /** The result of a `count()` that has moved the source. It is kept for the rest of the pass. */
  #movingTotal: number | undefined;
  /** The live data at the last count: its size, and how many elements that the loop had reached were gone. */
  #last: { size: number; mark: unknown; removed: number; index: number; hasCurrent: boolean } | undefined;

  constructor(state: CountState<unknown, unknown>) {
    this.#state = state;
    this.#source = state.cursor.source;
    this.#asked = LEND in shown(this.#source) ? this.#source : shown(this.#source);
    this.#cloneTotal = new PassTotal(this.#asked);
  }

  /** Forgets the pass. */
  clear(): void {
    this.#cloneTotal.clear();
    this.#movingTotal = this.#last = undefined;
  }

  find(isUnderWay: boolean): number | undefined {
    const [source, asked] = [this.#source, this.#asked];
    if (!isUnderWay) return ownCount(asked, false) ?? lengthOf(source, false) ?? cloneCount(asked);
    return (
      this.#movingTotal ??
      this.#keepingPlace(() => ownCount(asked, true)) ??
      lengthOf(source, true) ??
      this.#liveLength() ??
      this.#cloneTotal.at(this.#state.cursor.index, () => this.#keepingPlace(() => cloneCount(asked)))
    );
  }

  /** A ported `count()` may be a loop over its own object, and a clone may share the cursor. Then this steps back. */
  #keepingPlace(ask: () => number | undefined): number | undefined {
    const source = this.#asked;
    if (!overrides(source, MOVES) || !(isCountable(source) || hasMethod(source, 'clone'))) return ask();
    // A key that is a number or a string tells the place. Otherwise the value has to help.
    const placeOf = (): unknown => (identifiesPosition(source.key()) ? source.key() : elementOf(source));
    const place = placeOf();
    const isInPlace = (): boolean => looksSame(place, placeOf());
    const total = ask();
    if (total === undefined || (source.valid() && isInPlace())) return total;
    const { buffer, cursor } = this.#state;
    // The user's own moves can only have put it further on than the steps that were seen.
    const seen = buffer ? buffer.length - 1 : cursor.index;
    if (stepTo(source, (index) => index >= seen && isInPlace()) || stepTo(source, isInPlace))
      return (this.#movingTotal = total);
    throw movedByCount(source);
  }

  /** The size of the data, and the elements that this loop has reached and that have been removed since. */
  #liveLength(): number | undefined {
    const { buffer, cursor } = this.#state;
    const index = buffer ? buffer.length - 1 : cursor.index;
    const remaining = (this.#source as { [REMAINING]?(): number })[REMAINING]?.();
    if (remaining !== undefined) return index + 1 + remaining;
    const data = liveDataOf(this.#source, buffer ? buffer.key(index) : cursor.key);
    if (!data) return undefined;
    const { size, mark, hasCurrent } = data;
    const last = this.#last;
    // The usual cases need no search: nothing has changed, or the loop has removed the element that it is on.
    const newlyGone = Number(!hasCurrent && (last?.index !== index || last.hasCurrent));
    // Or elements have only been added, which leaves the first key as it is.
    const isKnown = last && (newlyGone ? size === last.size - 1 : size >= last.size && Object.is(mark, last.mark));
    let removed = isKnown ? last.removed + newlyGone : undefined;
    if (removed === undefined) {
      const position = data.position();
      if (position < 0) return undefined;
      removed = Math.max(0, index + Number(!hasCurrent) - position);
    }
    this.#last = { size, mark, removed, index, hasCurrent };
    return size + removed;
  }
}
