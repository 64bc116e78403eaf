import { BadFunctionCallException } from './BadFunctionCallException';

/**
 * A method was called on an object whose state or flags do not allow it.
 *
 * @example
 * ```ts
 * console.log(new BadMethodCallException('why') instanceof BadFunctionCallException); // → true
 * ```
 * @category Errors
 */
export class BadMethodCallException extends BadFunctionCallException {
  static {
    this.prototype.name = 'BadMethodCallException';
  }
}
