import { originOf } from './internal/origin';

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

  readonly #code: number;

  constructor(message?: string, code?: number, previous?: Error | null);
  constructor(message?: string, options?: { cause?: unknown });
  constructor(message = '', code: number | { cause?: unknown } = 0, previous: Error | null = null) {
    super(message, typeof code === 'object' ? code : previous ? { cause: previous } : {});
    this.#code = typeof code === 'number' ? code : 0;
  }

  /** The text given to the constructor. */
  getMessage(): string {
    return this.message;
  }

  /** The number given to the constructor. */
  getCode(): number {
    return this.#code;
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
