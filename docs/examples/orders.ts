// Reads a paged API no further than it must, and looks up several customers at once.

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { AsyncFilterIterator, AsyncIterators, AsyncLimitIterator, AsyncPageIterator } from 'spl-iterators/async';

interface Order {
  id: number;
  total: number;
}

class Large extends AsyncFilterIterator<Order> {
  accept(): boolean {
    return this.current().total >= 50;
  }
}

async function report(api: string): Promise<void> {
  const get = async <T>(path: string): Promise<T> => {
    const response = await fetch(api + path);
    if (!response.ok) throw new Error(`${path}: ${response.status}`);
    return (await response.json()) as T;
  };
  const orders = new AsyncPageIterator((page: number = 0) =>
    get<{ items: Order[]; next: number | null }>(`/orders/${page}`),
  );
  const lines = AsyncIterators.from(new AsyncLimitIterator(new Large(orders), 0, 4)).map(
    async ({ id, total }) => `order ${id}: ${total} from ${await get<string>(`/customers/${id}`)}`,
    { concurrency: 3 },
  );
  for await (const line of lines) console.log(line);
}

/** Serves a hundred pages of five orders while the report runs. */
async function main(): Promise<void> {
  let pages = 0;
  const server = createServer(({ url = '' }, response) => {
    const number = Number(url.split('/')[2]);
    if (url.startsWith('/customers/')) return void response.end(JSON.stringify(`customer ${number % 4}`));
    const items = [1, 2, 3, 4, 5].map((place) => ({ id: number * 5 + place, total: place * 15 }));
    pages++;
    response.end(JSON.stringify({ items, next: number < 99 ? number + 1 : null }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await report(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    console.log(`${pages} of 100 pages fetched`);
  } finally {
    server.close();
  }
}

void main();
