// A container's elements, for deep equality.

import { type Container, CONTENTS, ENTRIES, isList } from '../../internal/description';

const LIVE_CONTENTS = {
  enumerable: true,
  configurable: true,
  get(this: Container): unknown {
    const entries = this[ENTRIES]();
    return isList(entries) ? entries.map(([, value]) => value) : { entries };
  },
  // `Object.assign` copies fields, and leaves the elements alone.
  set(): void {},
};

/** Makes deep equality compare the container by the elements that it has at that time. */
export function compareByContents(container: Container): void {
  Reflect.defineProperty(container, CONTENTS, LIVE_CONTENTS);
}
