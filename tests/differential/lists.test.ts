import fc from 'fast-check';
import { SplDoublyLinkedList } from '../../src/structures/lists/SplDoublyLinkedList';
import { SplQueue } from '../../src/structures/lists/SplQueue';
import { SplStack } from '../../src/structures/lists/SplStack';
import { expectSameResults } from './compare';

const CLASSES: Record<string, any> = { SplDoublyLinkedList, SplQueue, SplStack };
const offset = fc.integer({ min: -1, max: 6 });
const value = fc.option(fc.nat(99));
const call = (names: string[], ...args: fc.Arbitrary<unknown>[]) => fc.tuple(fc.constantFrom(...names), ...args);

const reads = fc.oneof(
  call(['top', 'bottom', 'count', 'isEmpty', 'getIteratorMode']),
  call(['offsetGet', 'offsetExists'], offset),
);
const writes = fc.oneof(
  call(['push', 'unshift'], value),
  call(['pop', 'shift']),
  call(['add'], offset, value),
  call(['offsetSet'], fc.option(offset), value),
  call(['offsetUnset'], offset),
);
const moves = call(['rewind', 'next', 'next', 'next', 'prev', 'clone']);
const modes = call(['setIteratorMode'], fc.integer({ min: -1, max: 8 }));
const loops = call(['loop', 'nested']);
const additions = fc.oneof(call(['push', 'unshift'], value), call(['add'], offset, value));

const PHP = `
  function act(&$list, $name, $args) {
    if ($name === 'clone') { $list = clone $list; return null; }
    if ($name !== 'loop' && $name !== 'nested') return $list->$name(...$args);
    $seen = [];
    foreach ($list as $key => $value) {
      $seen[] = [$key, $value, count($list)];
      if ($name === 'nested') foreach ($list as $inner) $seen[] = $inner;
      if ($args) { $step = array_shift($args); $seen[] = attempt($list, $step); }
    }
    return $seen;
  }
  function attempt(&$list, $step) {
    try { return act($list, $step[0], array_slice($step, 1)); } catch (Exception $e) { return get_class($e); }
  }
  echo json_encode(array_map(function ($case) {
    ['kind' => $kind, 'override' => $override] = $case;
    $list = eval($override
      ? "return new class extends $kind { #[ReturnTypeWillChange] function $override() { return parent::$override(); } };"
      : "return new $kind;");
    for ($n = 0; $n < $case['size']; $n++) $list->push($n);
    $trace = [];
    foreach ($case['steps'] as $step) {
      $trace[] = [attempt($list, $step), $list->valid(), $list->key(), $list->current(), $list->__serialize()[1]];
    }
    return $trace;
  }, $input));`;

function play({ kind, override, size, steps }: any) {
  const Base = CLASSES[kind];
  class Custom extends Base {
    [override ?? 'unused']() {
      return super[override]();
    }
  }
  let list: any = override ? new Custom() : new Base();
  function act(name: string, args: any[]): unknown {
    if (name === 'clone') return void (list = list.clone());
    if (name !== 'loop' && name !== 'nested') return list[name](...args);
    const seen: unknown[] = [];
    for (const [key, value] of list.entries()) {
      seen.push([key, value, list.count()]);
      if (name === 'nested') seen.push(...list);
      if (args.length) seen.push(attempt(args.shift()));
    }
    return seen;
  }
  function attempt([name, ...args]: any): unknown {
    try {
      return act(name, args);
    } catch (error: any) {
      return error.name;
    }
  }
  for (let n = 0; n < size; n++) list.push(n);
  return steps.map((step: any) => [attempt(step), list.valid(), list.key(), list.current(), list.toArray()]);
}

const same = (step: fc.Arbitrary<unknown>, override: fc.Arbitrary<string | null> = fc.constant(null)) =>
  expectSameResults(
    fc.record({
      kind: fc.constantFrom(...Object.keys(CLASSES)),
      override,
      size: fc.nat(6),
      steps: fc.array(step, { maxLength: 25, size: 'max' }),
    }),
    500,
    PHP,
    play,
  );

// The removal of a cursor's element, and additions to a deleting loop, are deviations: see tests/lists.
describe('lists act as in PHP', () => {
  test('reads, writes and loops in every mode', () => same(fc.oneof(reads, writes, writes, modes, loops)));

  test('moves by hand in every mode', () => same(fc.oneof(moves, moves, moves, reads, modes)));

  test('additions under a cursor', () => {
    const keeping = call(['setIteratorMode'], fc.constantFrom(0, 2));
    const adding = call(['loop'], additions, additions, additions);
    return same(fc.oneof(moves, moves, additions, keeping, adding));
  });

  test("an override makes loops use the list's cursor", () => {
    const override = fc.constantFrom('rewind', 'valid', 'current', 'key', 'next', 'prev', 'count');
    return same(fc.oneof(loops, modes, reads), override);
  });
});
