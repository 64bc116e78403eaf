/** A text as PCRE sees it without the `u` modifier: one character for each byte of its UTF-8. */
export interface Bytes {
  readonly text: string;
  /** For each byte offset, the UTF-16 offset in the original, or -1 within a character. Unset if they are the same. */
  readonly offsets?: readonly number[];
}

/** The bytes of `text`. Those above 127 become the character `shift + byte`. */
export function toBytes(text: string, shift = 0): Bytes {
  if (!/[\x80-\uffff]/.test(text)) return { text };
  const offsets: number[] = [];
  let bytes = '';
  let offset = 0;
  for (const byte of new TextEncoder().encode(text)) {
    const continues = byte >> 6 === 0b10;
    offsets.push(continues ? -1 : offset);
    if (!continues) offset += byte >= 0xf0 ? 2 : 1;
    bytes += String.fromCharCode(byte > 127 ? shift + byte : byte);
  }
  offsets.push(offset);
  return { text: bytes, offsets };
}
