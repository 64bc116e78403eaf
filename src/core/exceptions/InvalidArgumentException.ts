import { LogicException } from './LogicException';

/**
 * An argument has the right type and an unusable value.
 *
 * @example
 * ```ts
 * console.log(new InvalidArgumentException('why') instanceof LogicException); // → true
 * ```
 * @category Errors
 */
export class InvalidArgumentException extends LogicException {
  static {
    this.prototype.name = 'InvalidArgumentException';
  }
}
