import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { createGunzip, gzipSync } from 'node:zlib';
import { LogicException, OverflowException, RuntimeException } from 'spl-iterators';
import { AsyncIterators, AsyncNoRewindIterator } from 'spl-iterators/async';
import { AsyncCsvIterator, AsyncLineIterator, AsyncRecordIterator, SplFileInfo } from 'spl-iterators/fs';
import { logged, turn } from '../../async/support';
import { descriptorsOn } from '../../support/descriptors';
import { runScript } from '../../support/processes';

const folder = mkdtempSync(join(tmpdir(), 'spl-'));
afterAll(() => rmSync(folder, { recursive: true }));

const TEXT = 'country,2021,2020\nPeru,1,2\nChile,3,4\n';
const HEADER = ['country', '2021', '2020'];
const PATH = join(folder, 'people.csv');
writeFileSync(PATH, TEXT);

describe.each<[any, number]>([
  [AsyncLineIterator, 3],
  [AsyncCsvIterator, 3],
  [AsyncRecordIterator, 2],
])('%p', (Reader, count) => {
  it('opens a path anew for each loop, and leaves nothing open', async () => {
    for (const path of [PATH, pathToFileURL(PATH), new SplFileInfo(PATH)]) {
      const reader = new Reader(path);
      await AsyncIterators.from(reader).first();
      expect([(await reader.toArray()).length, (await reader.toArray()).length]).toEqual([count, count]);
      expect(descriptorsOn(PATH)).toBe(0);
      await reader.rewind();
      await reader.close();
      expect(descriptorsOn(PATH)).toBe(0);
    }
  });

  it('reads a web stream, and refuses a second loop', async () => {
    const reader = new Reader(new Blob([TEXT]).stream());
    expect(await reader.toArray()).toHaveLength(count);
    await expect(reader.toArray()).rejects.toThrow(/stream/);
  });

  it.each<[string, (reader: any) => unknown]>([
    ['an early exit', (reader) => AsyncIterators.from(reader).first()],
    ['close()', (reader) => reader.close()],
  ])('releases an idle stream after %s', async (_, end) => {
    const stream = new PassThrough();
    stream.write(TEXT + 'Cuba,5,6\n'.repeat(100));
    await end(new Reader(stream));
    expect(stream.destroyed).toBe(true);
  });

  it('releases a stream that has sent nothing after an abort', async () => {
    const [stream, controller] = [new PassThrough(), new AbortController()];
    const all = AsyncIterators.from(new Reader(stream), controller).toArray();
    await turn();
    controller.abort('stop');
    await expect(all).rejects.toBe('stop');
    expect(stream.destroyed).toBe(true);
  });

  it("gives a stream's error, though it came before the loop", async () => {
    const stream = new PassThrough();
    const reader = new Reader(stream);
    await turn(stream.destroy(new Error('reset')));
    await expect(reader.toArray()).rejects.toThrow('reset');
  });

  it('goes on after a break under an AsyncNoRewindIterator', async () => {
    const rest = new AsyncNoRewindIterator(new Reader(Readable.from([TEXT])));
    await AsyncIterators.from(rest).first();
    expect(await rest.toArray()).toHaveLength(count - 1);
  });

  it('refuses what it cannot read', async () => {
    await expect(new Reader(join(folder, 'none')).toArray()).rejects.toThrow(RuntimeException);
    await expect(new Reader(folder).toArray()).rejects.toThrow(LogicException);
    await expect(new Reader([1]).toArray()).rejects.toThrow(/each chunk must be/);
    await expect(new Reader(['a\ud83d']).toArray()).rejects.toThrow(/half of a character/);
    await expect(new Reader(['a', Buffer.from('b')], { encoding: 'latin1' }).toArray()).rejects.toThrow(/all bytes/);
    expect(() => new Reader(Buffer.from(TEXT))).toThrow(/\[bytes\]/);
    expect(() => new Reader('php://memory')).toThrow(RuntimeException);
    expect(() => new Reader(PATH, { encoding: 'morse' })).toThrow(`${Reader.name}: encoding`);
    expect(() => new Reader(PATH, { encodnig: 'utf-8' })).toThrow(/the name of an option/);
  });
});

it.each<[string, (stream: PassThrough) => AsyncIterable<unknown>, string, unknown]>([
  ['line', (stream) => new AsyncLineIterator(stream), 'a\r\n', 'a'],
  ['row', (stream) => new AsyncCsvIterator(stream), '"1\n""\n3\n4\n5",b\n', ['1\n"\n3\n4\n5', 'b']],
  [
    'record of a known format',
    (stream) => new AsyncRecordIterator(stream, { separator: ',', header: 1 }),
    'a\n"1\n""\n3\n4\n5"\n',
    { a: '1\n"\n3\n4\n5' },
  ],
])('a %s comes as soon as it is complete', async (_, read, text, value) => {
  const stream = new PassThrough();
  const loop = read(stream)[Symbol.asyncIterator]();
  const first = loop.next();
  for (const character of text) await turn(stream.write(character));
  expect(await Promise.race([first, turn('waits')])).toEqual({ done: false, value });
  await loop.return!();
});

describe('getHeader()', () => {
  it.each<[string, () => any]>([
    ['a path', () => PATH],
    ['a stream', () => Readable.from(logged(TEXT))],
  ])('of %s works before, beside and after a loop', async (_, input) => {
    const [before, beside, during] = [0, 1, 2].map(() => new AsyncRecordIterator(input()));
    expect(await before.getHeader()).toEqual(HEADER);
    expect(descriptorsOn(PATH)).toBe(0);
    const records = await before.toArray();
    expect([records.length, await before.getHeader()]).toEqual([2, HEADER]);
    expect(await Promise.all([beside.getHeader(), beside.toArray()])).toEqual([HEADER, records]);
    expect(await Promise.all([during.toArray(), during.getHeader()])).toEqual([records, HEADER]);
  });

  it('releases the stream if it refuses the header', async () => {
    const stream = new PassThrough();
    stream.write('1,2\n'.repeat(200));
    await expect(new AsyncRecordIterator(stream).getHeader()).rejects.toThrow(/looks like data/);
    expect(stream.destroyed).toBe(true);
  });
});

it('a server reads a gzipped upload, and can answer after leaving another early', async () => {
  const server = createServer(async (request, response) => {
    const isZipped = request.headers['content-encoding'] === 'gzip';
    const records = AsyncIterators.from(new AsyncRecordIterator(isZipped ? request.pipe(createGunzip()) : request));
    response.end(JSON.stringify(await (isZipped ? records.count() : records.first())));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const post = async (body: any, headers = {}) =>
    (
      await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, { method: 'POST', body, headers })
    ).json();
  const upload = `id,name\n${'1,"Zoë\nAnn"\n'.repeat(20_000)}`;
  try {
    expect(await post(gzipSync(upload), { 'content-encoding': 'gzip' })).toBe(20_000);
    expect(await post(upload)).toEqual({ id: '1', name: 'Zoë\nAnn' });
  } finally {
    server.close().closeAllConnections();
  }
});

it('makes no blocking file call', () => {
  const script = `
    const fs = require('node:fs');
    const readers = ['Line', 'Csv', 'Record'].map((kind) => new files['Async' + kind + 'Iterator']('people.csv', { encoding: 'shift_jis' }));
    for (const name of Object.keys(fs)) if (name.endsWith('Sync')) fs[name] = () => { throw new Error(name); };
    Promise.all(readers.map((reader) => reader.toArray())).then((all) => process.stdout.write(all.map((each) => each.length).join()));`;
  expect(runScript(script, 64, { cwd: folder })).toBe('3,3,2');
});

it.each([AsyncCsvIterator, AsyncRecordIterator])(
  '%p refuses an open quote at 64 MiB, naming its line',
  async (Reader) => {
    const chunk = `""${'x'.repeat(998)}\n`.repeat(64);
    const chunks = [`a,b\n${'1,2\n'.repeat(200)}1,"`, ...Array(1100).fill(chunk)];
    const error = await AsyncIterators.from<unknown>(new Reader(chunks))
      .count()
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(OverflowException);
    expect(error.message).toMatch(/line 202:/);
  },
);

it('reads two million records in flat memory', () => {
  const script = `
    function* chunks() { yield 'id,name\\n'; for (let n = 0; n < 2000; n++) yield '1,"a name that is long enough"\\n'.repeat(1000); }
    waiting.AsyncIterators.from(new files.AsyncRecordIterator(chunks())).count().then(console.log);`;
  expect(runScript(script, 24)).toBe('2000000\n');
});
