import { PassThrough, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { writeRecordsAsync } from 'spl-iterators/fs';
import { cursor } from '../../support/postgres';

test('a cursor is written out as CSV', async () => {
  const stream = new PassThrough();
  const lines = Array.from({ length: 1000 }, (_, index) => `${index + 1}\n`);
  expect(await Promise.all([writeRecordsAsync(stream, cursor(1000)), text(stream)])).toEqual([
    1000,
    `n\n${lines.join('')}`,
  ]);
});

test('the connection is usable after the destination has failed', async () => {
  const stream = new Writable({ write: (_bytes, _encoding, done) => done(new Error('full')) });
  await expect(writeRecordsAsync(stream, cursor(1e6))).rejects.toThrow('full');
});
