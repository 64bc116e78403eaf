// Keeps a spreadsheet from running a value as a formula.

const STARTS_LIKE_FORMULA = /^[=+\-@\t\r]/;

const SPACE = '[ \\u00a0\\u202f]';
/** `$`, `€`, `R$ ` or `EUR `. Letters need the space, since `R$4` and `EUR4` name cells. */
const CURRENCY_BEFORE = `(\\p{Sc}${SPACE}?|\\p{L}{1,3}[\\p{Sc}.]?${SPACE})`;
/** Digits in groups, with any decimal mark: `1,234.50`, `1 234,50` or `1'234.5e3`. */
const DIGITS = `[.,]?\\d+(([.,'’]|${SPACE})\\d+)*\\.?(e[+-]?\\d+)?`;
const UNIT_AFTER = `(${SPACE}?([%‰\\p{Sc}]|\\p{L}{1,3}\\.?))`;

/** A sign and one amount, with nothing to compute. */
const AMOUNT = new RegExp(`^[+-]${SPACE}?${CURRENCY_BEFORE}?${DIGITS}${UNIT_AFTER}?${SPACE}*$`, 'iu');
/** On a far longer text the pattern would overflow the stack. */
const LONGEST_AMOUNT = 10_000;
/** Dashes stand for "no value" in many exports. */
const DASHES = /^-+$/;

/** The text with a leading `'` if a spreadsheet could compute it. */
export function guarded(text: string): string {
  if (!STARTS_LIKE_FORMULA.test(text) || DASHES.test(text)) return text;
  return text.length <= LONGEST_AMOUNT && AMOUNT.test(text) ? text : `'${text}`;
}
