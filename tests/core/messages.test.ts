import * as spl from 'spl-iterators';
import { once } from '../support/sources';

const loopOver =
  (Base: any, ...args: unknown[]) =>
  () => [...(new (class Mine extends Base {} as any)(...args) as any)];

test.each<[RegExp, () => unknown]>([
  [/a limit of 0 .*take\(0\)/, () => [...new spl.LimitIterator([1], 0, 0)]],
  [/got an object \(Generator\)/, () => new spl.ArrayIterator(once([]) as any)],
  [/got 1n/, () => new spl.LimitIterator([], 1n as any)],
  [/^LimitIterator: iterator must be .* got undefined/, () => new (spl.LimitIterator as any)()],
  [/^ChainIterableIterator: source 1 must be .* got null/, () => new spl.ChainIterableIterator([], null as any)],
  [/^ArrayIterator: array must be .* got 5; .*\[value\]/, () => new spl.ArrayIterator(5 as any)],
  [/^ArrayIterator.setFlags: flags .* got "x"/, () => new spl.ArrayIterator().setFlags('x' as any)],
  [/^ArrayIterator.ksort: flags .* got 1.5/, () => new spl.ArrayIterator().ksort(1.5)],
  [/^ArrayIterator.uasort: callback .* got null/, () => new spl.ArrayIterator().uasort(null as any)],
  [
    /^CallbackFilterIterator: .* got a promise/,
    () => [...new spl.CallbackFilterIterator([1], () => Promise.resolve())],
  ],
  [/^CachingIterator.toString: the flags 0 .*CALL_TOSTRING/, () => new spl.CachingIterator([1], 0).toString()],
  [/^Object: the result of getIterator\(\) .* got 5; use/, () => spl.toIterator({ getIterator: () => 5 as any })],
  [/^Mine must have a method accept\(\)/, loopOver(spl.FilterIterator, [1])],
  [/^Mine must have a method transform\(\)/, loopOver(spl.MappingIterator, [1])],
  [/^Mine must have a method resume\(\)/, loopOver(spl.AbstractGenerator)],
  [/^Mine must have a method rewind\(\)/, loopOver(spl.IteratorBase)],
  [/^Mine must have a method getIterator\(\)/, loopOver(spl.IteratorAggregateBase)],
  [/must have a method current\(\)/, () => [...Object.assign(new spl.IteratorIterator([1]), { current: 1 })]],
])('a message says %p', (message, run) => expect(run).toThrow(message));
