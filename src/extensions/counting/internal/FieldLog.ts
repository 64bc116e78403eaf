import { isPhpArray, isTagged } from '../../../core/guards';

type Fields = Record<string, unknown>;

/** An object with more names than this is taken for data, and not for counters. Following it would cost too much. */
const MOST_NAMES = 64;

/** Follows one object or array. Each call gives a function that repeats the changes since the last call. */
type Follower = { takeChanges(): () => void; undo(): void };

/** A number is changed by the same amount, since the loop's body may be adding to it too. */
function changeOf(object: Fields, name: string, from: unknown, to: unknown): () => void {
  if (!Number.isSafeInteger(from) || !Number.isSafeInteger(to)) return () => void Reflect.set(object, name, to);
  return () => void Reflect.set(object, name, (object[name] as number) + (to as number) - (from as number));
}

function followNames(object: Fields): Follower {
  const first = { ...object };
  let last = first;
  const isSmall = (): boolean => Object.keys(last).length <= MOST_NAMES;
  const changedSince = (then: Fields): string[] =>
    Object.keys(object).filter((name) => !Object.is(then[name], object[name]));
  return {
    takeChanges() {
      if (!isSmall()) return () => {};
      const changes = changedSince(last).map((name) => changeOf(object, name, last[name], object[name]));
      last = { ...object };
      return () => isSmall() && changes.forEach((repeat) => repeat());
    },
    undo() {
      for (const name of isSmall() ? changedSince(first) : []) {
        if (Object.hasOwn(first, name)) Reflect.set(object, name, first[name]);
        else Reflect.deleteProperty(object, name);
      }
    },
  };
}

/** Of an array, only what is pushed is followed. */
function followPushes(array: unknown[]): Follower {
  const first = array.length;
  let last = first;
  let onlyGrows = true;
  return {
    takeChanges() {
      const added = array.slice(last);
      onlyGrows &&= array.length >= last;
      last = array.length;
      return () => onlyGrows && added.forEach((item) => array.push(item));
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
      Array.isArray(each) ? followPushes(each) : followNames(each as Fields),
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
