// However the bytes are cut, the async readers give what the synchronous ones give.

import fc from 'fast-check';
import { AsyncCsvIterator, AsyncLineIterator, AsyncRecordIterator, SplTempFileObject } from 'spl-iterators/fs';

const RUNS = { seed: 1, numRuns: 1500 };

const PIECES = ['a', 'bc', '1', ' ', ',', ',', ';', '"', '"', '""', '\\', '\n', '\n', '\r\n', '\r', 'é', '😀'];
const TOPS = ['', '', 'x,y,z\n', 'x,y,z\r\n', '\ufeff', 'sep=;\n', 'Title\n\nx;y\n', `x,y\n${'1,"p\nq"\n'.repeat(60)}`];

const texts = fc
  .tuple(fc.constantFrom(...TOPS), fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 30, size: 'max' }))
  .map((parts) => parts.join(''));
const sizes = fc.array(fc.integer({ min: 0, max: 7 }), { maxLength: 5 }).map((some) => [...some, 1]);

/** The bytes of a text, and the `encoding` option to read them with. Some are not valid in it. */
const files = fc.tuple(texts, fc.nat(4)).map(([text, kind]): [Buffer, string | undefined] => {
  if (kind === 0) return [Buffer.from(`\ufeff${text}`, 'utf16le'), undefined];
  if (kind === 1) return [Buffer.from(text), 'shift_jis'];
  return [Buffer.from(text), undefined];
});

async function* cut<T extends Buffer | string>(whole: T, lengths: number[]): AsyncGenerator<T> {
  // A source may fill one buffer again and again.
  const reused = Buffer.alloc(Math.max(...lengths));
  for (let start = 0, turn = 0; start < whole.length; turn++) {
    const part = whole.slice(start, (start += lengths[turn % lengths.length]));
    yield (typeof part === 'string' ? part : reused.subarray(0, part.copy(reused.fill(0)))) as T;
  }
}

function fileOf(bytes: Buffer, encoding?: string) {
  const file = new SplTempFileObject(-1, { encoding });
  file.fwrite(bytes);
  return file;
}

/** The entries, and then the error without the name of the input. */
async function outcome(entries: Iterable<unknown> | AsyncIterable<unknown>): Promise<unknown[]> {
  const seen: unknown[] = [];
  try {
    for await (const entry of entries) seen.push(entry);
  } catch (error: any) {
    seen.push(error.name, error.message.replace(/^"[^"]*"/, ''));
  }
  return seen;
}

/** With `DROP_NEW_LINE` alone a final line end is followed by one more, empty line. */
function* linesOf(file: SplTempFileObject) {
  file.setFlags(SplTempFileObject.DROP_NEW_LINE);
  file.rewind();
  for (let key = 0; !file.eof(); key++) {
    const line = file.fgets();
    if (line || !file.eof()) yield [key, line];
  }
}

test('lines', () =>
  fc.assert(
    fc.asyncProperty(files, sizes, async ([bytes, encoding], lengths) => {
      const lines = new AsyncLineIterator(cut(bytes, lengths), { encoding });
      expect(await outcome(lines.entries())).toEqual(await outcome(linesOf(fileOf(bytes, encoding))));
    }),
    RUNS,
  ));

test('rows', () =>
  fc.assert(
    fc.asyncProperty(files, sizes, fc.constantFrom('', '\\'), async ([bytes, encoding], lengths, escape) => {
      const rows = new AsyncCsvIterator(cut(bytes, lengths), { encoding, escape });
      const twin = fileOf(bytes, encoding).readCsv(',', '"', escape);
      expect(await outcome(rows.entries())).toEqual(await outcome(twin.entries()));
    }),
    RUNS,
  ));

test('records', () => {
  const options = fc.record(
    {
      separator: fc.constant(','),
      header: fc.constantFrom<number | string[]>(1, 2, ['A', 'B', 'C']),
      escape: fc.constant('\\'),
      strayQuotes: fc.constant('keep' as const),
      extraFields: fc.constant('keep' as const),
    },
    { requiredKeys: [], noNullPrototype: true },
  );
  return fc.assert(
    fc.asyncProperty(files, sizes, options, async ([bytes, encoding], lengths, chosen) => {
      const records = new AsyncRecordIterator(cut(bytes, lengths), { encoding, ...chosen });
      const twin = fileOf(bytes, encoding).readRecords(chosen);
      expect(await outcome(records.entries())).toEqual(await outcome(twin.entries()));
    }),
    RUNS,
  );
});

test('strings, which may be cut within a character, and need no encoding', () =>
  fc.assert(
    fc.asyncProperty(texts, sizes, async (text, lengths) => {
      const lines = new AsyncLineIterator(cut(text, lengths), { encoding: 'windows-1252' });
      expect(await outcome(lines.entries())).toEqual(await outcome(linesOf(fileOf(Buffer.from(text)))));
    }),
    { ...RUNS, numRuns: 300 },
  ));
