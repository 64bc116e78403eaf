// The server is Postgres as WebAssembly, in a process of its own, on a loopback port.

import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { PassThrough, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { Client } from 'pg';
import QueryStream from 'pg-query-stream';
import { writeRecordsAsync } from 'spl-iterators/fs';

const SERVER = `
  import { PGlite } from '@electric-sql/pglite';
  import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
  const server = new PGLiteSocketServer({ db: await PGlite.create(), host: '127.0.0.1', port: 0 });
  await server.start();
  console.log(server.getServerConn().split(':').pop());`;

let server: ChildProcess;
let client: Client;

beforeAll(async () => {
  server = spawn(process.execPath, ['--input-type=module', '-e', SERVER], {
    cwd: __dirname,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [port] = await once(server.stdout!, 'data');
  client = new Client({ host: '127.0.0.1', port: Number(port), user: 'postgres', database: 'postgres', ssl: false });
  await client.connect();
});

afterAll(async () => {
  await client?.end();
  server.kill();
});

afterEach(async () => {
  expect((await client.query('SELECT 42 AS answer')).rows).toEqual([{ answer: 42 }]);
});

type Row = { n: number };
const cursor = (size: number): AsyncIterable<Row> =>
  client.query(new QueryStream(`SELECT generate_series(1, ${size}) AS n`, [], { batchSize: 50 }));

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
