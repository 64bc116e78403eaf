import * as spl from 'spl-iterators';
import * as files from 'spl-iterators/fs';
import { phpValue } from './php';

const ours = { ...spl, ...files };

const METHODS_LEFT_OUT = [
  ...['serialize', 'unserialize', '_bad_state_ex'],
  // Locking, printing and scanf formats.
  ...['flock', 'fpassthru', 'fscanf'],
];

let classes: Record<string, { parent: string | false; methods: string[]; constants: object; interfaces: string[] }>;

beforeAll(async () => {
  classes = await phpValue(`
    $classes = array_filter((new ReflectionExtension('spl'))->getClasses(), fn ($class) => !$class->isInterface());
    return array_map(fn ($class) => [
      'parent' => get_parent_class($class->name),
      'methods' => array_column($class->getMethods(ReflectionMethod::IS_PUBLIC), 'name'),
      'constants' => (object) $class->getConstants(),
    ], $classes);`);
});

test('every class of SPL is here, under its parent', () => {
  expect(Object.keys(classes).length).toBeGreaterThan(45);
  for (const [name, { parent }] of Object.entries(classes)) {
    expect([name, ours[name]?.name, parent && Object.getPrototypeOf(ours[name]).name]).toEqual([name, name, parent]);
  }
});

test('every public method is here', () => {
  const missing = Object.entries(classes).flatMap(([name, { parent, methods }]) => {
    const isException = name.endsWith('Exception') && parent;
    const wanted = isException
      ? ['getMessage', 'getCode', 'getPrevious']
      : methods.map((method) => method.replace('__toString', 'toString'));
    const isAbstract = (method: string) =>
      /^((Recursive)?FilterIterator\.accept|SplHeap\.compare)$/.test(`${name}.${method}`);
    const isHere = (method: string) =>
      [ours[name].prototype, ours[name]].some(
        (holder) =>
          typeof holder[method] === 'function' &&
          holder[method] !== (Object as any)[method] &&
          holder[method] !== Object.prototype[method],
      );
    return wanted
      .filter(
        (method) =>
          !method.startsWith('__') && !METHODS_LEFT_OUT.includes(method) && !isAbstract(method) && !isHere(method),
      )
      .map((method) => `${name}.${method}`);
  });
  expect(missing).toEqual([]);
});

test("every constant has PHP's value", async () => {
  for (const [name, { constants }] of Object.entries(classes)) {
    expect([
      name,
      Object.fromEntries(Object.keys(constants).map((constant) => [constant, ours[name][constant]])),
    ]).toEqual([name, constants]);
  }
  const globals = Object.keys(ours).filter((name) => /^(PREG|SORT|SEEK)_/.test(name));
  expect(globals.map((name) => ours[name])).toEqual(await phpValue(`return array_map('constant', $input);`, globals));
});
