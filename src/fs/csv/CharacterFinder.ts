/** Finds a character at rising positions in one text, without searching any stretch twice. */
export class CharacterFinder {
  readonly #character: string;
  #found = -1;

  constructor(character: string) {
    this.#character = character;
  }

  /** The index of the character from `index` on, or the length of `text`. */
  next(text: string, index: number): number {
    if (this.#found >= index) return this.#found;
    const found = text.indexOf(this.#character, index);
    return (this.#found = found < 0 ? text.length : found);
  }

  /** Makes ready for another text, or an earlier position. */
  reset(): void {
    this.#found = -1;
  }
}
