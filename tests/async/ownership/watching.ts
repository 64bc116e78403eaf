import { setTimeout as sleep } from 'node:timers/promises';
import { runInThisContext } from 'node:vm';
import { turn } from '../support';

/** Milliseconds after which a wait counts as a hang. Only a failing test waits this long. */
const PATIENCE = 20_000;

/** Waits until the condition holds, and throws if it never does. */
export async function until(what: string, condition: () => boolean): Promise<void> {
  const deadline = Date.now() + PATIENCE;
  for (let tries = 0; !condition(); tries++) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}`);
    await (tries < 50 ? turn() : sleep(5));
  }
}

/** The promise's outcome, or an error if it hangs. */
export function settled<T>(promise: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout;
  const hang = new Promise<never>((_, reject) => (timer = setTimeout(reject, PATIENCE, new Error('It hangs'))));
  return Promise.race([promise, hang]).finally(() => clearTimeout(timer));
}

export async function turns(count: number): Promise<void> {
  while (count-- > 0) await turn();
}

/** Runs the work, and gives the unhandled rejections and uncaught errors that would have ended a program. */
export async function escapesOf(work: () => Promise<unknown>): Promise<unknown[]> {
  // Jest gives a test a copy of `process`, on which these events never fire.
  const real: NodeJS.EventEmitter = runInThisContext('process');
  const escapes: unknown[] = [];
  const restorers = ['unhandledRejection', 'uncaughtException'].map((event) => {
    const listeners = real.listeners(event) as (() => void)[];
    real.removeAllListeners(event).on(event, (error) => escapes.push(error));
    return () => {
      real.removeAllListeners(event);
      for (const listener of listeners) real.on(event, listener);
    };
  });
  try {
    await work();
  } finally {
    await turns(5);
    for (const restore of restorers) restore();
  }
  return escapes;
}
