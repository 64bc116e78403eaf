import { Exception } from './Exception';

/**
 * A generator was read after it had finished or had been closed.
 *
 * @example
 * ```ts
 * console.log(new ClosedGeneratorException('why') instanceof Exception); // → true
 * ```
 * @category Errors
 */
export class ClosedGeneratorException extends Exception {
  static {
    this.prototype.name = 'ClosedGeneratorException';
  }
}
