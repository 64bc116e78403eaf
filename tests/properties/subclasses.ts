// Subclasses as users write them, for the catalog.

import * as spl from 'spl-iterators';

export const isKept = (value: unknown) => value !== 1;
export const STOP = 4;

export class Filter extends spl.FilterIterator<unknown> {
  accept() {
    return isKept(this.current());
  }
}

export class CountableFilter extends spl.CountableFilterIterator<unknown> {
  accept() {
    return isKept(this.current());
  }
}

/** A filter whose answer is wrong if it is asked twice about one element. */
export class EveryOther extends spl.CountableFilterIterator<unknown> {
  #asked = 0;
  rewind() {
    this.#asked = 0;
    super.rewind();
  }
  accept() {
    return this.#asked++ % 2 === 0;
  }
}

export class Aggregate extends spl.CountableIteratorAggregate<unknown> {
  constructor(private wrapped: any) {
    super();
  }
  getIterator() {
    return this.wrapped;
  }
  close() {
    new spl.ChainIterableIterator(this.wrapped).close();
  }
}

export class Until extends spl.IteratorIterator<unknown> {
  valid() {
    return super.valid() && super.current() !== STOP;
  }
}

export class CountableUntil extends spl.CountableIteratorIterator<unknown> {
  valid() {
    return super.valid() && super.current() !== STOP;
  }
}

/** Pairs each value with a line number of its own. */
export class Numbered extends spl.CountableIteratorIterator<unknown> {
  #line = 0;
  rewind() {
    this.#line = 1;
    super.rewind();
  }
  current() {
    return [this.#line, super.current()];
  }
  next() {
    this.#line++;
    super.next();
  }
}

export class WithoutHeader extends spl.CountableIteratorIterator<unknown> {
  rewind() {
    super.rewind();
    if (super.valid()) super.next();
  }
}
