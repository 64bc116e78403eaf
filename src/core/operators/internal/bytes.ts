// `fread()` gives bytes where PHP gives a string, so the operators treat bytes as that string.

import { isTagged } from '../../guards';
import { toBytes } from '../../internal/utf8';

/** Whether `value` is a `Uint8Array` or a `Buffer`, from this realm or another. */
export const isBytes = (value: unknown): value is Uint8Array => isTagged(value, 'Uint8Array');

/** How many arguments one call may safely have. */
const BATCH = 8192;

function charactersOf(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += BATCH) {
    text += String.fromCharCode(...bytes.subarray(start, start + BATCH));
  }
  return text;
}

/** Gives bytes, or the UTF-8 of a string, as PHP holds them: one character for each byte. Other values stay as they are. */
export function asByteString(value: unknown): unknown {
  if (isBytes(value)) return charactersOf(value);
  return typeof value === 'string' ? toBytes(value).text : value;
}
