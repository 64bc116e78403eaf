import type { Iterator } from '../core/interfaces';
import { isOneShot } from '../counting/traits';
import { CountableIteratorIterator } from '../counting/CountableIteratorIterator';
import { GeneratorRewindableIterator } from './GeneratorRewindableIterator';

/** The iterator in a form that can be counted and rewound. Only a one-shot source is cached. */
export function replayable<V, K>(iterator: Iterator<V, K>): CountableIteratorIterator<V, K> {
  return new CountableIteratorIterator(isOneShot(iterator) ? new GeneratorRewindableIterator(iterator) : iterator);
}
