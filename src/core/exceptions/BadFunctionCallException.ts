import { LogicException } from './LogicException';

/**
 * A function was called in a way that it does not support.
 *
 * @example
 * ```ts
 * console.log(new BadFunctionCallException('why') instanceof LogicException); // → true
 * ```
 * @category Errors
 */
export class BadFunctionCallException extends LogicException {
  static {
    this.prototype.name = 'BadFunctionCallException';
  }
}
