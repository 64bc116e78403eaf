// A reader and the writer together, when something goes wrong.

import { readFileSync, writeFileSync } from 'node:fs';
import { PassThrough, Readable, Writable } from 'node:stream';
import { AsyncIterators } from 'spl-iterators/async';
import { AsyncCsvIterator, AsyncLineIterator, AsyncRecordIterator, writeRecordsAsync } from 'spl-iterators/fs';
import { turn } from '../../async/support';
import { inTree } from '../../support/trees';

const textOf = (path: string) => readFileSync(path, 'utf8');

it.each([{}, { header: ['a'] }])('a missing input leaves the destination as it was, with %j', (options) =>
  inTree([['out', 'old\n']], async () => {
    await expect(writeRecordsAsync('out', new AsyncRecordIterator('none'), options)).rejects.toThrow(/ENOENT/);
    expect(textOf('out')).toBe('old\n');
  }),
);

it.each([2, 20_000])('a file of %p rows is not lost by being written onto itself', (rows) => {
  const text = `name,n\n${'tea,1\n'.repeat(rows)}`;
  return inTree([['f', text]], async () => {
    const outcome = await writeRecordsAsync('f', new AsyncRecordIterator('f')).catch((error) => error.name);
    expect([outcome, textOf('f')]).toEqual([rows === 2 ? 2 : 'LogicException', text]);
  });
});

it('adding a file to itself is refused, and a source of lists leaves it as it was', () => {
  const text = `name,n\n${'tea,1\n'.repeat(20_000)}`;
  return inTree([['f', text]], async () => {
    const records = AsyncIterators.from(new AsyncRecordIterator('f')).take(30_000);
    await expect(writeRecordsAsync('f', records, { append: true })).rejects.toThrow(/still being read/);
    await expect(writeRecordsAsync('f', [[1, 2]])).rejects.toThrow(/must be an object/);
    expect(textOf('f')).toBe(text);
  });
});

it('an empty input gives an empty file, with its header passed on', () =>
  inTree([['out', 'old\n']], async () => {
    const records = new AsyncRecordIterator(['']);
    expect(await writeRecordsAsync('out', records, { header: await records.getHeader() })).toBe(0);
    expect(textOf('out')).toBe('');
  }));

it('a relative path stays with its directory', () =>
  inTree(
    [
      ['in', 'a\nx\n'],
      ['other', []],
    ],
    async () => {
      const job = writeRecordsAsync('out', new AsyncRecordIterator('in'));
      process.chdir('other');
      await job;
      expect(textOf('../out')).toBe('a\nx\n');
    },
  ));

it('getHeader() of a path looks again until a loop has run', () =>
  inTree([['f', 'a,b\n']], async () => {
    const records = new AsyncRecordIterator('f');
    await records.getHeader();
    writeFileSync('f', 'x,y\n');
    expect(await records.getHeader()).toEqual(['x', 'y']);
  }));

it.each([1, 100_000])(
  'a stalled client holds back neither an abort nor a failed stream, after %p records',
  async (count) => {
    const [controller, failing] = [new AbortController(), new PassThrough({ objectMode: true, highWaterMark: count })];
    const records = Array.from({ length: count }, () => ({ name: 'tea' }));
    for (const record of records) failing.write(record);
    const error = new Error('stop');
    const jobs = [AsyncIterators.from(Readable.from(records), controller), failing].map((source) => {
      const stalled = new Writable({ highWaterMark: 1, write() {} });
      return writeRecordsAsync(stalled, source).catch((thrown) => [thrown, stalled.destroyed]);
    });
    for (let turns = 0; turns < 20; turns++) await turn();
    controller.abort(error);
    failing.destroy(error);
    expect(await Promise.all(jobs)).toEqual([
      [error, true],
      [error, true],
    ]);
  },
);

it.each([AsyncLineIterator, AsyncCsvIterator, AsyncRecordIterator])(
  '%p releases its stream after a wrong option',
  async (Reader) => {
    const stream = new PassThrough();
    expect(() => new Reader(stream, { encoding: 'morse' })).toThrow(/encoding/);
    await turn();
    expect(stream.destroyed).toBe(true);
  },
);
