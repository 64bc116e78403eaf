import { Exception } from './Exception';

/**
 * A fault in the program itself, which a change to the code should mend.
 *
 * @example
 * ```ts
 * console.log(new LogicException('why') instanceof Exception); // → true
 * ```
 * @category Errors
 */
export class LogicException extends Exception {
  static {
    this.prototype.name = 'LogicException';
  }
}
