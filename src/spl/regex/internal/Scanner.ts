import { InvalidArgumentException } from '../../../core/exceptions/InvalidArgumentException';

/** The error for a pattern that is malformed, or that would match differently here. */
export function refusal(who: string, pattern: string, reason: string): InvalidArgumentException {
  return new InvalidArgumentException(`${who}: cannot use the pattern ${pattern}: ${reason}`);
}

/** Reads the body of a pattern from left to right. */
export class Scanner {
  #index = 0;
  /** Between `\Q` and `\E`. */
  quoting = false;

  constructor(
    private readonly who: string,
    readonly pattern: string,
    private readonly body: string,
    readonly unicode: boolean,
  ) {}

  get done(): boolean {
    return this.#index >= this.body.length;
  }

  /** Whether `syntax`, a sticky expression, comes next. Quoted text is never syntax. */
  sees(syntax: RegExp): RegExpExecArray | null {
    syntax.lastIndex = this.#index;
    return this.quoting ? null : syntax.exec(this.body);
  }

  /** Like {@link sees}, and moves past it. */
  take(syntax: RegExp): RegExpExecArray | null {
    const found = this.sees(syntax);
    if (found) this.#index += found[0].length;
    return found;
  }

  /** The next character, whatever it is. */
  character(): number {
    if (this.done) this.refuse('it ends in the middle of an escape or a character class');
    const code = this.body.codePointAt(this.#index)!;
    this.#index += code > 0xffff ? 2 : 1;
    return code;
  }

  /** Moves past `\Q`, `\E` and whatever `ignored` matches. */
  skip(ignored?: RegExp): void {
    for (;;) {
      if (this.body.startsWith('\\E', this.#index)) {
        this.#index += 2;
        this.quoting = false;
      } else if (this.take(/\\Q/y)) this.quoting = true;
      else if (!ignored || !this.take(ignored)) return;
    }
  }

  refuse(reason: string): never {
    throw refusal(this.who, this.pattern, reason);
  }
}
