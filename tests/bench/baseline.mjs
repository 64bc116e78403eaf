// The same code on the package's classes and on those of plain.mjs. workloads.mjs says what a workload has.
import { add, integers } from './inputs.mjs';
import { spl } from './libraries.mjs';
import * as plain from './plain.mjs';

const SIZE = 1_000_000;
const LIBRARIES = { ours: spl, plain };
const isEven = (n) => n % 2 === 0;
const triple = (n) => n * 3;

/** Runs eight subclasses, as a larger program would have. Each is written out, so that none shares compiled code. */
function runSubclasses(contender) {
  const { ArrayIterator, FilterIterator, IteratorIterator, LimitIterator } = LIBRARIES[contender];
  // prettier-ignore
  const subclasses = [
    class extends FilterIterator { accept() { return this.current() % 3 === 0; } },
    class extends FilterIterator { accept() { return this.current() > 10; } },
    class extends FilterIterator { accept() { return this.key() % 5 !== 0; } },
    class extends FilterIterator { accept() { return (this.current() & 4) === 0; } },
    class extends FilterIterator { accept() { return this.current() < 19_000; } },
    class extends FilterIterator { accept() { return this.key() !== 7; } },
    class extends IteratorIterator { current() { return super.current() + 1; } },
    class extends IteratorIterator { key() { return super.key() * 2; } },
  ];
  const data = integers(20_000);
  for (let round = 0; round < 5; round++)
    for (const Subclass of subclasses) Array.from(new LimitIterator(new Subclass(new ArrayIterator(data)), 0, 15_000));
}

/** Each takes a library, and returns a function that puts a filter on a source. */
const FILTERS = {
  decorators: (library) => (source) => new library.CallbackFilterIterator(source, isEven),
  subclass(library) {
    class Even extends library.FilterIterator {
      accept() {
        return this.current() % 2 === 0;
      }
    }
    return (source) => new Even(source);
  },
};

function chain(library, makeFilter) {
  const { ArrayIterator, ClosureIteratorIterator, LimitIterator } = library;
  const filter = makeFilter(library);
  return (data) => {
    const mapped = new ClosureIteratorIterator(filter(new ArrayIterator(data)), triple);
    let total = 0;
    for (const n of new LimitIterator(mapped, 0, SIZE / 2 - 1)) total = add(total, n);
    return total;
  };
}

export const BASELINE = Object.fromEntries(
  Object.entries(FILTERS).flatMap(([name, makeFilter]) => {
    const contenders = { ours: chain(spl, makeFilter), plain: chain(plain, makeFilter) };
    const workload = { input: () => integers(SIZE), units: SIZE, contenders };
    return [
      [`${name}, fresh`, workload],
      [`${name}, after eight subclasses`, { ...workload, prepare: runSubclasses }],
    ];
  }),
);
