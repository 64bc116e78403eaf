import { RuntimeException } from './RuntimeException';

/**
 * Something was taken from an empty container.
 *
 * @example
 * ```ts
 * console.log(new UnderflowException('why') instanceof RuntimeException); // → true
 * ```
 * @category Errors
 */
export class UnderflowException extends RuntimeException {
  static {
    this.prototype.name = 'UnderflowException';
  }
}
