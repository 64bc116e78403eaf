import { LogicException } from './LogicException';

/**
 * A value lies outside the set of values that make sense.
 *
 * @example
 * ```ts
 * console.log(new DomainException('why') instanceof LogicException); // → true
 * ```
 * @category Errors
 */
export class DomainException extends LogicException {
  static {
    this.prototype.name = 'DomainException';
  }
}
