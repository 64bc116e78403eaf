import type { Iterator } from '../core/interfaces';
import { isOneShot, rewindingOf } from '../counting/sources';
import { CountableIteratorIterator } from '../counting/CountableIteratorIterator';
import { PASS } from '../counting/symbols';
import { GeneratorRewindableIterator } from './GeneratorRewindableIterator';

/** The iterator in a form that can be counted and rewound. Only a one-shot source is cached. */
export function replayable<V, K>(iterator: Iterator<V, K>): CountableIteratorIterator<V, K> {
  return new CountableIteratorIterator(
    isOneShot(rewindingOf(iterator)) ? new GeneratorRewindableIterator(iterator) : iterator,
  );
}

/** What the rounds of one loop read. If a count has read the first round ahead, they all repeat that, to agree with it. */
export function rounds<V, K>(source: CountableIteratorIterator<V, K>): Iterator<V, K> {
  return source[PASS].isPrepared ? new GeneratorRewindableIterator(source) : source;
}
