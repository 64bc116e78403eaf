import fc from 'fast-check';
import { SplFixedArray } from '../../src/structures/containers/SplFixedArray';
import { SplObjectStorage } from '../../src/structures/containers/SplObjectStorage';
import { expectSameResults } from './compare';

const ATTEMPT = `function attempt($f) { try { return $f(); } catch (Throwable $e) { return get_class($e); } } error_reporting(0);`;

function attempt(action: () => unknown) {
  try {
    return action() ?? null;
  } catch (error: any) {
    return error.constructor.name;
  }
}

const call = (names: string[], ...args: fc.Arbitrary<unknown>[]) =>
  fc.tuple(fc.constantFrom(...names), fc.tuple(...args)) as fc.Arbitrary<[string, any[]]>;
const small = fc.integer({ min: -1, max: 6 });
const value = fc.constantFrom(null, false, 0, 'a', 'b');

test('SplFixedArray, with an iterator under way', () => {
  const index = fc.oneof(small, small, fc.constantFrom(1.5, -0.5, '1', '-1', '01', '1.5', 'a', true, false, null));
  const step = fc.oneof(
    call(['offsetGet', 'offsetExists', 'offsetUnset'], index),
    call(['offsetSet'], index, value),
    call(['setSize'], small),
    call(['count', 'getSize', 'toArray', 'jsonSerialize', 'clone']),
    call(['rewind', 'valid', 'current', 'key', 'next']),
  );
  const data = fc.array(fc.tuple(fc.oneof(small, small, fc.constant('x')), value), { maxLength: 4 });
  return expectSameResults(
    fc.tuple(data, fc.boolean(), fc.array(step, { maxLength: 30, size: 'max' })),
    1000,
    `${ATTEMPT} echo json_encode(array_map(fn($case) => attempt(function () use ($case) {
      $array = SplFixedArray::fromArray(array_column($case[0], 1, 0), $case[1]);
      $iterator = $array->getIterator();
      $trace = [];
      foreach ($case[2] as [$name, $args]) $trace[] = attempt(fn() => $name === 'clone'
        ? iterator_to_array(clone $array) : (method_exists($array, $name) ? $array : $iterator)->$name(...$args));
      return [$trace, $array];
    }), $input));`,
    ([entries, preserveKeys, steps]) =>
      attempt(() => {
        const array: any = SplFixedArray.fromArray(new Map<unknown, unknown>(entries), preserveKeys);
        const iterator = array.getIterator();
        const run = ([name, args]: [string, any[]]) =>
          name === 'clone' ? [...array.clone()] : (name in array ? array : iterator)[name](...args);
        return [steps.map((each) => attempt(() => run(each))), array];
      }),
  );
});

test('SplObjectStorage, with the calls that a subclass sees', () => {
  const id = fc.nat(6);
  const step = fc.oneof(
    call(['attach', 'offsetSet'], id, value),
    call(['detach', 'offsetUnset', 'contains', 'offsetExists', 'offsetGet'], id),
    call(['addAll', 'removeAll', 'removeAllExcept'], fc.nat(1)),
    call(['rewind', 'valid', 'current', 'key', 'next', 'next', 'getInfo', 'clone']),
    call(['setInfo'], value),
    call(['seek', 'count'], small),
  );
  // A removal keeps the cursor where PHP's rewinds it, and PHP's seek() trusts a stale key: see the unit tests.
  const REWOUND = ['detach', 'offsetUnset', 'removeAll', 'removeAllExcept'];
  const modulus = fc.constantFrom(0, 3, 7);
  return expectSameResults(
    fc
      .tuple(fc.tuple(modulus, modulus), fc.array(fc.tuple(fc.nat(1), step), { maxLength: 40, size: 'max' }))
      .map(([moduli, steps]) => ({
        moduli,
        steps: steps.flatMap((each): (typeof each)[] => {
          const rewind: typeof each = [each[0], ['rewind', []]];
          return REWOUND.includes(each[1][0]) ? [each, rewind] : each[1][0] === 'seek' ? [rewind, each] : [each];
        }),
      })),
    1000,
    `${ATTEMPT} class Hashed extends SplObjectStorage {
      static $log;
      function getHash($o): string { self::$log[] = "hash $o->id"; return (string) ($o->id % static::MODULUS); }
      function attach($o, $info = null): void { self::$log[] = 'attach'; parent::attach($o, $info); }
      function offsetSet($o = null, $info = null): void { self::$log[] = 'set'; parent::offsetSet($o, $info); }
      function detach($o): void { self::$log[] = 'detach'; parent::detach($o); }
      function current(): object { self::$log[] = 'current'; return parent::current(); }
    }
    class Hashed3 extends Hashed { const MODULUS = 3; }
    class Hashed7 extends Hashed { const MODULUS = 7; }
    function dump($s) { $all = []; foreach ($s as $key => $o) $all[] = [$key, $o, $s->getInfo()]; return $all; }
    echo json_encode(array_map(function ($case) {
      Hashed::$log = [];
      $objects = array_map(fn($id) => (object) ['id' => $id], range(0, 6));
      $both = array_map(fn($m) => $m ? new ('Hashed' . $m) : new SplObjectStorage, $case['moduli']);
      foreach ($case['steps'] as [$which, [$name, $args]]) {
        if (str_contains($name, 'All')) $args[0] = $both[$args[0]];
        elseif (preg_match('/tach|offset|contains/', $name)) $args[0] = $objects[$args[0]];
        $result = attempt(fn() => $name === 'clone' ? dump(clone $both[$which]) : $both[$which]->$name(...$args));
        Hashed::$log[] = $result;
      }
      return [array_map('dump', $both), Hashed::$log];
    }, $input));`,
    ({ moduli, steps }) => {
      const log: unknown[] = [];
      class Hashed extends SplObjectStorage<{ id: number }> {
        constructor(public modulus: number) {
          super();
        }
        override getHash(object: { id: number }) {
          log.push(`hash ${object.id}`);
          return String(object.id % this.modulus);
        }
        override attach(object: { id: number }, info?: unknown) {
          log.push('attach');
          super.attach(object, info);
        }
        override offsetSet(object: { id: number }, info?: unknown) {
          log.push('set');
          super.offsetSet(object, info);
        }
        override detach(object: { id: number }) {
          log.push('detach');
          super.detach(object);
        }
        override current() {
          log.push('current');
          return super.current();
        }
      }
      const dump = (storage: any) => Array.from(storage.entries(), (entry: any) => [...entry, storage.getInfo()]);
      const objects = Array.from({ length: 7 }, (_, id) => ({ id }));
      const both: any[] = moduli.map((each) => (each ? new Hashed(each) : new SplObjectStorage()));
      for (const [which, [name, [...args]]] of steps) {
        if (name.includes('All')) args[0] = both[args[0]];
        else if (/tach|offset|contains/.test(name)) args[0] = objects[args[0]];
        log.push(attempt(() => (name === 'clone' ? dump(both[which].clone()) : both[which][name](...args))));
      }
      return [both.map(dump), log];
    },
  );
});
