/**
 * PHP's error for an argument outside the values that a built-in accepts. It is not an {@link Exception}.
 *
 * @example
 * ```ts
 * console.log(new ValueError('why') instanceof Error); // → true
 * ```
 * @category Errors
 */
export class ValueError extends Error {
  static {
    this.prototype.name = 'ValueError';
  }
}
