// What the start of a file tells of its encoding.

import type { Codec } from './Codec';
import { UTF_16BE, UTF_16LE, UTF_8 } from './unicode';

/** So many bytes are looked at for signs of UTF-16. */
export const SAMPLE_SIZE = 1024;

const LF = 10;

type ByteOrderMark = [encoding: Codec | 'utf-32', bytes: number[]];

const BYTE_ORDER_MARKS: ByteOrderMark[] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  [UTF_8, [0xef, 0xbb, 0xbf]],
  [UTF_16LE, [0xff, 0xfe]],
  [UTF_16BE, [0xfe, 0xff]],
];

/** Whether more bytes are needed to tell if there is a byte-order mark. */
export function mayBecomeBom(start: Uint8Array): boolean {
  return BYTE_ORDER_MARKS.some(
    ([, bom]) => start.length < bom.length && start.every((byte, index) => byte === bom[index]),
  );
}

/** The byte-order mark that the file has. */
export function readBom(start: Uint8Array): ByteOrderMark | undefined {
  return BYTE_ORDER_MARKS.find(([, bom]) => bom.every((byte, index) => byte === start[index]));
}

/**
 * The kind of UTF-16 that a file without a mark seems to be in. Such a file often passes for valid UTF-8.
 *
 * @param isWhole - Whether the file ends with `start`.
 */
export function guessUtf16(start: Buffer, isWhole: boolean): Codec | undefined {
  const sample = start.subarray(0, SAMPLE_SIZE);
  if (!sample.some((byte) => byte < 9 || byte === 0x0e)) return undefined;
  const isOdd = isWhole && sample.length % 2 === 1;
  const [little, big] = [UTF_16LE, UTF_16BE].map((codec) => signsOfUtf16(codec.decodeStart(sample)[0], sample, isOdd));
  return little || big ? (little >= big ? UTF_16LE : UTF_16BE) : undefined;
}

/**
 * Scores `text`, which is `sample` decoded as UTF-16: how many of its characters are plausible, or 0 if too few are.
 */
function signsOfUtf16(text: string, sample: Buffer, isOdd: boolean): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  // Latin, Greek, Cyrillic, Hebrew, Arabic and Thai, whose high bytes would be control characters in UTF-8.
  const alphabetic = count(/[\t\n\r -\u08ff\u0e00-\u0eff]/g);
  // eslint-disable-next-line no-control-regex
  if (/^[\x01-\xff]{4}/.test(text)) return alphabetic + 1;
  if (isOdd || text.includes('\0') || 2 * text.length < sample.length - 3) return 0;
  const lineFeeds = sample.filter((byte) => byte === LF).length;
  const isLikely = lineFeeds
    ? text.endsWith('\n') || 2 * count(/\n/g) > lineFeeds
    : /[,;\t\r]/.test(text) || alphabetic >= Math.min(text.length, Math.max(2, 0.4 * text.length));
  return isLikely ? alphabetic : 0;
}
