import { describe, mustBe } from '../../../core/internal/checks';
import { UnexpectedValueException } from '../../../core/exceptions/UnexpectedValueException';
import { hasMethod, isPhpArray, isTagged } from '../../../core/guards';
import type { Rewinding } from '../../../core/internal/rewinding';
import { type Closing, AsyncCursor } from '../../core/internal/AsyncCursor';
import { adopt, ignore, isThenable, type Poll } from '../../core/internal/Wait';

/** The elements of one page after another. */
export class AsyncPageCursor extends AsyncCursor {
  readonly #fetchPage: (token: unknown) => unknown;
  #items: readonly unknown[] = [];
  /** The index in the page of the next element, and its key. */
  #index = 0;
  #nextKey = 0;
  /** What names the next page: the `next` of the page before. */
  #pageToken: unknown;
  #hasMorePages = true;

  constructor(fetchPage: (token: unknown) => unknown) {
    super();
    this.#fetchPage = fetchPage;
  }

  override restart(): void {
    super.restart();
    this.#items = [];
    this.#index = this.#nextKey = 0;
    this.#pageToken = undefined;
    this.#hasMorePages = true;
  }

  read(): Poll {
    if (this.#index >= this.#items.length) {
      const found = this.#loadNextPage();
      if (found !== true) return found;
    }
    const item = this.#items[this.#index];
    if (isThenable(item)) return this.#awaitItem(item);
    this.#index++;
    this.element.value = item;
    this.element.key = this.#nextKey++;
    return (this.valid = true);
  }

  rewinding(): Rewinding {
    return 'unknown';
  }

  release(isUrgent: boolean): Closing {
    this.wait = undefined;
    return !isUrgent && this.ownWait?.isPending ? this.ownWait.promise.catch(ignore) : undefined;
  }

  #awaitItem(item: PromiseLike<unknown>): Poll {
    this.valid = false;
    if (this.ownWait === undefined) return this.waitFor(item);
    if (!this.ownWait.isPending) this.#index++;
    const key = this.#nextKey++;
    return this.hold(this.takeResult(), key);
  }

  /** Goes to the next page that has an element. A failure changes nothing, so the next read tries again. */
  #loadNextPage(): Poll {
    const fetchPage = this.#fetchPage;
    this.valid = false;
    this.#index = 0;
    for (this.#items = []; this.#items.length === 0;) {
      if (!this.#hasMorePages) return false;
      const page = this.ownWait === undefined ? fetchPage(this.#pageToken) : this.takeResult();
      if (isThenable(page)) return this.waitFor(page);
      this.#accept(page);
    }
    return true;
  }

  #accept(page: unknown): void {
    const { items, next } = (page ?? {}) as { items?: unknown; next?: unknown };
    if (typeof items !== 'object' || !hasMethod(items, Symbol.iterator)) {
      const where = 'AsyncPageIterator: the items of what fetchPage gives';
      throw new TypeError(`${mustBe(where, 'an array', items)}; return { items, next }`);
    }
    const list = Array.isArray(items) ? items : [...(items as Iterable<unknown>)];
    adopt(list);
    const hasMorePages = next !== null && next !== undefined;
    if (hasMorePages && isSame(next, this.#pageToken)) {
      throw new UnexpectedValueException(
        `AsyncPageIterator: the page at ${describe(next)} names itself as the next; give null on the last page`,
      );
    }
    this.#items = list;
    this.#pageToken = next;
    this.#hasMorePages = hasMorePages;
  }
}

/** Compares page tokens. One that comes out of JSON is a new object each time, so plain data is compared by content. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (hasMethod(a, 'toJSON') && hasMethod(b, 'toJSON')) return isSame(a.toJSON(), b.toJSON());
  if (!isPhpArray(a) || !isPhpArray(b) || isTagged(a, 'Map')) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([name, value]) => isSame(value, (b as Record<string, unknown>)[name]))
  );
}
