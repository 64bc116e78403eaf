import { runScript } from '../../support/processes';

test('a queue holds only what it has, after a spike and with idle or abandoned cursors', () => {
  const script = `
    require('node:v8').setFlagsFromString('--expose-gc');
    const gc = require('node:vm').runInNewContext('gc');
    const used = () => (gc(), process.memoryUsage().heapUsed);
    const queue = new spl.SplQueue();
    const before = used();
    for (let n = 0; n < 1e6; n++) queue.enqueue({ n });
    const idle = queue.values();
    idle.next();
    queue.rewind();
    while (queue.count() > 10) queue.dequeue();
    for (let n = 0; n < 1e7; n++) {
      if (n % 100 === 0) queue.values().next();
      queue.enqueue({ n });
      queue.dequeue();
    }
    console.log(JSON.stringify([used() - before, idle.next().value.n, queue.current().n]));`;
  const [grown, ...resumedAt] = JSON.parse(runScript(script));
  expect(grown).toBeLessThan(1e6);
  expect(resumedAt).toEqual([1e7 - 10, 1e7 - 10]);
}, 120_000);

test.each(['pop()', 'shift()', 'offsetUnset(1)'])('a list lets go of the object that %s removes', (removal) => {
  const script = `
    require('node:v8').setFlagsFromString('--expose-gc');
    const gc = require('node:vm').runInNewContext('gc');
    const list = new spl.SplDoublyLinkedList();
    const refs = [0, 1, 2].map((n) => (list.push({ n }), new WeakRef(list.top())));
    list.${removal};
    setTimeout(() => (gc(), console.log(JSON.stringify([refs.filter((ref) => ref.deref()).length, list.count()]))));`;
  expect(JSON.parse(runScript(script))).toEqual([2, 2]);
});
