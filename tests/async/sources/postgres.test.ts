// The server is Postgres as WebAssembly, in a process of its own, on a loopback port.

import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Client } from 'pg';
import QueryStream from 'pg-query-stream';
import { AsyncAppendIterator, AsyncFilterIterator, AsyncIterators, AsyncLimitIterator } from 'spl-iterators/async';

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

test('a cursor is read to its end', async () => {
  expect(
    await AsyncIterators.from(cursor(1000))
      .map(({ n }) => n)
      .sum(),
  ).toBe(500_500);
});

test('the connection is usable after a limit', async () => {
  class Tenth extends AsyncFilterIterator<Row> {
    accept = async () => this.current().n % 10 === 0;
  }
  expect(await new AsyncLimitIterator(new Tenth(cursor(1e6)), 6, 2).toArray()).toEqual([{ n: 70 }, { n: 80 }]);
});

test('and after a failing callback under a concurrency', async () => {
  const fail = async ({ n }: Row) => n < 120 || Promise.reject(new Error(`row ${n}`));
  await expect(AsyncIterators.from(cursor(1e6)).forEach(fail, { concurrency: 4 })).rejects.toThrow('row 120');
});

test('and after an abort', async () => {
  const controller = new AbortController();
  const result = AsyncIterators.from(cursor(1e6), controller).forEach(({ n }) => n === 70 && controller.abort());
  await expect(result).rejects.toMatchObject({ name: 'AbortError' });
});

test('two cursors take turns on it', async () => {
  const both = new AsyncAppendIterator<Row>();
  both.append(cursor(60));
  both.append(cursor(1e6));
  expect(await AsyncIterators.from(both).skip(59).take(2).toArray()).toEqual([{ n: 60 }, { n: 1 }]);
});
