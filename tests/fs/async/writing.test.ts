import { once } from 'node:events';
import { createWriteStream, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, get, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { WritableStream } from 'node:stream/web';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createGunzip, createGzip } from 'node:zlib';
import fc from 'fast-check';
import { AsyncIterators } from 'spl-iterators/async';
import { SplFileObject, writeRecordsAsync } from 'spl-iterators/fs';
import { withoutTimeLimit } from '../../async/support';
import { blockingCallsOf } from '../../support/blocking';
import { SCALE, SEED } from '../../support/seeds';

const root = mkdtempSync(join(tmpdir(), 'spl-'));
const [path, twin] = [join(root, 'async.csv'), join(root, 'sync.csv')];
afterAll(() => rmSync(root, { recursive: true }));

const boom = new Error('boom');

async function* slowly(records: object[], error?: Error) {
  for (const record of records) yield await nextTurn(record);
  if (error) throw error;
}

function endless() {
  const state = { read: 0, released: 0 };
  async function* records() {
    try {
      for (;;) yield { n: state.read++, pad: 'x'.repeat(100) };
    } finally {
      state.released++;
    }
  }
  return { state, source: records() };
}

/** A source that gives one record and then waits for ever. */
function idle() {
  const source = new Readable({ objectMode: true, read() {} });
  source.push({ n: 1 });
  return source;
}

const listeners = (stream: Writable) => stream.eventNames().map((name) => [name, stream.listenerCount(name)]);

describe('the text', () => {
  const value = fc.oneof(fc.constantFrom('', '=1', 'a,b', '"', 'é', '€', '日', 'Total', 'x\ny', null, []), fc.nat());
  const record = fc.dictionary(fc.constantFrom('a', 'b', '5%', '2020'), value, { minKeys: 1 });
  const options = fc.record(
    {
      header: fc.constantFrom(['b', 'a'], ['5%', '10%'], ['a', 'b', '5%', '2020']),
      separator: fc.constant(';'),
      writeHeader: fc.boolean(),
      escapeFormulas: fc.boolean(),
      eol: fc.constant('\r\n' as const),
    },
    { requiredKeys: [] },
  );
  const encoding = fc.constantFrom(undefined, 'utf-8-sig', 'utf-16le', 'windows-1252');
  const before = fc.constantFrom(
    undefined,
    '',
    '\ufeff',
    'b;a;2020;5%\n1;2;3;4',
    Buffer.from('\ufeffb,a\n', 'utf16le'),
  );

  test('is that of writeRecords(), also after an error and when appending', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(record, { maxLength: 4 }),
        options,
        encoding,
        before,
        fc.boolean(),
        async (records, options, encoding, before, isSlow) => {
          for (const file of [path, twin]) writeFileSync(file, before ?? 'old');
          const append = before !== undefined;
          const file = new SplFileObject(twin, append ? 'a+' : 'w', { encoding });
          const expected = await (async () => file.writeRecords(records, options))().catch(() => 'failed');
          file.close();
          const writing = writeRecordsAsync(path, isSlow ? slowly(records) : records, { ...options, encoding, append });
          expect(await writing.catch(() => 'failed')).toBe(expected);
          expect(readFileSync(path, 'latin1')).toBe(readFileSync(twin, 'latin1'));
        },
      ),
      { seed: SEED, numRuns: 300 * SCALE },
    ));

  test('goes under a header longer than the first read, with no blocking call', async () => {
    const long = 'x'.repeat(300_000);
    writeFileSync(path, `${long},b,a\n1,2,3`);
    const append = () => writeRecordsAsync(pathToFileURL(path), [{ a: 5, b: 4 }], { append: true, writeHeader: false });
    expect(await blockingCallsOf(append)).toEqual([]);
    expect(readFileSync(path, 'utf8').slice(long.length)).toBe(',b,a\n1,2,3\n"",4,5\n');
  });

  test.each([
    [[{ name: 'x', 2020: 1 }], 'name,2020\nx,1\n'],
    [[], 'name,2020\n'],
  ])('follows a getHeader() that gives a promise', async (records, expected) => {
    await writeRecordsAsync(path, Object.assign(slowly(records), { getHeader: async () => ['name', '2020'] }));
    expect(readFileSync(path, 'utf8')).toBe(expected);
  });
});

describe('a bad argument', () => {
  test.each<[unknown, unknown, RegExp]>([
    [path, { eol: 'x' }, /^writeRecordsAsync: eol/],
    [path, { encoding: 'x' }, /^writeRecordsAsync: encoding/],
    [path, { apend: true }, /^writeRecordsAsync: the name of an option/],
    [path, null, /^writeRecordsAsync: options/],
    [42, {}, /^writeRecordsAsync: destination must be a path/],
    [root, {}, /is a directory/],
    [join(root, 'no', 'file'), {}, /^Cannot open ".*": ENOENT/],
    [new PassThrough(), { append: true }, /append is for the path/],
    [new PassThrough().end(), {}, /has been ended/],
    [new PassThrough().destroy(), {}, /has been ended|Premature close/],
  ])('releases the source and leaves the file alone: %#', async (destination, options, message) => {
    writeFileSync(path, 'old');
    for (const wrap of [(source: Readable) => source, (source: Readable) => AsyncIterators.from(source).take(5)]) {
      const source = idle();
      const writing = writeRecordsAsync(destination as any, wrap(source), options as any);
      await expect(writing).rejects.toThrow(message);
      expect(source.destroyed).toBe(true);
    }
    expect(readFileSync(path, 'utf8')).toBe('old');
  });

  test('of writeRecords() names the async twin', () => {
    expect(() => new SplFileObject('php://memory', 'w').writeRecords(slowly([]) as any)).toThrow('writeRecordsAsync');
  });
});

describe('a Node stream', () => {
  test('stays open under end: false, with one mark and no listener of ours', async () => {
    const stream = createWriteStream(path);
    for (const n of [1, 2]) await writeRecordsAsync(stream, [{ n }], { end: false, encoding: 'utf-8-sig' });
    expect(readFileSync(path, 'utf8')).toBe('\ufeffn\n1\nn\n2\n');
    expect(listeners(stream)).toEqual([]);
    await writeRecordsAsync(stream, []);
    expect(stream.closed).toBe(true);
  });

  test('holds the source back, and releases it on failing', async () => {
    const { state, source } = endless();
    const stream = new Writable({ write() {} });
    const writing = writeRecordsAsync(stream, source);
    for (let turn = 0; turn < 50; turn++) await nextTurn();
    expect(state.read).toBeLessThan(2000);
    stream.destroy(boom);
    await expect(writing).rejects.toBe(boom);
    expect([state.released, listeners(stream)]).toEqual([1, []]);
  });

  test('gets the records of an idle source, and releases that on failing', async () => {
    const [source, stream] = [idle(), new PassThrough()];
    const writing = writeRecordsAsync(stream, source);
    expect(String(await once(stream, 'data'))).toBe('n\n1\n');
    stream.destroy(boom);
    await expect(writing).rejects.toBe(boom);
    expect(source.destroyed).toBe(true);
  });

  test.each([true, false])('is destroyed if the source fails, under end: %s', async (end) => {
    const stream = createWriteStream(path);
    const writing = withoutTimeLimit(() => writeRecordsAsync(stream, slowly([{ n: 1 }], boom), { end }));
    await expect(writing).rejects.toBe(boom);
    expect([stream.closed, stream.writableFinished, readFileSync(path, 'utf8')]).toEqual([true, false, 'n\n1\n']);
  });

  test('is not ended if it is the standard output', async () => {
    const end = jest.spyOn(process.stdout, 'end').mockReturnThis();
    await writeRecordsAsync(process.stdout, []);
    expect(end).not.toHaveBeenCalled();
    end.mockRestore();
  });
});

describe('a web stream', () => {
  test.each([
    [true, undefined, ['n\n1\n', 'close']],
    [false, undefined, ['n\n1\n']],
    [true, boom, ['n\n1\n', boom]],
  ])('is unlocked after end: %s, case %#', async (end, error, expected) => {
    const log: unknown[] = [];
    const stream = new WritableStream({
      write: (bytes) => void log.push(Buffer.from(bytes).toString()),
      close: () => void log.push('close'),
      abort: (reason) => void log.push(reason),
    });
    expect(await writeRecordsAsync(stream, slowly([{ n: 1 }], error), { end }).catch((e) => e)).toBe(error ?? 1);
    expect([log, stream.locked]).toEqual([expected, false]);
  });

  test('that fails releases an idle source', async () => {
    const [source, stream] = [idle(), new WritableStream({ write: () => Promise.reject(boom) })];
    await expect(writeRecordsAsync(stream, source)).rejects.toBe(boom);
    expect([source.destroyed, stream.locked]).toEqual([true, false]);
  });
});

describe('a download', () => {
  async function download(answer: (response: ServerResponse) => Promise<unknown>) {
    let outcome!: Promise<unknown>;
    const server = createServer((_, response) => (outcome = answer(response).catch((error) => error)));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const request = get({ host: '127.0.0.1', port: (server.address() as AddressInfo).port, agent: false });
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    server.close();
    return { response, outcome };
  }

  test('arrives whole through gzip', async () => {
    const records = Array.from({ length: 30_000 }, (_, n) => ({ n }));
    const { response, outcome } = await download((response) => {
      const gzip = createGzip();
      return Promise.all([writeRecordsAsync(gzip, records), pipeline(gzip, response)]);
    });
    expect(await text(response.pipe(createGunzip()))).toBe(`n\n${records.map(({ n }) => n).join('\n')}\n`);
    expect(await outcome).toEqual([30_000, undefined]);
  });

  test.each([undefined, boom])('looks complete only if the source ends well: %#', async (error) => {
    const { response, outcome } = await download((to) => writeRecordsAsync(to, slowly([{ n: 1 }, { n: 2 }], error)));
    expect(await text(response).catch(({ code }) => code)).toBe(error ? 'ECONNRESET' : 'n\n1\n2\n');
    expect(await outcome).toBe(error ?? 2);
  });

  test('that the client leaves releases the source', async () => {
    const { state, source } = endless();
    const { response, outcome } = await download((to) => writeRecordsAsync(to, source));
    response.destroy();
    expect(await outcome).toHaveProperty('code');
    expect(state.released).toBe(1);
  });
});
