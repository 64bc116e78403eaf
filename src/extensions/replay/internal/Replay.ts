import { release, releaseAndThrow } from '../../../core/internal/closing';
import type { Source } from '../../../core/interfaces';
import { type Reader, SourceReader } from '../../../core/internal/SourceReader';
import { NATIVE } from '../../../core/internal/symbols';
import { ElementBuffer } from '../../counting/internal/ElementBuffer';
import { closable, requireSource, toIterator } from '../../../core/conversion/internal/toIterator';

/** The elements of a source, kept as they are first read. The source is opened on first use; a native one is dropped at its end. */
export class Replay<V, K> implements Reader<V, K> {
  value = null as V;
  key = null as K;
  readonly buffer = new ElementBuffer<V, K>(this);
  /** It is public so that deep equality sees it. */
  source: Source<V, K> | (() => Source<V, K>) | undefined;
  #reader: SourceReader<V, K> | undefined;

  constructor(source: Source<V, K> | (() => Source<V, K>)) {
    this.source = typeof source === 'function' ? source : requireSource(source);
  }

  /** What is left to close. */
  get inners(): object[] {
    return typeof this.source === 'object' ? [closable(this.source)] : [];
  }

  read(): boolean {
    const reader = this.#reader ?? this.#open();
    const source = this.source!;
    try {
      if (reader.read()) {
        this.value = reader.value;
        this.key = reader.key;
        return true;
      }
    } catch (error) {
      releaseAndThrow(source, error);
    }
    this.#reader = undefined;
    // An SPL iterator may have more under it to close.
    if (NATIVE in source) this.source = undefined;
    release(source);
    return false;
  }

  #open(): SourceReader<V, K> {
    const source = this.source!;
    return (this.#reader = new SourceReader(
      (this.source = toIterator(typeof source === 'function' ? source() : source)),
    ));
  }
}
