// Releases a source that the library holds and will never read.

import { hasMethod } from '../../../core/guards';
import { INNERS } from '../../../core/internal/symbols';
import type { Closing } from '../../core/internal/AsyncCursor';
import { releaseUnlessRead } from '../../core/internal/AsyncMethodCursor';
import { AsyncTraversable } from '../../core/internal/AsyncTraversable';
import { forAll } from '../../core/internal/closing';
import type { ReleaseReason } from '../../core/internal/ownership';
import { convert, hasFiveMethods } from '../toAsyncIterator';
import { isStream } from './streams';

/** Whether the value may hold something open: a stream, a generator, or one of the library's async objects. */
export function needsRelease(value: unknown): value is object {
  if (typeof value !== 'object' || !value) return false;
  const isGenerator = hasMethod(value, 'next') && hasMethod(value, 'return');
  return isGenerator || isStream(value) || value instanceof AsyncTraversable;
}

/** Does what the end of a loop over the source would do. An aggregate is not asked for an iterator. */
export function releaseUnread(source: unknown, reason: ReleaseReason): Closing {
  if (!needsRelease(source)) return undefined;
  if (source instanceof AsyncTraversable && !hasFiveMethods(source)) {
    return forAll(source[INNERS](), (inner) => releaseUnread(inner, reason));
  }
  return releaseUnlessRead(convert(source), reason);
}
