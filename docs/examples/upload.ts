// A server that takes a gzipped CSV upload, keeps the large sales, and answers with CSV. It never holds the whole file.

import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createGunzip, gzipSync } from 'node:zlib';
import { AsyncFilterIterator } from 'spl-iterators/async';
import { AsyncRecordIterator, writeRecordsAsync } from 'spl-iterators/fs';

class LargeSales extends AsyncFilterIterator<Record<string, string>> {
  accept(): boolean {
    return Number(this.current()['2026']) >= 100;
  }
}

async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const text = request.pipe(createGunzip());
  // `pipe()` does not pass on a broken upload, and `pipeline()` would close the connection before we could answer.
  request.on('error', (error) => text.destroy(error));
  const sales = new AsyncRecordIterator(text);

  // Until the first byte is sent, a bad upload can still get an error status.
  let header: string[];
  try {
    header = await sales.getHeader();
  } catch (error) {
    request.resume();
    return void response.writeHead(400).end((error as Error).message);
  }
  response.setHeader('content-type', 'text/csv; charset=utf-8');
  // A later failure breaks the connection, so the client cannot take half an answer for all of it.
  await writeRecordsAsync(response, new LargeSales(sales), { header });
}

/** Sends the server a good upload and a bad one. */
async function main(): Promise<void> {
  const server = createServer((request, response) => void answer(request, response).catch(console.error));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    for (const csv of ['item;2026;2025\ntea;120;80\njam;40;45\nrice;300;310\n', '1;2\n3;4\n']) {
      const response = await fetch(url, { method: 'POST', body: gzipSync(csv) });
      console.log(response.status, (await response.text()).trimEnd());
    }
  } finally {
    server.close();
  }
}

void main();
