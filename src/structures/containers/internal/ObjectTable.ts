/** What tells objects apart: the object itself, or the result of a subclass's `getHash()`. */
export type ObjectKey = object | string;

/** An attached object. */
export interface Member<O, I> {
  readonly object: O;
  info: I;
  previous: Member<O, I> | undefined;
  next: Member<O, I> | undefined;
}

/** Removed keys are deleted from the index in batches: when there is one for every so many members. */
const MEMBERS_PER_VACANCY = 64;

/** The members of an `SplObjectStorage` in the order of their arrival, with a cursor that survives any removal. */
export class ObjectTable<O, I> {
  size = 0;
  first: Member<O, I> | undefined;
  /** Unset at the end, where it lands on the next member to be added. */
  current: Member<O, I> | undefined;
  /** The member under the cursor was removed. `current` is its successor, which `advance()` must not skip. */
  isAhead = false;
  #last: Member<O, I> | undefined;
  readonly #index = new Map<ObjectKey, Member<O, I> | undefined>();
  /**
   * Keys that were removed but are still in `#index`, with the value `undefined`. They are not deleted at once because
   * in V8, deleting and setting one key over and over takes time in proportion to the size of the Map.
   */
  #vacated: ObjectKey[] = [];

  get(key: ObjectKey): Member<O, I> | undefined {
    return this.#index.get(key);
  }

  /** Adds a member. If the key is known, only the info changes: the member keeps its order and its first object. */
  set(key: ObjectKey, object: O, info: I): void {
    const known = this.#index.get(key);
    if (known) {
      known.info = info;
      return;
    }
    const member: Member<O, I> = { object, info, previous: this.#last, next: undefined };
    this.#index.set(key, member);
    if (this.#last) this.#last.next = member;
    else this.first = member;
    this.#last = member;
    this.current ??= member;
    this.size++;
  }

  /** Tells whether there was such a member. */
  delete(key: ObjectKey): boolean {
    const member = this.#index.get(key);
    if (!member) return false;
    const { previous, next } = member;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    if (member === this.current) {
      this.current = next;
      this.isAhead = true;
    }
    this.size--;
    this.#vacate(key);
    return true;
  }

  rewind(): void {
    this.current = this.first;
    this.isAhead = false;
  }

  advance(): void {
    if (!this.isAhead) this.current = this.current?.next;
    this.isAhead = false;
  }

  /** A copy, so that a user's code may change the table during a loop over it. */
  members(): Member<O, I>[] {
    const members: Member<O, I>[] = [];
    for (let member = this.first; member; member = member.next) members.push(member);
    return members;
  }

  #vacate(key: ObjectKey): void {
    this.#index.set(key, undefined);
    if (this.#vacated.push(key) * MEMBERS_PER_VACANCY < this.size) return;
    for (const vacant of this.#vacated) if (!this.#index.get(vacant)) this.#index.delete(vacant);
    this.#vacated = [];
  }
}
