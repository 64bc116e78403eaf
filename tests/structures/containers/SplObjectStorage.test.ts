import { inspect } from 'node:util';
import { ArrayIterator, CachingIterator, RecursiveArrayIterator, RecursiveIteratorIterator } from 'spl-iterators';
import { SplObjectStorage } from '../../../src/structures/containers/SplObjectStorage';
import { rewindingOf } from '../../../src/extensions/counting/internal/sources';

const objects = [0, 1, 2, 3].map((id) => ({ id }));

function storageOf(members = objects) {
  const storage = new SplObjectStorage<{ id: number }, string>();
  for (const object of members) storage.attach(object, `#${object.id}`);
  return storage;
}

describe('deviation: a removal leaves the cursor in its place', () => {
  const removals: Record<string, (storage: any, object: any) => unknown> = {
    detach: (storage, object) => storage.detach(object),
    offsetUnset: (storage, object) => storage.offsetUnset(object),
    removeAll: (storage, object) => storage.removeAll(storageOf([object])),
    removeAllExcept: (storage, object) => storage.removeAllExcept(storageOf(objects.filter((o) => o !== object))),
  };

  test.each(Object.keys(removals))('%s of any objects in a loop', (name) => {
    for (let chosen = 0; chosen < 16; chosen++) {
      const storage = storageOf();
      const seen: unknown[] = [];
      for (const entry of storage.entries()) {
        seen.push(entry);
        if (chosen & (1 << entry[1].id)) removals[name](storage, entry[1]);
      }
      expect(seen).toEqual([...objects.entries()]);
      expect([...storage]).toEqual(objects.filter(({ id }) => !(chosen & (1 << id))));
    }
  });

  test('stepping by hand, and under a decorator that reads ahead', () => {
    const [byHand, ahead] = [storageOf(), storageOf()];
    const seen: unknown[] = [];
    for (byHand.rewind(); byHand.valid();) {
      const object = byHand.current();
      seen.push(object);
      if (object.id % 2) byHand.detach(object);
      else byHand.next();
    }
    for (const object of new CachingIterator(ahead, 0)) {
      seen.push(object);
      if (object.id % 2) ahead.detach(object);
    }
    expect(seen).toEqual([...objects, ...objects]);
  });
});

test('deviation: seek() counts from the first object, whatever the key is', () => {
  const storage = storageOf();
  storage.seek(3);
  storage.seek(2);
  expect(storage.getInfo()).toBe('#2');
  storage.addAll(storageOf([]));
  storage.seek(1);
  expect(storage.getInfo()).toBe('#1');
  storage.detach(objects[0]);
  storage.seek(1);
  expect(storage.getInfo()).toBe('#2');
});

test('a large storage finds what comes and goes', () => {
  const storage = storageOf(Array.from({ length: 1000 }, (_, id) => ({ id })));
  for (let round = 0; round < 100; round++) {
    storage.attach(objects[0]);
    storage.attach(objects[1]);
    storage.detach(objects[round % 2]);
    expect([storage.contains(objects[0]), storage.count()]).toEqual([round % 2 === 1, 1001]);
  }
});

test('functions are objects, and nothing else is', () => {
  const storage = new SplObjectStorage();
  storage.attach(inspect);
  expect([...storage]).toEqual([inspect]);
  for (const other of [null, 1, 'a']) expect(() => storage.attach(other as any)).toThrow(/must be an object/);
  expect(() => storage.addAll([] as any)).toThrow(/must be an SplObjectStorage/);
});

test('getHash() is stable, may be spied on, and must give a string', () => {
  const storage = storageOf();
  expect(storage.getHash(objects[0])).toMatch(/^[\da-f]{32}$/);
  expect(new Set([...objects, ...objects].map((object) => storage.getHash(object))).size).toBe(4);
  const spy = jest.spyOn(storage, 'getHash');
  expect(storage.contains(objects[0])).toBe(true);
  spy.mockReturnValue(1 as any);
  expect(() => storage.contains(objects[0])).toThrow(/result of getHash\(\) must be a string/);
});

test('deviation: it prints, stringifies and compares by its objects and infos, in order', () => {
  const storage = storageOf([objects[1]]);
  expect(inspect(storage)).toBe("SplObjectStorage(1) { { id: 1 } => '#1' }");
  expect(JSON.stringify(storage)).toBe('[{"object":{"id":1},"info":"#1"}]');
  const copy = storage.clone();
  expect(copy).toEqual(storage);
  copy.attach(objects[1], 'other');
  expect(copy).not.toEqual(storage);
  expect(storageOf([...objects].reverse())).not.toEqual(storageOf());
});

test('deviation: clone() asks the getHash() of the original, which has its fields', () => {
  class ByRemainder extends SplObjectStorage<{ id: number }> {
    modulus = 2;
    override getHash({ id }: { id: number }) {
      return String(id % this.modulus);
    }
  }
  const storage = new ByRemainder();
  storage.addAll(storageOf());
  expect([storage.clone().count(), storage.clone().contains({ id: 5 })]).toEqual([2, true]);
});

test('a subclass is free to name its fields', () => {
  class Registry extends SplObjectStorage {
    storage = 1;
    items = 2;
    size = 3;
  }
  const registry = new Registry();
  registry.attach(objects[0]);
  expect([registry.clone().size, [...registry.clone()]]).toEqual([3, [objects[0]]]);
});

test('deviation: an ArrayIterator refuses it', () => {
  expect(() => new ArrayIterator(storageOf() as any)).toThrow(/collect its elements/);
  expect(() => [...new RecursiveIteratorIterator(new RecursiveArrayIterator([storageOf()]))]).toThrow(TypeError);
});

test('it is known to start again', () => {
  expect(rewindingOf(storageOf())).toBe('restarts');
});

test('its types are inferred', () => {
  const storage = storageOf([objects[0]]);
  const entries: [number, { id: number }][] = [...storage.entries()];
  // @ts-expect-error -- an info may be null
  const info: string = storage.offsetGet(objects[0]);
  // @ts-expect-error -- the infos are strings
  storage.attach(objects[0], 1);
  expect([entries, info]).toEqual([[[0, objects[0]]], '#0']);
});
