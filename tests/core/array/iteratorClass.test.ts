import { ArrayIterator, ArrayObject } from 'spl-iterators';

class Bare extends ArrayIterator<number> {
  constructor() {
    super();
  }
}

class Scaled extends ArrayIterator<number> {
  #factor = 10;
  constructor(array: ArrayObject<number>) {
    super(array);
  }
  override current() {
    return super.current() * this.#factor;
  }
}

test.each([
  [Bare, [5, 6, 7]],
  [Scaled, [50, 60, 70]],
])('an iterator class shares the elements of its ArrayObject (%#)', (Class, expected) => {
  const object = new ArrayObject([5, 6], 0, Class);
  const iterator = object.getIterator();
  object.append(7);
  expect([[...iterator], [...object]]).toEqual([expected, expected]);
  iterator.offsetUnset(0);
  expect(object.count()).toBe(2);
});
