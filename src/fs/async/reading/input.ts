// Turns the first argument of an async reader into an iterator of chunks.

import { open } from 'node:fs/promises';
import { isAbsolute, sep } from 'node:path';
import type { AsyncSource } from '../../../async/core/interfaces';
import type { AnyIterator } from '../../../async/core/internal/AsyncMethodCursor';
import { isAsyncSource, openInner } from '../../../async/sources/toAsyncIterator';
import { LogicException } from '../../../core/exceptions/LogicException';
import { RuntimeException } from '../../../core/exceptions/RuntimeException';
import { hasMethod, type Members } from '../../../core/guards';
import { mustBe } from '../../../core/internal/checks';
import { attempt, type PathLike, systemPath, toNonEmptyPath } from '../../paths/paths';
import { codecFor } from '../../text/labels';

/**
 * What an async reader reads: a path, which each loop opens anew, or any source of bytes or of strings, such as a Node
 * stream, a web stream or a generator.
 *
 * @category Async files
 */
export type TextInput = PathLike | { getPathname(): string } | AsyncSource<Uint8Array | ArrayBuffer | string, unknown>;

/** An input that has been checked, and is owned from now on. */
export interface Input {
  readonly chunks: AnyIterator;
  /** What errors call it. */
  readonly name: string;
  readonly encoding: string | undefined;
  readonly isPath: boolean;
}

const BLOCK_SIZE = 64 * 1024;

/** One pass over a file. Each block is good only until the next is asked for. */
async function* blocksOf(path: string, place: string): AsyncGenerator<Uint8Array> {
  const fail = (action: string) => (error: { code?: string }) => {
    if (error.code === 'EISDIR')
      throw new LogicException(`"${path}" is a directory; use an AsyncRecursiveDirectoryIterator`);
    return attempt(RuntimeException, action, path, () => {
      throw error as Error;
    });
  };
  const file = await open(systemPath(place)).catch(fail('open'));
  try {
    const block = Buffer.allocUnsafeSlow(BLOCK_SIZE);
    for (;;) {
      const { bytesRead } = await file.read(block, 0, BLOCK_SIZE, null).catch(fail('read'));
      if (!bytesRead) return;
      yield block.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

/** A relative path stays with the working directory that it was given in. */
function fileAt(path: string): AsyncIterable<Uint8Array> {
  const base = isAbsolute(path) ? undefined : process.cwd();
  const place = (): string => (base === undefined || base === process.cwd() ? path : base + sep + path);
  return { [Symbol.asyncIterator]: () => blocksOf(path, place()) };
}

const isPath = (input: unknown): input is PathLike =>
  typeof input === 'string' || typeof (input as Members)?.href === 'string' || hasMethod(input, 'getPathname');

export function inputOf(caller: string, input: TextInput, encoding: string | undefined): Input {
  // The tables of an old encoding are loaded now, so that no loop blocks for them.
  if (encoding !== undefined) codecFor(encoding, caller).decodeStart(Buffer.from([0xc4, 0xc4]));
  const where = `${caller}: input`;
  const described = (source: object, name: string, isPath = false): Input => ({
    chunks: openInner(source, { name: caller }),
    name,
    encoding,
    isPath,
  });
  if (isPath(input)) {
    const path = toNonEmptyPath(where, input);
    if (path === 'php://stdin') return described(process.stdin, path);
    if (path.startsWith('php://'))
      throw new RuntimeException(`Cannot open "${path}": ${caller} reads only php://stdin`);
    return described(fileAt(path), path, true);
  }
  if (!isAsyncSource(input) || ArrayBuffer.isView(input)) {
    const advice = 'pass the body of a response, the stream() of a Blob, or [bytes] for what is in memory';
    throw new TypeError(`${mustBe(where, 'a path, or a source of bytes or strings', input)}; ${advice}`);
  }
  const { path } = input as { path?: unknown };
  return described(input, typeof path === 'string' && hasMethod(input, 'close') ? path : 'stream');
}
