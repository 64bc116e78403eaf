// A queue that passes a million elements with a thousand waiting, and one that is filled and then drained.

import Denque from 'denque';
import { add, integers } from './inputs.mjs';
import { spl } from './libraries.mjs';

const BACKLOG = 1000;
const FILLED = 200_000;
const ELEMENTS = [(n) => n, (n) => n / 3, (n) => `${n}`, (n) => ({ n })];

const subclasses = (Base) => Array.from({ length: 4 }, () => class extends Base {});

const OTHER_USES = {
  ours(make) {
    for (const List of [spl.SplDoublyLinkedList, spl.SplStack, spl.SplQueue, ...subclasses(spl.SplQueue)]) {
      const list = new List();
      for (let n = 0; n < 5000; n++) list[list.enqueue ? 'enqueue' : 'push'](make(n));
      for (const value of list) if (value === 7) list.unshift(list.pop());
      while (!list.isEmpty()) list[list.dequeue ? 'dequeue' : 'shift']();
    }
  },
  denque(make) {
    for (const List of [Denque, ...subclasses(Denque)]) {
      const list = new List();
      for (let n = 0; n < 5000; n++) list.push(make(n));
      for (const value of list.toArray()) if (value === 7) list.unshift(list.pop());
      while (!list.isEmpty()) list.shift();
    }
  },
};

const passing = {
  input: () => integers(1_000_000),
  units: 1_000_000,
  php: 'queues.php:queue',
  contenders: {
    ours(data) {
      const queue = new spl.SplQueue();
      let total = 0;
      for (let index = 0; index < data.length; index++) {
        queue.enqueue(data[index]);
        if (index >= BACKLOG) total = add(total, queue.dequeue());
      }
      while (!queue.isEmpty()) total = add(total, queue.dequeue());
      return total;
    },
    denque(data) {
      const queue = new Denque();
      let total = 0;
      for (let index = 0; index < data.length; index++) {
        queue.push(data[index]);
        if (index >= BACKLOG) total = add(total, queue.shift());
      }
      while (!queue.isEmpty()) total = add(total, queue.shift());
      return total;
    },
  },
};

const filled = {
  input: () => integers(FILLED),
  units: FILLED,
  php: 'queues.php:filled',
  contenders: {
    ours(data) {
      const queue = new spl.SplQueue();
      for (let index = 0; index < data.length; index++) queue.enqueue(data[index]);
      let total = 0;
      while (!queue.isEmpty()) total = add(total, queue.dequeue());
      return total;
    },
    denque(data) {
      const queue = new Denque();
      for (let index = 0; index < data.length; index++) queue.push(data[index]);
      let total = 0;
      while (!queue.isEmpty()) total = add(total, queue.shift());
      return total;
    },
  },
};

function prepare(contender) {
  for (const make of ELEMENTS) OTHER_USES[contender](make);
}

export const QUEUES = {
  'queue, clean': passing,
  'queue, mixed': { ...passing, prepare },
  'queue filled and drained, clean': filled,
  'queue filled and drained, mixed': { ...filled, prepare },
};
