// Keeps a stream whole while it is an element, and has no reader yet.

import { ignore } from '../../core/internal/Wait';
import { isEmitter, isReadline, whenFlowing } from './streams';

/**
 * Keeps a stream from losing data, or ending the process with an error, while it waits as an element. Unlike
 * `readerOf()` it can be undone, by the function that it gives, since a user's callback may be the one to read it.
 *
 * @param willBeOpened - Whether a later step opens it. If not, a stream with a `data` listener has its reader, and flows on.
 */
export function suspend(stream: unknown, willBeOpened: boolean): () => void {
  if (!isEmitter(stream)) return ignore;
  if (isReadline(stream)) {
    if (stream.closed || stream.paused) return ignore;
    // An interface forgets its error, so it is told again once its reader is listening.
    let failure: unknown[] | undefined;
    const note = (...error: unknown[]): void => void (failure = error);
    stream.on('error', note);
    stream.pause!();
    return () => {
      if (!stream.closed) stream.resume!();
      if (!failure) return void stream.off!('error', note);
      setTimeout(() => (stream as unknown as { emit(...event: unknown[]): void }).emit('error', ...failure!));
    };
  }
  const keep = (): void => {
    if (willBeOpened || !stream.listenerCount?.('data')) stream.on('readable', ignore);
  };
  const wasFlowing = stream.readableFlowing === true;
  stream.on('error', ignore);
  whenFlowing(stream, keep);
  return () => {
    stream.off?.('resume', keep);
    if (stream.listenerCount?.('readable')) stream.off?.('readable', ignore);
    if (!stream.destroyed) stream.off?.('error', ignore);
    // Its owner was draining it, so it flows on unless a reader comes at once.
    if (wasFlowing) setTimeout(() => void (stream.readableFlowing === null && stream.resume?.()));
  };
}

/**
 * Suspends a readline interface until somebody listens to it, or the function that it gives is called. It can then pass
 * through callbacks that wait, on its way to the step that opens it.
 */
export function suspendUntilRead(stream: unknown): () => void {
  if (!isEmitter(stream) || !isReadline(stream) || stream.listenerCount?.('line')) return ignore;
  let resume = suspend(stream, true);
  const onListener = (event: unknown): void => void ((event === 'line' || event === 'close') && stop());
  const stop = (): void => {
    stream.off?.('newListener', onListener);
    resume();
    resume = ignore;
  };
  stream.on('newListener', onListener);
  return stop;
}
