import { requireOptions, requireType } from '../../core/internal/checks';
import { SETTINGS } from '../../core/internal/showing';
import { BuiltIterator } from '../core/internal/BuiltIterator';
import type { Awaitable } from '../core/interfaces';
import { ASYNC_CURSOR } from '../core/internal/symbols';
import { AsyncPageCursor } from './internal/AsyncPageCursor';

/**
 * The elements of a paged API, with keys 0, 1, …. It holds one page, and fetches one only when an element of it is
 * needed. `rewind()` fetches anew. After a failed fetch, `next()` tries the same page again.
 *
 * @typeParam C - What names a page, such as a token or a number.
 * @example
 * ```ts
 * const pages = [['a', 'b'], [], ['c']];
 * const letters = new AsyncPageIterator(async (page: number = 0) => ({
 *   items: pages[page] ?? [],
 *   next: page < 2 ? page + 1 : null,
 * }));
 * console.log(await letters.toArray()); // → [ 'a', 'b', 'c' ]
 * ```
 * @category Sources
 */
export class AsyncPageIterator<V, C = unknown> extends BuiltIterator<V, number> {
  /**
   * @param fetchPage - Gets `start` first, and then the `next` of the page before. A `next` of `null` or `undefined` is
   * the end, and one that has come before is an `UnexpectedValueException`.
   * @param options - `start` is a saved cursor at which each pass begins; without one, or with `null`, `fetchPage` gets
   * `undefined` first. `allowRepeats` takes a cursor that comes again, such as a scroll id.
   */
  constructor(
    fetchPage: (
      cursor: C | undefined,
    ) => Awaitable<{ items: Iterable<Awaitable<V>> & object; next?: C | null | undefined }>,
    options: { start?: C | null | undefined; allowRepeats?: boolean | undefined } = {},
  ) {
    super();
    requireType('AsyncPageIterator: fetchPage', fetchPage, 'function');
    const { start, allowRepeats = false } = requireOptions('AsyncPageIterator', options, ['start', 'allowRepeats']);
    requireType('AsyncPageIterator: allowRepeats', allowRepeats, 'boolean');
    this[ASYNC_CURSOR] = new AsyncPageCursor(
      fetchPage as (cursor: unknown) => unknown,
      start ?? undefined,
      allowRepeats,
    );
    this[SETTINGS] = { fetchPage };
  }
}
