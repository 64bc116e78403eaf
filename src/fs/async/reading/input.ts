// Turns the first argument of an async reader into an iterator of chunks.

import type { AsyncSource } from '../../../async/core/interfaces';
import type { AnyIterator } from '../../../async/core/internal/AsyncMethodCursor';
import { ignore } from '../../../async/core/internal/Wait';
import { releaseLate } from '../../../async/fluent/internal/WaitingElements';
import { isAsyncSource, openInner } from '../../../async/sources/toAsyncIterator';
import { RuntimeException } from '../../../core/exceptions/RuntimeException';
import { hasMethod, type Members } from '../../../core/guards';
import { mustBe } from '../../../core/internal/checks';
import { standardStreamAt } from '../../bytes/standardStreams';
import type { FileOptions } from '../../files/internal/fileClass';
import { type PathLike, toNonEmptyPath } from '../../paths/paths';
import { BLOCK_SIZE } from '../../text/ByteWindow';
import { loadCodec } from '../../text/labels';
import { AsyncPath } from '../AsyncPath';
import { noteReading } from '../beingRead';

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

/** One pass over a file. Each block is good only until the next is asked for. */
async function* blocksOf(path: AsyncPath): AsyncGenerator<Uint8Array> {
  const file = await path.open('r');
  let noteEnd = ignore;
  try {
    noteEnd = noteReading(await path.attempt('examine', file.stat()));
    const block = Buffer.allocUnsafeSlow(BLOCK_SIZE);
    for (;;) {
      const { bytesRead } = await path.attempt('read', file.read(block, 0, BLOCK_SIZE, null));
      if (!bytesRead) return;
      yield block.subarray(0, bytesRead);
    }
  } finally {
    noteEnd();
    await file.close();
  }
}

const isPath = (input: unknown): input is PathLike =>
  typeof input === 'string' || typeof (input as Members)?.href === 'string' || hasMethod(input, 'getPathname');

/** Checks a reader's options. If one is wrong, nothing will ever read the input, so it is released. */
export function checkingOptions<O extends FileOptions>(caller: string, input: TextInput, check: () => O): O {
  try {
    const options = check();
    if (options.encoding !== undefined) loadCodec(options.encoding, caller);
    return options;
  } catch (error) {
    releaseLate(input, 0);
    throw error;
  }
}

export function inputOf(caller: string, input: TextInput, encoding: string | undefined): Input {
  const where = `${caller}: input`;
  const described = (source: object, name: string, isPath = false): Input => ({
    chunks: openInner(source, { name: caller }),
    name,
    encoding,
    isPath,
  });
  if (isPath(input)) {
    const path = toNonEmptyPath(where, input);
    if (path.startsWith('php://')) {
      if (standardStreamAt(path) === 0) return described(process.stdin, path);
      throw new RuntimeException(`Cannot open "${path}": ${caller} reads only php://stdin`);
    }
    const file = new AsyncPath(caller, path);
    return described({ [Symbol.asyncIterator]: () => blocksOf(file) }, path, true);
  }
  if (!isAsyncSource(input) || ArrayBuffer.isView(input)) {
    const advice = 'pass the body of a response, the stream() of a Blob, or [bytes] for what is in memory';
    throw new TypeError(`${mustBe(where, 'a path, or a source of bytes or strings', input)}; ${advice}`);
  }
  const { path } = input as { path?: unknown };
  return described(input, typeof path === 'string' && hasMethod(input, 'close') ? path : 'stream');
}
