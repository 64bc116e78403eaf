import type { Iterator } from '../../../core/interfaces';
import { shown } from '../../../core/internal/lending';
import { stringOf } from '../../../core/internal/text';
import type { AsyncCursor } from '../../core/internal/AsyncCursor';
import { type AnyIterator, asyncCursorOf } from '../../core/internal/AsyncMethodCursor';

/**
 * Shows the element of an async iterator to a synchronous class, which can then do all the work that does not wait:
 * flags, rows and caches. The moves are made elsewhere, on `cursor`.
 */
export class SyncView implements Iterator<unknown> {
  cursor: AsyncCursor;

  constructor(readonly iterator: AnyIterator) {
    this.cursor = asyncCursorOf(iterator);
  }

  restart(isByHand?: boolean): void {
    (this.cursor = asyncCursorOf(this.iterator)).restart(isByHand);
  }

  rewind(): void {}

  valid(): boolean {
    return this.cursor.valid;
  }

  current(): unknown {
    return this.cursor.value;
  }

  key(): unknown {
    return this.cursor.key;
  }

  next(): void {}

  toString(): string {
    return stringOf(shown(this.iterator));
  }
}
