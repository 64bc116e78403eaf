import { RuntimeException } from './RuntimeException';

/**
 * A computed value fell outside its range.
 *
 * @example
 * ```ts
 * console.log(new RangeException('why') instanceof RuntimeException); // → true
 * ```
 * @category Errors
 */
export class RangeException extends RuntimeException {
  static {
    this.prototype.name = 'RangeException';
  }
}
