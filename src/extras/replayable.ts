import type { Iterator } from '../core/interfaces';
import { isOneShot } from '../core/traits';
import { CountableIteratorIterator } from '../decorators/CountableIteratorIterator';
import { GeneratorRewindableIterator } from '../replay/GeneratorRewindableIterator';

/** The iterator in a form that can be counted and rewound. Only a one-shot source is cached. */
export function replayable<V, K>(iterator: Iterator<V, K>): CountableIteratorIterator<V, K> {
  return new CountableIteratorIterator(isOneShot(iterator) ? new GeneratorRewindableIterator(iterator) : iterator);
}
