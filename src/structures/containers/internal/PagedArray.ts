const PAGE_BITS = 14;
const PAGE_SIZE = 1 << PAGE_BITS;

/**
 * The elements of an `SplFixedArray`, in pages that are made on their first write. So any size is set at once, and no
 * array grows to the length at which engines turn it into a hash table. The caller checks the indexes.
 */
export class PagedArray<V> {
  size = 0;
  /** What lies beyond the end of a page, or in a missing one, is `null`. */
  #pages: ((V | null)[] | undefined)[] = [];

  get(index: number): V | null {
    const page = this.#pages[index >> PAGE_BITS];
    const offset = index & (PAGE_SIZE - 1);
    return page !== undefined && offset < page.length ? page[offset] : null;
  }

  set(index: number, value: V | null): void {
    const page = (this.#pages[index >> PAGE_BITS] ??= []);
    const offset = index & (PAGE_SIZE - 1);
    while (page.length < offset) page.push(null);
    page[offset] = value;
  }

  resize(size: number): void {
    const last = size >> PAGE_BITS;
    if (size < this.size) {
      this.#pages.splice(last + 1);
      this.#pages[last]?.splice(size & (PAGE_SIZE - 1));
    }
    this.size = size;
  }

  copy(): PagedArray<V> {
    const copy = new PagedArray<V>();
    copy.size = this.size;
    copy.#pages = this.#pages.map((page) => page?.slice());
    return copy;
  }

  toArray(): (V | null)[] {
    const blank = new Array<null>(Math.min(this.size, PAGE_SIZE)).fill(null);
    const parts: (V | null)[][] = [];
    for (let start = 0; start < this.size; start += PAGE_SIZE) {
      const page = this.#pages[start >> PAGE_BITS] ?? [];
      const missing = Math.min(this.size - start, PAGE_SIZE) - page.length;
      parts.push(page, missing === blank.length ? blank : blank.slice(0, missing));
    }
    // concat() allocates once, where push() would overshoot the longest array that an engine has.
    return ([] as (V | null)[]).concat(...parts);
  }
}
