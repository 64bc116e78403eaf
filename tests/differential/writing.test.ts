import fc from 'fast-check';
import { existsSync, readFileSync } from 'node:fs';
import { SplFileObject, SplTempFileObject } from 'spl-iterators/fs';
import { inTree } from '../support/trees';
import { expectSameResults } from './compare';

type Step = [method: string, ...args: unknown[]];
/** A path and a mode, or the arguments of an `SplTempFileObject`. `content` is that of the file `f`, if there is one. */
type Case = { open: unknown[]; content: string | null; steps: Step[] };

const PLAYER = `
  error_reporting(0);
  chdir(sys_get_temp_dir());
  function step($file, $method, ...$args) {
    if ($method !== 'foreach') return $file->$method(...$args);
    $seen = [];
    foreach ($file as $key => $value) if (array_push($seen, [$key, $value]) >= $args[0]) break;
    return $seen;
  }
  echo json_encode(array_map(function ($case) {
    unlink('f');
    if ($case['content'] !== null) file_put_contents('f', $case['content']);
    $trace = [];
    try {
      $file = is_string($case['open'][0] ?? 0) ? new SplFileObject(...$case['open']) : new SplTempFileObject(...$case['open']);
      $file->setCsvControl(',', '"', '');
      foreach ($case['steps'] as $step) {
        try {
          $result = step($file, ...$step);
          // PHP's notice and false for a write is an exception here, which is a listed deviation.
          $trace[] = $result === false && in_array($step[0], ['fwrite', 'fputcsv']) ? 'RuntimeException' : ($result['size'] ?? $result);
        } catch (Throwable $e) { $trace[] = get_class($e); }
      }
    } catch (Throwable $e) { $trace[] = get_class($e); }
    clearstatcache();
    return [$trace, file_exists('f') ? file_get_contents('f') : null];
  }, $input));`;

function step(file: any, [method, ...args]: Step) {
  if (method === 'fread') return Buffer.from(file.fread(...args)).toString();
  if (method === 'fstat') return file.fstat().size;
  if (method !== 'foreach') return file[method](...args) ?? null;
  const seen: unknown[] = [];
  for (const entry of file.entries()) if (seen.push(entry) >= (args[0] as number)) break;
  return seen;
}

function orErrorName(action: () => unknown) {
  try {
    return action();
  } catch (error: any) {
    return error.name;
  }
}

function play({ open, content, steps }: Case) {
  return inTree(content === null ? [] : [['f', content]], () => {
    const trace = orErrorName(() => {
      // Unless the encoding is named, the zeros that fill a gap may be taken for UTF-16.
      const options = { encoding: 'utf-8' };
      const [first, mode] = open as any[];
      const file =
        typeof first === 'string' ? new SplFileObject(first, mode, options) : new SplTempFileObject(first, options);
      const results = steps.map((each) => orErrorName(() => step(file, each)));
      file.close();
      return results;
    });
    return [Array.isArray(trace) ? trace : [trace], existsSync('f') ? readFileSync('f', 'utf8') : null];
  });
}

const oneOf = fc.constantFrom;
const int = (min: number, max: number) => fc.integer({ min, max });
const joined = (...parts: string[]) => fc.array(oneOf(...parts), { maxLength: 6 }).map((all) => all.join(''));
const call = (method: string, ...args: fc.Arbitrary<unknown>[]) =>
  fc.tuple(...args).map((values): Step[] => [[method, ...values]]);

const text = joined('a', 'bc', 'def', ',', '"', '\n', '\n', ' ');
const writes = [
  call('fwrite', text),
  call('fwrite', text),
  call('fwrite', text, int(-1, 4)),
  call('fputcsv', fc.array(text, { maxLength: 3 })),
  // PHP would go on to read what it had buffered from before the cut, which is a listed deviation.
  fc.tuple(int(0, 12), int(-1, 12)).map(([at, size]): Step[] => [
    ['fseek', 0, 2],
    ['fseek', at],
    ['ftruncate', size],
  ]),
  call('fseek', int(0, 12), int(0, 2)),
  ...['ftell', 'fflush', 'fstat', 'eof', 'key'].map((method) => call(method)),
];
const reads = [
  ...['fgets', 'fgetc', 'fgetcsv', 'rewind', 'valid', 'current'].map((method) => call(method)),
  call('fread', int(1, 6)),
  call('seek', int(0, 3)),
  call('setFlags', oneOf(0, 1, 2, 7, 8, 15)).map((steps): Step[] => [...steps, ['rewind']]),
  call('foreach', oneOf(1, 2, 99)),
];

function cases(open: fc.Arbitrary<unknown[]>, actions: fc.Arbitrary<Step[]>[], ending: Step[] = []) {
  const steps = fc.array(fc.oneof(...actions), { maxLength: 14, size: 'max' }).map((all) => [...all.flat(), ...ending]);
  return fc.record<Case>({ open, content: fc.option(text, { freq: 8 }), steps });
}
const opening = (paths: string[], modes: string[]) => fc.tuple(oneOf(...paths), oneOf(...modes));
const READ_BACK: Step[] = [
  ['fseek', 0],
  ['fread', 9999],
];

test('a file is read and written as in PHP', () => {
  const open = opening(['f'], ['r', 'r+', 'r+', 'w+', 'a+', 'a+', 'x+', 'c+', 'rb+', 'w+b', 'rw']);
  return expectSameResults(cases(open, [...writes, ...reads]), 1500, PLAYER, play);
});

test('a file is written alone as in PHP', () =>
  expectSameResults(cases(opening(['f'], ['w', 'a', 'x', 'c', 'wb', 'z', '']), writes), 400, PLAYER, play));

test('a temporary file behaves as in PHP, in memory and past its limit', () => {
  const open = fc.oneof(
    oneOf<unknown[]>([], [-1], [0], [8]),
    opening(['php://memory', 'php://temp'], ['r', 'r+', 'w', 'w+', 'a', 'a+', 'x', 'c+']),
  );
  // When it moves to disk, PHP goes back to a position that a cut has taken away, which is a listed deviation.
  const all = cases(open, [...writes, ...reads], READ_BACK).map((each) => {
    if (typeof each.open[0] !== 'number' || each.open[0] < 0) return each;
    const rewound = (one: Step): Step[] => (one[0] === 'ftruncate' ? [one, ['fseek', 0]] : [one]);
    return { ...each, steps: each.steps.flatMap(rewound) };
  });
  return expectSameResults(all, 1500, PLAYER, play);
});

test('fputcsv() writes what PHP writes', () => {
  const number = fc.oneof(
    fc.integer(),
    fc
      .double({ noNaN: true, noDefaultInfinity: true })
      .filter((value) => !Number.isInteger(value) || Math.abs(value) > 1e21),
    fc.tuple(fc.integer(), oneOf(3, 8, 100, 1e7, 1e12)).map(([whole, divisor]) => whole / divisor),
    oneOf(12345678901234.5, 12345678901233.5, 99999999999999.9, 0.00009999999999999999, 0.1 + 0.2, Number.MAX_VALUE),
  );
  const words = joined('a', 'é', '😀', ',', ';', '"', '"', "'", '\\', '\\', ' ', '\t', '\n', '\r', '\0', '=');
  const fields = fc.array(fc.oneof(words, words, number, oneOf<unknown>(null, true, false)), { maxLength: 4 });
  const row = call(
    'fputcsv',
    fields,
    oneOf(',', ';', '\t', '.'),
    oneOf('"', "'"),
    oneOf('', '\\', '"'),
    oneOf('\n', '\r\n', ''),
  );
  return expectSameResults(cases(fc.constant(['f', 'w']), [row]), 400, PLAYER, play);
});
