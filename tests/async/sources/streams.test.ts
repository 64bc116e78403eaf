import { parse } from 'csv-parse';
import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, gzipSync } from 'node:zlib';
import { ClosedGeneratorException } from 'spl-iterators';
import {
  AsyncAppendIterator,
  AsyncIterators,
  AsyncLimitIterator,
  AsyncPageIterator,
  AsyncRecursiveClosureIterator,
  AsyncRecursiveIteratorIterator,
} from 'spl-iterators/async';
import { all, logged, turn, withoutTimeLimit } from '../support';

const { from } = AsyncIterators;
const linesOf = (input: Readable) => createInterface({ input });

function appended(...sources: any[]) {
  const both = new AsyncAppendIterator<string>();
  for (const source of sources) both.append(source);
  return both;
}

async function* slow() {
  for (let turns = 0; turns < 9; turns++) await turn();
  yield 'first';
}

describe.each<[string, () => any]>([
  ['a Node stream', () => Readable.from(['a', 'b'])],
  ['readline', () => linesOf(Readable.from(['a\nb\n']))],
  ['a web stream', () => Readable.toWeb(Readable.from(['a', 'b']))],
])('%s', (_, source) => {
  test.each(['toArray', 'first'])('throws on a second loop after %s', async (result) => {
    const stream = source();
    await from(stream)[result]();
    await expect(from(stream).toArray()).rejects.toThrow(ClosedGeneratorException);
  });

  test('loses nothing while it waits its turn', async () => {
    expect(await appended(slow(), source()).toArray()).toEqual(['first', 'a', 'b']);
    expect(await from(slow()).concat(source()).toArray()).toEqual(['first', 'a', 'b']);
  });
});

test('a stream or readline that other code has read is not taken for empty', async () => {
  for (const wrap of [(stream: Readable) => stream, linesOf]) {
    const stream = wrap(Readable.from(['a']));
    await all(stream);
    await expect(from(stream).toArray()).rejects.toThrow(ClosedGeneratorException);
  }
});

test.each([(stream: Readable) => stream, linesOf])('a failure before its turn rejects the loop there', async (wrap) => {
  const loop = appended(slow(), wrap(createReadStream(join(__dirname, 'missing')))).values();
  expect((await loop.next()).value).toBe('first');
  await expect(loop.next()).rejects.toThrow(/ENOENT/);
});

test('streams have closed when the loop settles, whether or not it has reached them', async () => {
  const files = [1, 2].map(() => createReadStream(__filename, { highWaterMark: 16 }));
  const cancel = jest.fn();
  const web = new ReadableStream({ cancel });
  await withoutTimeLimit(() => from(appended(...files, web)).first());
  expect([files.map((file) => file.closed), cancel.mock.calls.length, web.locked]).toEqual([[true, true], 1, false]);
});

test('an abort closes a stream that hangs', async () => {
  const controller = new AbortController();
  const stream = new PassThrough();
  const result = from(stream, controller).toArray();
  await turn();
  controller.abort();
  await expect(result).rejects.toBe(controller.signal.reason);
  expect(stream.destroyed).toBe(true);
});

test('a gzipped file through readline', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'spl-'));
  try {
    const text = Array.from({ length: 50_000 }, (_, n) => `${n % 1000 ? 'info' : 'error'} ${n}\n`).join('');
    writeFileSync(join(folder, 'log.gz'), gzipSync(text));
    const errors = from(linesOf(createReadStream(join(folder, 'log.gz')).pipe(createGunzip()))).filter(async (line) =>
      line.startsWith('error'),
    );
    expect([...(await errors.toMap())].slice(48)).toEqual([
      [48_000, 'error 48000'],
      [49_000, 'error 49000'],
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('csv-parse, with an early exit and with a bad row', async () => {
  const parser = Readable.from(['id,name\n1,"a', '\nb"\n2,c\n3,d\n']).pipe(parse({ columns: true }));
  expect(await new AsyncLimitIterator(parser, 0, 2).toArray()).toEqual([
    { id: '1', name: 'a\nb' },
    { id: '2', name: 'c' },
  ]);
  expect(parser.destroyed).toBe(true);
  await expect(from(Readable.from(['a,b\n1\n']).pipe(parse())).count()).rejects.toThrow(/Invalid Record Length/);
});

test('Readable.from(chain) in a pipeline keeps back-pressure, and closes the source on a failure', async () => {
  const log: unknown[] = [];
  let written = 0;
  let lead = 0;
  const sink = new Writable({
    objectMode: true,
    highWaterMark: 1,
    write(_, __, done) {
      lead = Math.max(lead, log.length - ++written);
      setImmediate(done, written === 200 ? new Error('full') : null);
    },
  });
  const chain = from(logged(Array(1000).keys(), log)).map(String);
  await expect(pipeline(Readable.from(chain, { highWaterMark: 4 }), sink)).rejects.toThrow('full');
  await turn();
  expect(lead).toBeLessThanOrEqual(6);
  expect(log.at(-1)).toBe('closed');
});

test('a paged HTTP API gets one request for each page that is needed, and one more for a failure', async () => {
  const requests: string[] = [];
  const server = createServer(({ url }, response) => {
    const page = Number(url!.slice(1));
    response.statusCode = requests.push(url!) === 4 ? 503 : 200;
    response.end(JSON.stringify({ items: [page * 2, page * 2 + 1], next: page < 9 ? page + 1 : null }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const numbers = new AsyncPageIterator<number, number>(async (page = 0) => {
      const response = await fetch(`http://127.0.0.1:${(server.address() as any).port}/${page}`);
      const body: any = await response.json();
      if (!response.ok) throw new Error(`${response.status}`);
      return body;
    });
    expect([await new AsyncLimitIterator(numbers, 1, 3).toArray(), requests]).toEqual([
      [1, 2, 3],
      ['/0', '/1'],
    ]);
    await expect(numbers.toArray()).rejects.toThrow('503');
    await numbers.next();
    expect([numbers.key(), numbers.current(), requests.slice(2)]).toEqual([2, 2, ['/0', '/1', '/1']]);
  } finally {
    server.close().closeAllConnections();
  }
});

test.each([0, -1])(
  'a walk with maxDepth %i closes the streams of children that it does not enter',
  async (maxDepth) => {
    const streams: Readable[] = [];
    const tree = new AsyncRecursiveClosureIterator([1, 2], () => streams[streams.push(Readable.from([3])) - 1]);
    const walk = new AsyncRecursiveIteratorIterator(tree, AsyncRecursiveIteratorIterator.SELF_FIRST);
    walk.setMaxDepth(maxDepth);
    await from(walk).take(2).count();
    expect(streams.map((stream) => stream.closed)).toEqual([true, true]);
  },
);
