import { runOf, type NativeSource, resume, type Run } from '../../../core/conversion/internal/NativeSource';
import { release } from '../../../core/internal/closing';
import { ClosedGeneratorException } from '../../../core/exceptions/ClosedGeneratorException';
import type { Iterator as SplIterator } from '../../../core/interfaces';
import { keyed, type Keyed } from '../../../core/keyed';
import { SourceReader } from '../../../core/internal/SourceReader';
import { KEYED } from '../../../core/internal/symbols';
import { GeneratorIterator } from '../GeneratorIterator';

export type NativeResult = IteratorResult<unknown, unknown>;

/** The elements of a source with their keys, as `yieldFrom` passes them on one by one. */
export type Pairs = Generator<Keyed<unknown, unknown>, unknown, unknown>;

export function cycleError(): Error {
  return new Error('yieldFrom: a generator cannot delegate to itself, or to one that is waiting for it');
}

/** A pair whose key leaves the outer generator's automatic key alone. */
export function delegated(key: unknown, value: unknown): Keyed<unknown, unknown> {
  return { ...keyed(key, value), [KEYED]: 'delegated' };
}

/**
 * As in PHP, a generator goes on from where it is, and the pairs end with its result.
 *
 * @param driven - The generator's run, or its `Overridden`. Once that has ended, the generator is not resumed from here.
 */
export function* fromGenerator(generator: NativeSource<unknown, unknown>, driven: Run): Pairs {
  const run = runOf(generator)!;
  try {
    while (generator.valid()) {
      const pair = delegated(generator.key(), generator.current());
      let sent: unknown;
      try {
        sent = yield pair;
      } catch (error) {
        if (run.status !== 'open' || driven.status !== 'open') throw error;
        if (generator instanceof GeneratorIterator) generator.throw(error);
        else if (run.native.throw) resume(run, 'throw', error);
        else throw error;
        continue;
      }
      if (run.status !== 'open' || driven.status !== 'open') continue;
      if (sent === undefined) generator.next();
      else if (generator instanceof GeneratorIterator) generator.send(sent);
      else resume(run, 'next', sent);
    }
    // An override of `valid()` may end the elements while the generator is open.
    if (run.status === 'open' && run.cursor.valid) return null;
    // Open but on no element, it is still running towards its first.
    if (run.status === 'open') throw cycleError();
    if (run.status === 'returned')
      return generator instanceof GeneratorIterator ? (generator.getReturn() as unknown) : run.result;
    throw new ClosedGeneratorException('yieldFrom: the generator was closed or has thrown, so it cannot go on');
  } finally {
    if (run.status !== 'open' || run.cursor.valid) release(generator);
  }
}

/** Any source other than a generator is rewound first, and the pairs end with `null`. */
export function* fromIterator(iterator: SplIterator<unknown, unknown>): Pairs {
  try {
    for (const reader = new SourceReader(iterator); reader.read();) yield delegated(reader.key, reader.value);
    return null;
  } finally {
    release(iterator);
  }
}
