// The simplest way to write SPL's decorators: each layer calls the five methods of the layer below. baseline.mjs sets
// these beside the package's classes.

class IteratorBase {
  [Symbol.iterator]() {
    let started = false;
    return {
      next: () => {
        if (started) this.next();
        else this.rewind();
        started = true;
        return this.valid() ? { done: false, value: this.current() } : { done: true, value: undefined };
      },
    };
  }
}

// prettier-ignore
export class ArrayIterator extends IteratorBase {
  constructor(array) {
    super();
    this.array = array;
    this.index = 0;
  }
  rewind() { this.index = 0; }
  valid() { return this.index < this.array.length; }
  current() { return this.array[this.index]; }
  key() { return this.index; }
  next() { this.index++; }
}

/** As in PHP, it keeps the inner iterator's current value and key after each move. */
// prettier-ignore
export class IteratorIterator extends IteratorBase {
  constructor(inner) {
    super();
    this.inner = inner;
    this.hasElement = false;
    this.heldValue = undefined;
    this.heldKey = undefined;
  }
  rewind() { this.inner.rewind(); this.fetch(); }
  valid() { return this.hasElement; }
  current() { return this.heldValue; }
  key() { return this.heldKey; }
  next() { this.inner.next(); this.fetch(); }
  fetch() {
    this.hasElement = this.inner.valid();
    if (!this.hasElement) return;
    this.heldValue = this.inner.current();
    this.heldKey = this.inner.key();
  }
}

export class FilterIterator extends IteratorIterator {
  fetch() {
    for (super.fetch(); this.hasElement && !this.accept(); super.fetch()) this.inner.next();
  }
}

export class CallbackFilterIterator extends FilterIterator {
  constructor(inner, test) {
    super(inner);
    this.test = test;
  }
  accept() {
    return this.test(this.heldValue, this.heldKey, this.inner);
  }
}

export class ClosureIteratorIterator extends IteratorIterator {
  constructor(inner, change) {
    super(inner);
    this.change = change;
  }
  current() {
    return this.change(this.heldValue, this.heldKey);
  }
}

export class LimitIterator extends IteratorIterator {
  constructor(inner, offset, limit) {
    super(inner);
    this.offset = offset;
    this.end = offset + limit;
    this.position = 0;
  }
  rewind() {
    this.inner.rewind();
    for (this.position = 0; this.position < this.offset && this.inner.valid(); this.position++) this.inner.next();
    this.fetch();
  }
  next() {
    this.position++;
    super.next();
  }
  fetch() {
    if (this.position < this.end) super.fetch();
    else this.hasElement = false;
  }
}
