// Lets a rule that needs the file system be written once, for the classes that block and those that do not. The rule is a
// generator that says `yield* stat(path)` where it needs an answer, and `runSync()` or `runAsync()` makes the calls.

import { lstatSync, promises, readdirSync, statfsSync, statSync } from 'node:fs';
import type { Dirent, Stats, StatsFs } from 'node:fs';
import type { Exception } from '../../core/exceptions/Exception';
import { decodeName } from './names';
import { failureOf, realPath, systemPath } from './paths';

/** One call, in both of its forms. */
interface SystemCall {
  sync(): unknown;
  async(): Promise<unknown>;
}

/** Work that makes system calls and gives a `T`. A call that fails throws the system's error into it. */
export type Calls<T> = Generator<SystemCall, T, unknown>;

/** Does the work with blocking calls. */
export function runSync<T>(work: Calls<T>): T {
  let step = work.next();
  while (!step.done) {
    let result: unknown;
    try {
      result = step.value.sync();
    } catch (error) {
      step = work.throw(error);
      continue;
    }
    step = work.next(result);
  }
  return step.value;
}

/** Does the work without blocking. */
export async function runAsync<T>(work: Calls<T>): Promise<T> {
  let step = work.next();
  while (!step.done) {
    step = await step.value.async().then(
      (result) => work.next(result),
      (error) => work.throw(error),
    );
  }
  return step.value;
}

function* call<T>(sync: () => T, async: () => Promise<T>): Calls<T> {
  return (yield { sync, async }) as T;
}

export const stat = (path: string): Calls<Stats> =>
  call(
    () => statSync(systemPath(path)),
    () => promises.stat(systemPath(path)),
  );

export const lstat = (path: string): Calls<Stats> =>
  call(
    () => lstatSync(systemPath(path)),
    () => promises.lstat(systemPath(path)),
  );

export const statfs = (path: string): Calls<StatsFs> =>
  call(
    () => statfsSync(systemPath(path)),
    () => promises.statfs(systemPath(path)),
  );

/** See {@link realPath}. */
export const realpath = (path: string): Calls<string> =>
  call(
    () => realPath(path),
    () => promises.realpath(systemPath(path || '.'), 'buffer').then(decodeName),
  );

/** The names are `Buffer`s if `encoding` says so. */
export function readdir(path: string | Buffer, encoding?: 'buffer'): Calls<Dirent[]> {
  const options = { withFileTypes: true, ...(encoding && { encoding }) } as { withFileTypes: true };
  return call(
    () => readdirSync(path, options),
    () => promises.readdir(path, options),
  );
}

/** The result of the work, or `false` if it fails. */
export function* resultOrFalse<T>(work: Calls<T>): Calls<T | false> {
  try {
    return yield* work;
  } catch {
    return false;
  }
}

/** The result of the work. If it fails, the error names the path and has the system's as its cause. */
export function* resultOrThrow<T>(Failure: typeof Exception, action: string, path: string, work: Calls<T>): Calls<T> {
  try {
    return yield* work;
  } catch (error) {
    throw failureOf(Failure, action, path, error);
  }
}
