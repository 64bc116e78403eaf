// Tells values such as amounts and dates from words, which may be names.

/** No value that is recognised here is longer, apart from an address. */
const LONGEST_VALUE = 64;

const CURRENCY =
  /[A-Z]{0,2}\p{Sc}|\b(?:USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|NZD|INR|BRL|SEK|NOK|DKK|PLN|CZK|[CD]R|kr|Rs)\b\.?|zł|Kč/gu;
/** With a sign or brackets, any grouping, and an exponent. */
const NUMBER = /^[(<>~]?\s*[+−-]?\s*(?:\d[\d\s.,'’]*|[.,]\d+)(?:e[+-]?\d+)?[-)]?$|^0x[\da-f]+$/i;
const MEASURE = /^[+-]?\d[\d.,]*\s?(?:[kmgt]i?b|[kcm]?m|[km]?g|m?[sl]|min|h|lbs?|oz|mi|ft|px|k|°[cf]?)$/i;

const MONTHS =
  'jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|' +
  'nov(?:ember)?|dec(?:ember)?|januar|februar|mär|märz|mrz|mai|juni|juli|okt(?:ober)?|dez(?:ember)?|ene|abr|ago|dic';
const DAYS = '(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?';
/** The words that may stand among the digits of a date or time. */
const DATE_WORD = new RegExp(
  `(?<!\\p{L})(?:${MONTHS}|${DAYS}|[ap]\\.?m|utc|gmt|bst|ces?t|[ecmp][sd]t|at)(?!\\p{L})|` +
    '(?<=\\d)(?:t(?=\\d)|z$|(?:st|nd|rd|th)(?= )|[年月日])|(?<=\\d{4}[ -]?)[qw](?=\\d)|^q(?=[1-4][ -]\\d{4})',
  'giu',
);
const DIGIT_GROUPS = /^[\s.,:/+([-]*\d[\d\s.,:/+()[\]-]*$/;

const ADDRESS = /^(?:[a-z]{3,5}:\/\/\S|www\.\S|[\w.+-]{1,64}@[\w-]{1,64}\.\w)/i;
const HASH = /^\{?(?=[a-f-]*\d)[\da-f][\da-f-]{23,}\}?$/i;

/** `date` is also for a time, a range, and any other groups of digits. */
export type Kind = 'number' | 'percentage' | 'measure' | 'date';

/** What kind of value the cell has, or `undefined` for words. */
export function kindOf(cell = ''): Kind | undefined {
  const text = cell.trim();
  if (text.length > LONGEST_VALUE || !/\d/.test(text)) return undefined;
  if (NUMBER.test(text) || NUMBER.test(text.replace(CURRENCY, '').trim())) return 'number';
  if (NUMBER.test(text.replace(/\s?[%‰]/, ''))) return 'percentage';
  if (MEASURE.test(text)) return 'measure';
  return DIGIT_GROUPS.test(text.replace(DATE_WORD, ' ')) ? 'date' : undefined;
}

export const isYear = (cell = ''): boolean => /^(19|20)\d\d$/.test(cell.trim());

/** Whether the cell is blank, or says that there is no value. */
export const isMissing = (cell = ''): boolean => /^(#.*|n\/?a|nan|null|none|-?inf|\\n|[-?.]*)$/i.test(cell.trim());

/** What cells of one sort have in common: all years do, all addresses, codes such as `AB-123`, and equal words. */
export function patternOf(cell = ''): string {
  const text = cell.trim();
  if (isYear(text)) return '<year>';
  if (ADDRESS.test(text)) return '<address>';
  if (text.length > LONGEST_VALUE) return text;
  if (HASH.test(text)) return '<hash>';
  if (/^(true|false)$/i.test(text)) return '<boolean>';
  return /^\S*\d{3}\S*$/.test(text) ? text.replace(/\d/g, '0').replace(/[A-Z]/g, 'A') : text;
}
