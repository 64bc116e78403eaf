import { Traversable } from '../../../core/Traversable';

/** Gives a file iterator the members of `Traversable`, which it cannot inherit: its parent is `SplFileInfo`. */
export function addTraversableMembers(prototype: object): void {
  const members = Object.getOwnPropertyDescriptors(Traversable.prototype);
  for (const key of Reflect.ownKeys(members)) {
    if (!Object.hasOwn(prototype, key)) Object.defineProperty(prototype, key, members[key as string]);
  }
}
