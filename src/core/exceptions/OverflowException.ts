import { RuntimeException } from './RuntimeException';

/**
 * Something grew past its limit.
 *
 * @example
 * ```ts
 * console.log(new OverflowException('why') instanceof RuntimeException); // → true
 * ```
 * @category Errors
 */
export class OverflowException extends RuntimeException {
  static {
    this.prototype.name = 'OverflowException';
  }
}
