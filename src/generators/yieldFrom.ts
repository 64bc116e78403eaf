import { release } from '../core/closing';
import type { Source } from '../core/interfaces';
import { keyed, type Keyed } from '../core/keyed';
import { Reader } from '../core/Reader';
import { CURSOR, KEYED } from '../core/symbols';
import { ClosedGeneratorException } from '../core/exceptions/ClosedGeneratorException';
import type { GeneratorIterator } from './GeneratorIterator';
import { LATEST_RUN, NativeSource, resume } from '../conversion/NativeSource';
import { toIterator } from '../conversion/toIterator';

function delegated<V, K>(key: K, value: V): Keyed<V, K> {
  return { ...keyed(key, value), [KEYED]: 'delegated' };
}

/** As in PHP, a generator goes on from where it is, and one that has returned only gives its result. */
function* relay<V, K>(generator: NativeSource<V, K>): Generator<Keyed<V, K>, unknown, unknown> {
  const cursor = generator[CURSOR];
  const run = generator[LATEST_RUN]!;
  while (generator.valid()) {
    const pair = delegated(generator.key(), generator.current());
    let sent: unknown;
    try {
      sent = yield pair;
    } catch (error) {
      if (run.phase !== 'open' || !run.native.throw) throw error;
      resume(run, cursor, 'throw', error);
      continue;
    }
    if (run.phase === 'open') resume(run, cursor, 'next', sent);
  }
  if (run.phase === 'returned') return run.result;
  throw new ClosedGeneratorException('yieldFrom: the generator was closed or has thrown, so it cannot go on');
}

/**
 * PHP's `yield from`, written `yield* yieldFrom(source)`. It keeps the inner keys, leaves the outer automatic key alone,
 * forwards `send()` and `throw()`, and evaluates to what an inner generator returns.
 *
 * @example
 * ```ts
 * function* numbers() {
 *   yield 0;
 *   yield* yieldFrom([1, 2]);
 *   yield 3;
 * }
 * console.log([...new GeneratorIterator(numbers()).keys()]); // → [ 0, 0, 1, 1 ]
 * ```
 * @category Generators
 */
export function yieldFrom<V, K = number, S = unknown, R = unknown>(
  source: Generator<V | Keyed<V, K>, R, S> | GeneratorIterator<V, K, S, R>,
): Generator<Keyed<V, K>, R, S>;
/** Any other source evaluates to `null`. */
export function yieldFrom<V, K = number>(source: Source<V, K>): Generator<Keyed<V, K>, null, unknown>;
export function* yieldFrom<V, K>(source: Source<V, K>): Generator<Keyed<V, K>, unknown, unknown> {
  const iterator = toIterator(source);
  try {
    if (iterator instanceof NativeSource && 'throw' in source)
      return yield* relay<V, K>(iterator as NativeSource<V, K>);
    for (const reader = new Reader(iterator); reader.read();) yield delegated(reader.key, reader.value);
    return null;
  } finally {
    release(iterator);
  }
}
