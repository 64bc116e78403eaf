/** An element in a {@link SharedBuffer}. The first link of a buffer has no element: it is where readers start. */
export interface Link {
  readonly value?: unknown;
  readonly key?: unknown;
  next: Link | undefined;
}

/**
 * One pass over a source, kept for readers that go at different speeds. Each reader holds the link of its own element.
 * The buffer holds only the last, and links point forward only, so the elements that all readers have passed are garbage.
 *
 * @typeParam Pending - What an async source answers while its element has yet to come.
 */
export abstract class SharedBuffer<Pending = never> {
  last: Link = { next: undefined };
  hasEnded = false;
  /** What a read has thrown. The source is not read again, and each reader that gets this far has the same error. */
  failure: { error: unknown } | undefined = undefined;

  /** The link that follows, or `false` at the end. The source is read only if no other reader has been there. */
  after(link: Link): Link | false | Pending {
    if (link.next) return link.next;
    if (this.failure) throw this.failure.error;
    if (this.hasEnded) return false;
    try {
      const found = this.readSource();
      if (found === false) this.hasEnded = true;
      return found;
    } catch (error) {
      this.failure = { error };
      throw error;
    }
  }

  /** Reads one more element, and gives what {@link append} makes of it. */
  protected abstract readSource(): Link | false | Pending;

  protected append(value: unknown, key: unknown): Link {
    return (this.last = this.last.next = { value, key, next: undefined });
  }
}
