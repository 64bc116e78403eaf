// The members through which an object describes itself to `console.log`, `JSON.stringify` and deep equality.

/**
 * The arguments that an object works with, by name. It is an own property, unlike a `#private` field, so that deep
 * equality tells two objects apart by it. `console.log` shows it.
 */
export const SETTINGS = Symbol('settings');

/** Gives what `console.log` shows in place of the settings. It must read and move nothing. */
export const DESCRIBE = Symbol('describe');

/**
 * Gives what `splEquals` is to compare in place of the elements or the settings, or `null` if only reading the object
 * could tell what it holds.
 */
export const COMPARED = Symbol('compared');

/** A container's elements, a file's path, or named settings. */
export type Description = unknown[] | Map<unknown, unknown> | string | Record<string, unknown>;

/** An object with settings of the type `S`. */
export interface Showable<S = Record<string, unknown>> {
  [SETTINGS]?: S;
  [DESCRIBE]?(): Description;
  [COMPARED]?(): unknown[] | null;
}

export type Entries = [key: unknown, value: unknown][];

/** Gives a container's elements, without moving it or running a user's code. */
export const ENTRIES = Symbol('entries');

export interface Container {
  [ENTRIES](): Entries;
}

/** Whether the keys are 0, 1, …. */
export const isList = (entries: Entries): boolean => entries.every(([key], index) => key === index);

/** The own property by which deep equality compares containers: a list's values, or else `{ entries }`. */
export const CONTENTS = Symbol('contents');
