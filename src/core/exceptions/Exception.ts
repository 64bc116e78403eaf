import { originOf } from './internal/origin';

/**
 * PHP's base exception, and the parent of SPL's thirteen. The previous exception is also the native `cause`.
 *
 * @example
 * ```ts
 * const error = new Exception('no such page', 404, new Error('timeout'));
 * console.log(error.getCode(), error.getPrevious()?.message); // → 404 timeout
 * ```
 * @category Errors
 */
export class Exception extends Error {
  static {
    this.prototype.name = 'Exception';
  }

  constructor(
    message = '',
    public code = 0,
    previous: Error | null = null,
  ) {
    super(message, previous ? { cause: previous } : {});
    // The built-in names are spelled out to survive minifiers; a user's subclass is named after its class.
    if (!Object.hasOwn(new.target.prototype, 'name')) this.name = new.target.name;
  }

  /** The text given to the constructor. */
  getMessage(): string {
    return this.message;
  }

  /** The number given to the constructor. */
  getCode(): number {
    return this.code;
  }

  /** The error that led to this one. */
  getPrevious(): Error | null {
    return (this.cause as Error | undefined) ?? null;
  }

  /** The file in which the error was made, according to its `stack`; `''` if that does not say. */
  getFile(): string {
    return originOf(this).file;
  }

  /** The line on which the error was made, according to its `stack`; 0 if that does not say. */
  getLine(): number {
    return originOf(this).line;
  }
}
