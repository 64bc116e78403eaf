import * as spl from 'spl-iterators';
import { phpValue } from '../../php/php';
import { errorOf } from '../../support/sources';

const { RegexIterator } = spl;

describe('with a RegExp', () => {
  it.each([/a/g, /a/y, /a/gy])('%p carries no state between elements', (pattern) => {
    pattern.lastIndex = 1;
    expect([[...new RegexIterator(['a', 'a', 'a'], pattern)], pattern.lastIndex]).toEqual([['a', 'a', 'a'], 1]);
  });

  it('has the modes of a PHP pattern', () => {
    const found = (pattern: string | RegExp, mode: number) => [
      ...Object.assign(new RegexIterator(['a(1 b(', '-'], pattern, mode), { replacement: '${2}$1' }),
    ];
    for (const mode of [0, 1, 2, 3, 4])
      expect(found(/(?<word>[a-z(])\((\d)?/, mode)).toStrictEqual(found(String.raw`/(?<word>[a-z(])\((\d)?/`, mode));
  });
});

test('named groups are under .groups', () => {
  const [match] = new RegexIterator(['k=v'], '/(?P<key>\\w)=(?P<value>\\w)/', RegexIterator.GET_MATCH);
  expect([[...match], match.groups]).toEqual([['k=v', 'k', 'v'], { key: 'k', value: 'v' }]);
});

test('patterns as PHP programmers write them match as in PHP', async () => {
  const subjects = [
    'Ab 12\n',
    'a\rb',
    'the The end',
    '"q" \'r\'',
    'a@b.co',
    'Ünï ünï',
    'a/b#c',
    'x\ny\n',
    '',
    'a\0\x07b',
  ];
  const patterns = String.raw`
    /^ab\h\d+$/i
    /^ab\h\d+$/iD
    #a.b#
    {^(\w+)\s\1\b}i
    {^(\w+)\s\1\b}iu
    <(["'])(.*?)\g1>
    %^[\w.+-]+@([a-z\d-]+\.)+[a-z]{2,}\z%
    [[[:upper:]][[:lower:]]+]u
    /(?i)ÜNÏ/u
    /ÜNÏ/i
    @\Q/b#\E@
    /^ \w \R # a comment/xm
    /\A.+\Z/sU
    /(?<=\s)\d++|\bend/
    (\w(?'rest'\w)\k'rest'?)A
    /\o{0}\a[\8\xz]?|\12|\p{Xan}\p{Xsp}/
     /(?:^|,)(?:"[^"]*"|[^,]*)/`
    .split('\n    ')
    .slice(1);
  const expected = await phpValue(
    `return array_map(fn ($pattern) => array_map(fn ($subject) => preg_replace($pattern, '<$0|$1>', $subject), array_values(preg_grep($pattern, $input[1]))), $input[0]);`,
    [patterns, subjects],
  );
  const replaced = patterns.map((pattern) => [
    ...Object.assign(new RegexIterator(subjects, pattern, RegexIterator.REPLACE), { replacement: '<$0|$1>' }),
  ]);
  expect(replaced).toEqual(expected);
  expect(expected.filter((found) => found.length).length).toBeGreaterThan(13);
});

test.each([
  ['abc', 'delimiters'],
  ['', 'delimiters'],
  ['/abc', 'ending delimiter /'],
  ['/a/e', 'modifier e'],
  ['/(a/', 'parenthesis is missing'],
  ['/a)/', 'no opening one'],
  ['/[a/', 'character class'],
  ['/[z-a]/', 'bad range'],
  ['/*a/', 'quantifier follows nothing'],
  ['/a{3,2}/', '{3,2}'],
  ['/[:alpha:]/', 'within a character class'],
  ['/[[:vowel:]]/', '[:vowel:]'],
  ['/[[.a.]]/', 'collating'],
  ['/\\p{Klingon}/u', 'Klingon'],
  ['/\\x{100}/', 'without the u modifier'],
  ['/\\x{d800}/u', 'no character'],
  ['/(?<a>.)(?<a>.)/', 'two groups are named a'],
  ['/(a(?1)?)/', 'recursion'],
  ['/(a)?(?(1)b|c)/', 'conditional'],
  ['/a(*SKIP)b/', 'verb'],
  ['/(?|(a)|(b))/', 'branch reset'],
  ['/a\\Kb/', '\\K'],
  ['/\\X/u', '\\X'],
  ['/(?J)a/', '(?J'],
  ['/(?xx)a/', 'xx'],
  ['/(a)?\\1/', 'may be unset'],
  ['/(?<=a+)b/', 'lookbehind'],
  ['/(a)(?<=\\1)/', 'within a lookbehind'],
  ['/(?<=a?+)b/', 'possessive'],
  ['/(?>(?:|a)*)b/', 'empty string'],
  ['/(a)(?i)\\1/', 'caseless backreference'],
  ['/(é)\\1/i', 'caseless backreference'],
])('%p is refused at construction, naming %p', (pattern, construct) => {
  expect(errorOf(() => new RegexIterator([], pattern))).toMatchObject({
    name: 'InvalidArgumentException',
    message: expect.stringContaining(construct),
  });
});

test.each(['/(?:(a)|b)+/', '/(a*)*b/', '/(?<=(a))b/'])(
  '%p, whose groups JavaScript fills differently, is taken for MATCH alone',
  (pattern) => {
    const iterator = new RegexIterator(['ab', 'c'], pattern);
    expect([...iterator]).toEqual(['ab']);
    expect(() => iterator.setMode(RegexIterator.GET_MATCH)).toThrow(/only the mode MATCH/);
    expect(() => new RegexIterator([], pattern, RegexIterator.SPLIT)).toThrow(spl.InvalidArgumentException);
  },
);

test('many patterns can be in use at once', () => {
  const iterators = Array.from({ length: 100 }, (_, n) => new RegexIterator([n, n + 1], `/^${n}$/`));
  expect(iterators.flatMap((iterator) => iterator.toArray())).toEqual([...iterators.keys()]);
});
