import fc from 'fast-check';
import { spaceship } from '../../src/core/array/internal/spaceship';
import { SplMaxHeap } from '../../src/structures/heaps/SplMaxHeap';
import { SplMinHeap } from '../../src/structures/heaps/SplMinHeap';
import { SplPriorityQueue } from '../../src/structures/heaps/SplPriorityQueue';
import { expectSameResults } from './compare';

// What JSON cannot carry travels as { kind, of }.
const VALUES = `
  error_reporting(0);
  class Point { function __construct(public $x) {} }
  class Label { function __construct(public $x) {} function __toString() { return $this->x; } }
  function value($v) {
    if (!is_array($v)) return $v;
    if (array_is_list($v)) return array_map('value', $v);
    return match ($v['kind']) {
      'nan' => NAN, 'inf' => INF * $v['of'], 'big' => (int) $v['of'], 'date' => new DateTime('@' . $v['of']),
      'point' => new Point($v['of']), 'label' => new Label($v['of']),
      'map', 'object' => array_map('value', array_column($v['of'], 1, 0)),
    };
  }`;

class Point {
  constructor(public x: unknown) {}
}

class Label {
  constructor(public x: string) {}
  toString() {
    return this.x;
  }
}

const KINDS: Record<string, (of: any) => unknown> = {
  nan: () => NaN,
  inf: (sign) => sign * Infinity,
  big: BigInt,
  date: (seconds) => new Date(seconds * 1000),
  point: (x) => new Point(x),
  label: (x) => new Label(x),
  map: (pairs) => new Map(pairs.map(([key, item]: any) => [key, value(item)])),
  object: (pairs) => Object.fromEntries(pairs.map(([key, item]: any) => [key, value(item)])),
};
const value = (v: any): unknown => (Array.isArray(v) ? v.map(value) : v?.kind ? KINDS[v.kind](v.of) : v);

const tagged = (kind: string, of: fc.Arbitrary<unknown>) => of.map((of) => ({ kind, of }));
const small = fc.integer({ min: -2, max: 4 });
const nan = fc.constant({ kind: 'nan' });
const huge = fc.constantFrom('9007199254740992', '9007199254740993', '-9007199254740993', '1');
const text = fc.constantFrom(
  '',
  '0',
  '1',
  '01',
  '1.0',
  ' 1',
  '1 ',
  '1e1',
  '9',
  '10',
  '1a',
  'a',
  'B',
  'INF',
  '.5',
  '0x1',
);
const scalar = fc.oneof(small, text, huge, fc.constantFrom(null, true, false, 0.5, -1.5));
const pairs = (...keys: unknown[]) =>
  fc.uniqueArray(fc.tuple(fc.constantFrom(...keys), scalar), { maxLength: 2, selector: ([key]) => key });
const plain = fc.oneof(scalar, fc.array(fc.oneof(small, scalar, fc.array(small, { maxLength: 1 })), { maxLength: 2 }));
const anything = fc.oneof(
  scalar,
  plain,
  fc.oneof(nan, tagged('inf', fc.constantFrom(1, -1)), tagged('big', huge)),
  fc.oneof(tagged('date', small), tagged('point', small), tagged('label', text)),
  fc.oneof(tagged('map', pairs(0, 1, 'a')), tagged('object', pairs('a', 'b'))),
);

test('the default comparison is <=>', () =>
  expectSameResults(
    fc.tuple(anything, anything),
    10_000,
    `${VALUES} echo json_encode(array_map(fn ($pair) => value($pair[0]) <=> value($pair[1]), $input));`,
    ([a, b]) => spaceship(value(a), value(b)),
  ));

const CLASSES = { SplMinHeap, SplMaxHeap, SplPriorityQueue };
const LOOKS = ['top', 'current', 'key', 'valid', 'count', 'isEmpty', 'isCorrupted', 'rewind'];

const call = (key: fc.Arbitrary<unknown>) =>
  fc.oneof(
    { weight: 9, arbitrary: fc.tuple(fc.constant('insert'), key) },
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom('extract', 'next')) },
    { weight: 2, arbitrary: fc.tuple(fc.constantFrom(...LOOKS)) },
    { weight: 2, arbitrary: fc.tuple(fc.constant('recoverFromCorruption')) },
    { weight: 1, arbitrary: fc.tuple(fc.constant('setExtractFlags'), small) },
  );

/** `events` says what a subclass's compare() does on its first calls: throw, give a fixed answer, or call the heap. */
const cases = fc.constantFrom<fc.Arbitrary<unknown>>(small, fc.oneof(small, small, nan), plain).chain((key) =>
  fc.record({
    name: fc.constantFrom('SplMinHeap', 'SplMaxHeap', 'SplPriorityQueue'),
    calls: fc.array(fc.oneof({ weight: 20, arbitrary: call(key) }, fc.constant(['clone'])), {
      maxLength: 60,
      size: 'max',
    }),
    events: fc.option(
      fc.array(fc.oneof({ weight: 9, arbitrary: fc.constant(null) }, fc.constant('throw'), small, call(key)), {
        maxLength: 80,
        size: 'max',
      }),
      { freq: 2 },
    ),
  }),
);

const PLAYER = `${VALUES}
  function show($v) { return is_array($v) ? array_map('show', $v) : (is_float($v) && is_nan($v) ? 'NaN' : $v); }
  function run(&$heap, $call) {
    global $log;
    [$method, $argument] = $call;
    $isQueue = $heap instanceof SplPriorityQueue;
    try {
      if ($method === 'clone') $heap = clone $heap;
      elseif ($method === 'insert') $log[] = $isQueue ? $heap->insert(count($log), value($argument)) : $heap->insert(value($argument));
      elseif ($method === 'setExtractFlags') { if ($isQueue) $log[] = $heap->setExtractFlags($argument); }
      elseif ($method === 'loop') foreach ($heap as $key => $item) $log[] = [$key, show($item)];
      else $log[] = show($heap->$method());
    } catch (Exception $e) { $log[] = [get_class($e), $e->getMessage()]; }
  }
  trait Watched {
    function compare($a, $b): int {
      global $log, $events;
      $log[] = show([$a, $b]);
      $event = array_shift($events);
      if ($event === 'throw') throw new Exception('thrown');
      $heap = $this;
      if (is_array($event)) run($heap, $event);
      return is_int($event) ? $event : parent::compare($a, $b);
    }
  }
  class MySplMinHeap extends SplMinHeap { use Watched; }
  class MySplMaxHeap extends SplMaxHeap { use Watched; }
  class MySplPriorityQueue extends SplPriorityQueue { use Watched; }
  $results = [];
  foreach ($input as ['name' => $name, 'calls' => $calls, 'events' => $events]) {
    $log = [];
    $heap = new (($events === null ? '' : 'My') . $name);
    foreach ([...$calls, ['loop']] as $call) run($heap, $call);
    $results[] = $log;
  }
  echo json_encode($results);`;

function play({ name, calls, events }: any) {
  const log: unknown[] = [];
  const left = [...(events ?? [])];
  const show = (v: unknown) => JSON.parse(JSON.stringify(v ?? null, (_, item) => (Number.isNaN(item) ? 'NaN' : item)));
  const Base: any = CLASSES[name as keyof typeof CLASSES];
  class Watched extends Base {
    compare(a: unknown, b: unknown) {
      log.push(show([a, b]));
      const event = left.shift();
      if (event === 'throw') throw Object.assign(new Error('thrown'), { name: 'Exception' });
      if (Array.isArray(event)) run(event);
      return typeof event === 'number' ? event : super.compare(a, b);
    }
  }
  let heap: any = events ? new Watched() : new Base();
  const isQueue = heap instanceof SplPriorityQueue;
  function run([method, argument]: any[]) {
    try {
      if (method === 'clone') heap = heap.clone();
      else if (method === 'insert') log.push(heap.insert(...(isQueue ? [log.length] : []), value(argument)));
      else if (method === 'loop') for (const entry of heap.entries()) log.push(show(entry));
      else if (isQueue || method !== 'setExtractFlags') log.push(show(heap[method](argument)));
    } catch (error: any) {
      log.push([error.name, error.message]);
    }
  }
  [...calls, ['loop']].forEach(run);
  return log;
}

test('heaps and queues: ties, calls of compare(), corruption, and calls from within compare()', () =>
  expectSameResults(cases, 1500, PLAYER, play));
