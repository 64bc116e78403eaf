import fc from 'fast-check';
import { InvalidArgumentException, RegexIterator, UnexpectedValueException } from 'spl-iterators';
import {
  call,
  calls,
  chain,
  collecting,
  failAt,
  flagsOf,
  int,
  joined,
  list,
  make,
  oneOf,
  PROTOCOL,
  script,
} from './arbitraries';
import { expectSameResults, expectSameTraces } from './compare';

const words = (text: string) => oneOf(...text.trim().split(/\s+/));

const member =
  words(String.raw`a b A a-c A-z 0-9 _ - ^ . \] \d \D \w \W \s \S \h \V \n \b \x41 \101 é É \Q]-\E \p{Lu} \P{L}
  [:alpha:] [:^digit:] [:upper:] [:^lower:] [:space:] [:punct:] [:word:] [:graph:] [:print:] [:xdigit:] [:blank:] [:cntrl:] [:alnum:]`);
const simple = fc.oneof(
  { weight: 4, arbitrary: oneOf('a', 'a', 'b', 'b', 'c', 'A', 'k', '1', ' ', '.', '-') },
  words(
    String.raw`\d \D \w \W \s \S \h \H \v \R \N \n \r \t \. \/ \x61 \x{e9} \0 \cJ \e é 😀 ] } { {a} \Qa.\E \p{L} \pN \p{Greek} \p{^Ll} \p{Xwd} \p{L&} (?#no)`,
  ),
  fc.tuple(oneOf('[', '[', '[^'), joined(member, 3, 1)).map(([open, members]) => `${open}${members}]`),
);
const anchor = words(String.raw`^ $ ^ $ \A \z \Z \b \B \1 \1 \2 \g{-1} \k<n> (?P=n) (?i) (?-i) (?s) (?m) (?x) (?U) #`);
const quantifier = fc.oneof(
  { weight: 2, arbitrary: fc.constant('') },
  fc
    .tuple(oneOf('*', '+', '?', '*', '+', '?', '{2}', '{1,2}', '{,2}', '{2,}', '{0}'), oneOf('', '', '', '?', '+'))
    .map((parts) => parts.join('')),
);

function body(depth: number): fc.Arbitrary<string> {
  const opening = words(`( ( ( ( (?: (?: (?P<n> (?<m> (?> (?= (?! (?<= (?<! (?i: (?-i:`);
  const atom = depth
    ? fc.oneof(
        simple,
        simple,
        fc.tuple(opening, body(depth - 1)).map(([open, inner]) => `${open}${inner})`),
      )
    : simple;
  const term = fc.oneof({ weight: 6, arbitrary: fc.tuple(atom, quantifier).map((parts) => parts.join('')) }, anchor);
  return fc.oneof(joined(term, 3, 1), joined(term, 3, 1), joined(joined(term, 2), 2, 2, '|'));
}

const modifiers = fc
  .tuple(fc.subarray([...'imsxADUn'], { maxLength: 2 }), oneOf('', 'u'))
  .map(([some, u]) => some.join('') + u);
const pattern = fc
  .tuple(oneOf('//', '//', '~~', '()'), body(2), modifiers)
  .map(([[open, close], inner, after]) => open + inner + close + after);
const subject = fc.oneof(
  joined(oneOf(...'aaabbcA1 \n'), 7),
  joined(oneOf(...'abABk1_ .-]\n\r\téÉ\u212a\u00a0\u0663\u20d7\u2028ιÅ😀'), 5),
);

const search = fc.record({
  pattern,
  subjects: list(subject, 6, 6),
  options: fc.oneof(
    fc.constant([0, 0]),
    fc.tuple(fc.constant(1), flagsOf(256, 512)),
    fc.tuple(fc.constant(2), flagsOf(2, 256, 512)),
    fc.tuple(fc.constant(3), flagsOf(1, 2, 4)),
    fc.constant([4, 0]),
  ),
});

const REPLACEMENT = String.raw`<$0\1${'$'}{2}0\\\$1$9>`;

// Offsets are turned into UTF-16 units, and the named groups are moved behind the numbered ones. PCRE's shortcut to
// where a match can start is off, because it wrongly skips matches of patterns such as /(?= a*)(a* +)/.
const PCRE = String.raw`
  error_reporting(0);
  function shape($value, $subject) {
    if (!is_array($value)) return $value;
    if (is_int($value[1] ?? null)) return [$value[0], $value[1] < 0 ? -1 : strlen(mb_convert_encoding(substr($subject, 0, $value[1]), 'UTF-16', 'UTF-8')) / 2];
    $items = array_map(fn ($item) => shape($item, $subject), $value);
    return [array_values(array_filter($items, 'is_int', ARRAY_FILTER_USE_KEY)), (object) array_filter($items, 'is_string', ARRAY_FILTER_USE_KEY)];
  }
  echo json_encode(array_map(function ($case) {
    $case['pattern'] = substr_replace($case['pattern'], '(*NO_START_OPT)', 1, 0);
    if (preg_match($case['pattern'], '') === false) return 'refused';
    return array_map(function ($subject) use ($case) {
      $it = new RegexIterator(new ArrayIterator([$subject]), $case['pattern'], $case['options'][0], 0, $case['options'][1]);
      $it->replacement = '${REPLACEMENT.replaceAll('\\', '\\\\')}';
      return array_map(fn ($value) => shape($value, $subject), iterator_to_array($it));
    }, $case['subjects']);
  }, $input), JSON_INVALID_UTF8_SUBSTITUTE);`;

function shape(value: any): unknown {
  if (!Array.isArray(value) || typeof value[1] === 'number') return value;
  const { groups = {} } = value as any;
  return [value.map(shape), Object.fromEntries(Object.entries(groups).map(([name, item]) => [name, shape(item)]))];
}

test('a pattern matches as in PCRE, or is refused', async () => {
  const tally = { valid: 0, refused: 0 };
  await expectSameResults(search, 6000, PCRE, ({ pattern, subjects, options: [mode, pregFlags] }, theirs) => {
    if (theirs !== 'refused') tally.valid++;
    try {
      new RegexIterator([], pattern, mode);
    } catch (error) {
      if (!(error instanceof InvalidArgumentException)) throw error;
      if (theirs !== 'refused') tally.refused++;
      return theirs;
    }
    return subjects.map((text, index) => {
      const found = new RegexIterator([text], pattern, mode, 0, pregFlags);
      found.replacement = REPLACEMENT;
      try {
        return found.toArray().map(shape);
      } catch (error) {
        // Half a character has no place in a JavaScript string.
        if (
          error instanceof UnexpectedValueException &&
          !pattern.endsWith('u') &&
          Buffer.byteLength(text) > text.length
        )
          return theirs[index];
        throw error;
      }
    });
  });
  expect(tally.refused / tally.valid).toBeLessThan(0.15);
});

test('RegexIterator behaves as in PHP over random chains', () => {
  const subject = make(
    'RegexIterator',
    [chain(1), oneOf('/[a1-5]/', '/(b)|(c)/', '//'), int(0, 4), int(0, 3)],
    [...PROTOCOL, 'accept'],
    list(call('replacement', oneOf('[$0]', null)), 1),
  );
  const own = fc.oneof(
    calls('accept', 'getMode', 'getFlags', 'getPregFlags', 'getRegex'),
    call('setMode', int(0, 5)),
    call('setFlags', int(0, 3)),
    call('setPregFlags', oneOf(0, 1, 2, 3, 256)),
  );
  return expectSameTraces(fc.record({ subject, script: script(own, collecting), failAt }), 800);
});
