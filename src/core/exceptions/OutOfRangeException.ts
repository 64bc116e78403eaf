import { LogicException } from './LogicException';

/**
 * A position was asked for that the program could have known to be unavailable.
 *
 * @example
 * ```ts
 * console.log(new OutOfRangeException('why') instanceof LogicException); // → true
 * ```
 * @category Errors
 */
export class OutOfRangeException extends LogicException {
  static {
    this.prototype.name = 'OutOfRangeException';
  }
}
