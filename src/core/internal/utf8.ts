/** A text as PHP holds it, and as PCRE sees it without the `u` modifier: one character for each byte of its UTF-8. */
export interface Bytes {
  readonly text: string;
  /** For each byte offset, the UTF-16 offset in the original, or -1 within a character. Unset if they are the same. */
  readonly offsets?: readonly number[];
}

const LEADS = [0, 0xc0, 0xe0, 0xf0];

/** Does the work of a `TextEncoder`, which Jest's jsdom environment lacks. */
function utf8Of(text: string): number[] {
  const bytes: number[] = [];
  for (const character of text) {
    const point = character.codePointAt(0)!;
    const code = point >= 0xd800 && point <= 0xdfff ? 0xfffd : point;
    let following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes.push(LEADS[following] | (code >> (6 * following)));
    while (following--) bytes.push(0x80 | ((code >> (6 * following)) & 0x3f));
  }
  return bytes;
}

/** The bytes of `text`. Those above 127 become the character `shift + byte`. */
export function toBytes(text: string, shift = 0): Bytes {
  if (!/[\x80-\uffff]/.test(text)) return { text };
  const offsets: number[] = [];
  let bytes = '';
  let offset = 0;
  for (const byte of utf8Of(text)) {
    const continues = byte >> 6 === 0b10;
    offsets.push(continues ? -1 : offset);
    if (!continues) offset += byte >= 0xf0 ? 2 : 1;
    bytes += String.fromCharCode(byte > 127 ? shift + byte : byte);
  }
  offsets.push(offset);
  return { text: bytes, offsets };
}
