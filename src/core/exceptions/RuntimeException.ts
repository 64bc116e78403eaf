import { Exception } from './Exception';

/**
 * A failure that depends on the data or the environment.
 *
 * @example
 * ```ts
 * console.log(new RuntimeException('why') instanceof Exception); // → true
 * ```
 * @category Errors
 */
export class RuntimeException extends Exception {
  static {
    this.prototype.name = 'RuntimeException';
  }
}
