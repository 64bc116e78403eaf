import type { Writable } from 'node:stream';
import { RuntimeException } from '../../../core/exceptions/RuntimeException';
import { hasMethod } from '../../../core/guards';
import { mustBe } from '../../../core/internal/checks';
import { standardStreamAt } from '../../bytes/standardStreams';
import { orFalse, type PathSource, toNonEmptyPath, toPath } from '../../paths/paths';
import { FileSink } from './FileSink';
import { NodeSink } from './NodeSink';
import type { FailureListener, Sink } from './Sink';
import { WebSink } from './WebSink';

const WHERE = 'writeRecordsAsync: destination';

/** The sink for a destination. It listens to a stream from now on, and does not touch a file yet. */
export function sinkFor(destination: unknown, appends: boolean, onFailure: FailureListener): Sink {
  if (hasMethod(destination, 'getWriter')) return new WebSink(destination, onFailure);
  if (['write', 'end', 'on'].every((name) => hasMethod(destination, name))) {
    return new NodeSink(destination as Writable, onFailure);
  }
  if (typeof destination !== 'string' && orFalse(() => toPath(WHERE, destination as PathSource)) === false) {
    throw new TypeError(mustBe(WHERE, 'a path, a file: URL, a Writable or a WritableStream', destination));
  }
  const path = toNonEmptyPath(WHERE, destination as PathSource);
  const stream = standardStreamAt(path);
  if (stream === 1 || stream === 2) return new NodeSink(stream === 1 ? process.stdout : process.stderr, onFailure);
  if (!path.startsWith('php://')) return new FileSink(path, appends);
  throw new RuntimeException(
    `Cannot open "${path}": the php:// streams of writeRecordsAsync are stdout, stderr and output`,
  );
}
