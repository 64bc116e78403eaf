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
  [/^Mine must have a method accept\(\)/, loopOver(spl.FilterIterator, [1])],
  [/^Mine must have a method transform\(\)/, loopOver(spl.MappingIterator, [1])],
  [/^Mine must have a method resume\(\)/, loopOver(spl.AbstractGenerator)],
  [/^Mine must have a method rewind\(\)/, loopOver(spl.IteratorBase)],
  [/^Mine must have a method getIterator\(\)/, loopOver(spl.IteratorAggregateBase)],
  [/must have a method current\(\)/, () => [...Object.assign(new spl.IteratorIterator([1]), { current: 1 })]],
])('a message says %p', (message, run) => expect(run).toThrow(message));
