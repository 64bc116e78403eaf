import type { RecursiveIterator } from '../../../core/interfaces';
import { Branch } from './Branch';
import { cursorTaken } from './SharedPass';

/** A branch of an iterator with children. Only the source's own cursor can tell them. */
export class RecursiveBranch extends Branch {
  hasChildren(): boolean {
    return this.#parent().hasChildren();
  }

  getChildren(): unknown {
    return this.#parent().getChildren();
  }

  #parent(): RecursiveIterator<unknown> {
    if (this.reader.isApart) throw cursorTaken(this.source);
    return this.source as RecursiveIterator<unknown>;
  }
}
