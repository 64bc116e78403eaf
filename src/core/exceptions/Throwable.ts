import type { Exception } from './Exception';
import type { ValueError } from './ValueError';

/**
 * An `Exception` or `ValueError`, with its `getFile()` and `getLine()`. The classes have those two but do not declare
 * them, so that a subclass may have members of its own by those names; use this type to call them.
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
export type Throwable = (Exception | ValueError) & {
  /** The file in which the error was made, according to its `stack`; `''` if that does not say. */
  getFile(): string;
  /** The line on which the error was made, according to its `stack`; 0 if that does not say. */
  getLine(): number;
};
