import { describe, mustBe } from '../../../core/internal/checks';
import { UnexpectedValueException } from '../../../core/exceptions/UnexpectedValueException';
import { hasMethod, isTagged } from '../../../core/guards';
import type { Rewinding } from '../../../core/internal/rewinding';
import { type Closing, AsyncCursor } from '../../core/internal/AsyncCursor';
import { adopt, ignore, isThenable, type Poll } from '../../core/internal/Wait';
import { PageHistory } from './PageHistory';

/** The elements of one page after another. */
export class AsyncPageCursor extends AsyncCursor {
  readonly #fetchPage: (token: unknown) => unknown;
  readonly #start: unknown;
  readonly #allowsRepeats: boolean;
  /** The tokens of this pass. Unset if they may repeat. */
  #history: PageHistory | undefined;
  #items: readonly unknown[] = [];
  /** The index in the page of the next element, and its key. */
  #index = 0;
  #nextKey = 0;
  /** What names the next page: the `next` of the page before. */
  #pageToken: unknown;
  #hasMorePages = true;

  constructor(fetchPage: (token: unknown) => unknown, start: unknown, allowsRepeats: boolean) {
    super();
    this.#fetchPage = fetchPage;
    this.#start = start;
    this.#allowsRepeats = allowsRepeats;
    this.#goToStart();
  }

  override restart(): void {
    super.restart();
    this.#goToStart();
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

  /** A fetch has nothing to close, so one that is under way is left to itself. Its failures still need a listener. */
  release(): Closing {
    this.wait = undefined;
    const isFetching = this.#items.length === 0;
    this.ownWait?.promise.then(isFetching ? adoptItems : ignore).catch(ignore);
    return undefined;
  }

  #goToStart(): void {
    this.#items = [];
    this.#index = this.#nextKey = 0;
    this.#pageToken = this.#start;
    this.#hasMorePages = true;
    this.#history = this.#allowsRepeats ? undefined : new PageHistory();
    if (this.#start !== undefined) this.#history?.add(this.#start);
  }

  /** A pass that began in the middle has not met the first pages, so it would not notice that `''` leads to them. */
  #mayReturnUnnoticed(): boolean {
    return this.#pageToken === '' && this.#start !== undefined && this.#start !== '' && !this.#allowsRepeats;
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
      if (this.#mayReturnUnnoticed()) throw refusal('a next of "" may lead back to the pages before start');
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
    // A page whose `next` is known may itself be an earlier page under another name, so its items are held back.
    if (hasMorePages && this.#history?.add(next) === false) {
      throw refusal(`the cursor ${describe(next)} has come round again, so elements would repeat`);
    }
    this.#items = list;
    this.#pageToken = next;
    this.#hasMorePages = hasMorePages;
  }
}

const refusal = (reason: string): Error =>
  new UnexpectedValueException(
    `AsyncPageIterator: ${reason}; give a next of null on the last page, or pass { allowRepeats: true } if that cursor leads to new elements`,
  );

/** Listens to the promises of a page that nobody may read. */
function adoptItems(page: unknown): void {
  const { items } = page as { items?: unknown };
  if (Array.isArray(items) || isTagged(items, 'Set')) adopt(items as Iterable<unknown>);
}
