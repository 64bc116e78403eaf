/**
 * What every `Exception` and `ValueError` has. Their classes do not declare `getFile()` and `getLine()`, so that a
 * subclass may have members of its own by those names; use this type to call them.
 *
 * @example
 * ```ts
 * try {
 *   throw new RuntimeException('why');
 * } catch (error) {
 *   console.log((error as Throwable).getLine() > 0); // → true
 * }
 * ```
 * @category Errors
 */
export interface Throwable extends Error {
  /** The text given to the constructor. */
  getMessage(): string;
  /** The number given to the constructor. */
  getCode(): number;
  /** The error that led to this one. */
  getPrevious(): Error | null;
  /** The file in which the error was made, according to its `stack`; `''` if that does not say. */
  getFile(): string;
  /** The line on which the error was made, according to its `stack`; 0 if that does not say. */
  getLine(): number;
}
