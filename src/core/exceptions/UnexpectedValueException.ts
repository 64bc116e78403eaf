import { RuntimeException } from './RuntimeException';

/**
 * A source or a callback gave a value that cannot be used.
 *
 * @example
 * ```ts
 * console.log(new UnexpectedValueException('why') instanceof RuntimeException); // → true
 * ```
 * @category Errors
 */
export class UnexpectedValueException extends RuntimeException {
  static {
    this.prototype.name = 'UnexpectedValueException';
  }
}
