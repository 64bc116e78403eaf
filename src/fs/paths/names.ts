// A file name is bytes. Each byte that is not part of valid UTF-8 stands in a string as the lone surrogate U+DC00 + byte,
// which no valid name decodes to.

import { isUtf8 } from 'node:buffer';

const ESCAPE_BASE = 0xdc00;

/** Under the `u` flag, half of a pair does not match. */
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

/** Whether Node may have lost bytes in decoding this name. */
export const mayBeGarbled = (name: string): boolean => name.includes('\ufffd');

/** Whether the name has a byte that is not UTF-8. */
export const hasEscapes = (name: string): boolean => ESCAPED_BYTE.test(name);

/** The string for the bytes of a name or path. */
export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = '';
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at];
    const character = bytes.subarray(at, at + (lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4));
    const isValid = isUtf8(character);
    name += isValid ? character.toString() : String.fromCharCode(ESCAPE_BASE + lead);
    at += isValid ? character.length : 1;
  }
  return name;
}

/** The inverse of {@link decodeName}. */
export function encodeName(name: string): Buffer {
  const parts = name.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))),
  );
}
