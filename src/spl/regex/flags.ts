/** `ALL_MATCHES` gives one array for each group. This is the default. @category Constants */
export const PREG_PATTERN_ORDER = 1;
/** `ALL_MATCHES` gives one array for each match. @category Constants */
export const PREG_SET_ORDER = 2;
/** Each capture is `[text, offset]`, with the offset in UTF-16 units. @category Constants */
export const PREG_OFFSET_CAPTURE = 256;
/** A group that took no part is `null`, even at the end of the match. @category Constants */
export const PREG_UNMATCHED_AS_NULL = 512;
/** `SPLIT` leaves out empty pieces. @category Constants */
export const PREG_SPLIT_NO_EMPTY = 1;
/** `SPLIT` also gives the groups of each delimiter. @category Constants */
export const PREG_SPLIT_DELIM_CAPTURE = 2;
/** Each piece of `SPLIT` is `[text, offset]`, with the offset in UTF-16 units. @category Constants */
export const PREG_SPLIT_OFFSET_CAPTURE = 4;
