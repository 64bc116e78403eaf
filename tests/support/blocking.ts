import { AsyncLocalStorage } from 'node:async_hooks';
import fs from 'node:fs';

/**
 * Runs `action` while every blocking function throws, and gives the names of those that it called all the same. Calls from
 * elsewhere pass, since the garbage collector may be closing the files of an earlier test.
 */
export async function blockingCallsOf(action: () => Promise<unknown>): Promise<string[]> {
  const called: string[] = [];
  const inAction = new AsyncLocalStorage<true>();
  const guard =
    (name: string, original: any) =>
    (...args: unknown[]) => {
      if (!inAction.getStore()) return original(...args);
      called.push(name);
      throw new Error(`${name} blocks`);
    };
  for (const name of Object.keys(fs).filter((key) => key.endsWith('Sync') && (fs as any)[key])) {
    const original = (fs as any)[name];
    const spy = jest.spyOn(fs as any, name).mockImplementation(guard(name, original));
    Object.assign(spy, { native: guard(name, original.native) });
  }
  try {
    await inAction.run(true, action);
  } finally {
    inAction.disable();
    jest.restoreAllMocks();
  }
  return called;
}
