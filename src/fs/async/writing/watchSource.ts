import { Readable } from 'node:stream';
import { ignore } from '../../../async/core/internal/Wait';
import { AsyncChain, PLAN } from '../../../async/fluent/internal/AsyncChain';
import type { FailureListener } from './Sink';

/**
 * Listens for the failures that a source can announce without being read, since a stalled client stops all reading. Gives
 * the function that stops listening.
 */
export function watchSource(source: object, onFailure: FailureListener): () => void {
  if (source instanceof Readable) {
    source.on('error', onFailure);
    return () => source.off('error', onFailure);
  }
  const signal = source instanceof AsyncChain ? source[PLAN]().signal : undefined;
  if (!signal) return ignore;
  const onAbort = (): void => onFailure(signal.reason);
  signal.addEventListener('abort', onAbort);
  return () => signal.removeEventListener('abort', onAbort);
}
