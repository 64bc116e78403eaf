// The server is Postgres as WebAssembly, in a process of its own, on a loopback port. Importing this starts it for a test
// file, and checks after each test that the connection can still be used.

import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Client } from 'pg';
import QueryStream from 'pg-query-stream';

const SERVER = `
  import { PGlite } from '@electric-sql/pglite';
  import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
  const server = new PGLiteSocketServer({ db: await PGlite.create(), host: '127.0.0.1', port: 0 });
  await server.start();
  console.log(server.getServerConn().split(':').pop());`;

let server: ChildProcess;
export let client: Client;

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

export type Row = { n: number };
export const cursor = (size: number): AsyncIterable<Row> =>
  client.query(new QueryStream(`SELECT generate_series(1, ${size}) AS n`, [], { batchSize: 50 }));
