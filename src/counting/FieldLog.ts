import { isPhpArray, isTagged } from '../core/guards';

type Fields = Record<string, unknown>;

/** An object with more names than this is taken for data, and not for counters. Following it would cost too much. */
const MOST_NAMES = 64;

/** Follows one object or array. Each call gives a function that repeats the changes since the last call. */
type Follower = { takeChanges(): () => void; undo(): void };

function change(object: object, from: Fields, to: Fields): () => void {
  const names = Object.keys({ ...from, ...to }).filter((name) => !Object.is(from[name], to[name]));
  const values = names.map((name) => to[name]);
  return () => names.forEach((name, index) => Reflect.set(object, name, values[index]));
}

function followNames(object: object): Follower {
  const first: Fields = { ...object };
  let last = first;
  const isSmall = (): boolean => Object.keys(last).length <= MOST_NAMES;
  return {
    takeChanges: () => (isSmall() ? change(object, last, (last = { ...object })) : () => {}),
    undo: () => isSmall() && change(object, { ...object }, first)(),
  };
}

/** Of an array, only what is pushed is followed. */
function followPushes(array: unknown[]): Follower {
  const first = array.length;
  let last = first;
  let onlyGrows = true;
  return {
    takeChanges() {
      const [start, added] = [last, array.slice(last)];
      onlyGrows &&= array.length >= last;
      last = array.length;
      return () => onlyGrows && array.length >= start && added.forEach((item, at) => (array[start + at] = item));
    },
    undo: () => onlyGrows && array.length > first && (array.length = first),
  };
}

/**
 * Follows the public fields of a user's decorator, and the arrays and small objects in them, while a count runs its methods
 * ahead of the loop. The changes are then taken back, and made again one element at a time as the loop gets there.
 */
export class FieldLog {
  readonly #followers: Follower[];

  constructor(object: object) {
    const held = (Object.values(object) as unknown[]).filter((value) => isPhpArray(value) && !isTagged(value, 'Map'));
    this.#followers = [object, ...(held as object[])].map((each) =>
      Array.isArray(each) ? followPushes(each) : followNames(each),
    );
  }

  /** Gives a function that repeats the changes made since the last call. */
  takeChanges(): () => void {
    const changes = this.#followers.map((follower) => follower.takeChanges());
    return () => changes.forEach((repeat) => repeat());
  }

  /** Takes back all the changes since the log began. */
  undo(): void {
    for (const follower of this.#followers) follower.undo();
  }
}
