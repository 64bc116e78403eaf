// Reads and writes that wait until they can be done, even on a non-blocking descriptor.

import { readSync, writeSync } from 'node:fs';

const PAUSE_MS = 1;

/** Another part of the program may have made a pipe non-blocking. It is waited for all the same. */
function waitOrThrow(error: unknown): void {
  if ((error as { code?: string }).code !== 'EAGAIN') throw error;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
}

/** Reads what a pipe has, once it has something. */
export function readWaiting(descriptor: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, 0, buffer.length, null);
    } catch (error) {
      waitOrThrow(error);
    }
  }
}

/** Writes every byte, however few the system takes at a time. A `position` of `null` is the descriptor's own. */
export function writeAll(descriptor: number, bytes: Uint8Array, position: number | null): void {
  for (let done = 0; done < bytes.length;) {
    try {
      const count = writeSync(descriptor, bytes, done, bytes.length - done, position === null ? null : position + done);
      if (!count) throw new Error('the device takes no more bytes');
      done += count;
    } catch (error) {
      waitOrThrow(error);
    }
  }
}
