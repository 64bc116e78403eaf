// What the start of a file tells of how it was saved.

const MARKS: [encoding: string, bytes: number[]][] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Whether more bytes are needed to tell if there is a byte-order mark. */
export function mayBecomeMark(start: Uint8Array): boolean {
  return MARKS.some(([, mark]) => start.length < mark.length && start.every((byte, index) => byte === mark[index]));
}

/** The encoding that a byte-order mark names, and the mark's length. */
export function readMark(start: Uint8Array): [encoding: string, length: number] | undefined {
  const found = MARKS.find(([, mark]) => mark.every((byte, index) => byte === start[index]));
  return found && [found[0], found[1].length];
}

/** Whether every other byte is zero, as in Latin text saved as UTF-16. That would pass for valid UTF-8. */
export function looksLikeUtf16(start: Uint8Array): boolean {
  const sample = start.subarray(0, 8);
  return sample.length === 8 && sample.every((byte, index) => index === 0 || !byte !== !sample[index - 1]);
}

/**
 * Whether a lone CR ends a line in the file that starts with `text`, or `undefined` if it has no line end yet. As in PHP
 * it is data in a file with LF, but a spreadsheet that ends its rows with CR may still put LF within a quoted cell.
 */
export function endsLinesWithCr(text: string): boolean | undefined {
  if (!/\r(?!\n)/.test(text)) return text.includes('\n') ? false : undefined;
  const unquoted = text.replace(/"[^"]*"?/g, '');
  return !text.includes('\n') || (unquoted.includes('\r') && !unquoted.includes('\n'));
}
