import { RuntimeException } from './RuntimeException';

/**
 * A position or key turned out not to exist.
 *
 * @example
 * ```ts
 * console.log(new OutOfBoundsException('why') instanceof RuntimeException); // → true
 * ```
 * @category Errors
 */
export class OutOfBoundsException extends RuntimeException {
  static {
    this.prototype.name = 'OutOfBoundsException';
  }
}
