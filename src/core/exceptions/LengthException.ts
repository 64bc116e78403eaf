import { LogicException } from './LogicException';

/**
 * Something is too long or too short.
 *
 * @example
 * ```ts
 * console.log(new LengthException('why') instanceof LogicException); // → true
 * ```
 * @category Errors
 */
export class LengthException extends LogicException {
  static {
    this.prototype.name = 'LengthException';
  }
}
