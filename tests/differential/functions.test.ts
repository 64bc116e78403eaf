import fc from 'fast-check';
import * as spl from 'spl-iterators';
import { phpValue } from '../php/php';
import { SCALE, SEED } from '../support/seeds';

const sample = <T>(arbitrary: fc.Arbitrary<T>) => fc.sample(arbitrary, { seed: SEED, numRuns: 4000 * SCALE });
const text = (letters: string, maxLength: number) => fc.string({ unit: fc.constantFrom(...letters), maxLength });
const differing = (cases: unknown[], ours: unknown[], theirs: unknown[]) =>
  cases
    .map((input, index) => ({ input, ours: ours[index], php: theirs[index] }))
    .filter(({ ours, php }) => JSON.stringify(ours) !== JSON.stringify(php))
    .slice(0, 5);

test.each(['strnatcmp', 'strnatcasecmp'] as const)('%s gives what PHP gives', async (name) => {
  const part = text('000119  \t.aAbZ_é\0', 4);
  const cases = sample(fc.tuple(part, part, part)).map(([start, a, b]) => [start + a, start + b]);
  const theirs = await phpValue(`return array_map(fn ($pair) => ${name}(...$pair), $input);`, cases);
  expect(
    differing(
      cases,
      cases.map(([a, b]) => spl[name](a, b)),
      theirs,
    ),
  ).toEqual([]);
});

test('pregMatch gives the result and the groups that PHP gives', async () => {
  const patterns = String.raw`/a/ /^a/ /^a/m /a/A /\bb/ /(?<=a)b/ /$/ // /(a)(b)?(1)?/ /(a)|(b)/i /(?<x>a)?(?<y>b)?/
    /é+/ /(.)(.)?/u /\w+/uA /(?<!😀)\d/u /(😀)|1/`.split(/\s+/);
  const cases = sample(
    fc.tuple(
      fc.constantFrom(...patterns),
      text('aabbA1 \né😀', 6),
      fc.constantFrom(0, 256, 512, 768),
      fc.integer({ min: -7, max: 7 }),
    ),
  ).filter(([, subject, , offset]) => !/\p{Cs}/u.test(subject.slice(offset)));
  const bytes = (subject: string, offset: number) =>
    offset < 0
      ? -Buffer.byteLength(subject.slice(offset))
      : Buffer.byteLength(subject.slice(0, offset)) + Math.max(0, offset - subject.length);
  const theirs = await phpValue(
    `return array_map(function ($case) {
      [$pattern, $subject, $flags, $offset] = $case;
      $matches = ['stale'];
      $result = preg_match($pattern, $subject, $matches, $flags, $offset);
      $named = array_filter($matches, 'is_string', ARRAY_FILTER_USE_KEY);
      return [$result, $result, array_values(array_diff_key($matches, $named)), (object) $named];
    }, $input);`,
    cases.map(([pattern, subject, flags, offset]) => [pattern, subject, flags, bytes(subject, offset)]),
  );
  const matches: any = [];
  const ours = cases.map(([pattern, subject, flags, offset]) => {
    const inBytes = (group: any) => (flags & 256 && group[1] > 0 ? [group[0], bytes(subject, group[1])] : group);
    return [
      spl.pregMatch(pattern, subject, null, flags, offset),
      spl.pregMatch(pattern, subject, matches, flags, offset),
      matches.map(inBytes),
      Object.fromEntries(Object.entries(matches.groups ?? {}).map(([name, group]) => [name, inBytes(group)])),
    ];
  });
  expect(differing(cases, ours, theirs)).toEqual([]);
  expect(new Set(ours.map(([result]) => result))).toEqual(new Set([0, 1, false]));
});
