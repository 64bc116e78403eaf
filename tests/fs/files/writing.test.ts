import fs, { existsSync, readdirSync, readFileSync } from 'node:fs';
import { SplFileInfo, SplFileObject, SplTempFileObject } from 'spl-iterators/fs';
import { runScript } from '../../support/processes';
import { errorOf } from '../../support/sources';
import { inTree } from '../../support/trees';

const written = (action: (file: SplFileObject) => unknown, encoding?: string) =>
  inTree([], () => {
    action(new SplFileInfo('f').openFile('w', { encoding }));
    return readFileSync('f', 'latin1');
  });

test('fwrite() takes text or bytes, counts bytes, and is seen at once', () => {
  const write = (file: SplFileObject) =>
    expect([file.fwrite('é'), file.fwrite(Uint8Array.of(255, 1), 1), file.ftell()]).toEqual([2, 1, 3]);
  expect(written(write)).toBe('\xc3\xa9\xff');
  expect(written((file) => file.fwrite('é'), 'utf-16le')).toBe('\xe9\0');
});

test('fputcsv() takes what stands for an array, and the values that JSON lacks', () => {
  const write = (file: SplFileObject) => {
    file.fputcsv([undefined, 10n ** 20n, NaN, -Infinity, -0, 2 ** 53 - 1, new SplFileInfo('a b'), '=1+1']);
    file.setCsvControl(';');
    file.fputcsv({ name: 'tea', price: 2 });
    file.fputcsv(new Map([[1, 'x']]));
  };
  expect(written(write)).toBe(',100000000000000000000,NAN,-INF,0,9007199254740991,"a b",=1+1\ntea;2\nx\n');
});

test.each<[string, (file: any) => unknown, string]>([
  ['a number for data', (file) => file.fwrite(5), 'TypeError'],
  ['a fraction for a length', (file) => file.fwrite('a', 0.5), 'TypeError'],
  ['a string for a row', (file) => file.fputcsv('ab'), 'TypeError'],
  ['a Set for a row', (file) => file.fputcsv(new Set('a')), 'TypeError'],
  ['a list for a field', (file) => file.fputcsv(['a', ['b']]), 'TypeError'],
  ['a plain object for a field', (file) => file.fputcsv(['a', {}]), 'TypeError'],
  ['a long separator', (file) => file.fputcsv(['a'], ';;'), 'ValueError'],
  ['a negative size', (file) => file.ftruncate(-1), 'ValueError'],
  ['a loop over a file that only writes', (file) => [...file], 'RuntimeException'],
  ['an unknown stream', () => new SplFileObject('php://filter', 'w'), 'RuntimeException'],
  ['a limit that is no integer', () => new SplTempFileObject(0.5), 'TypeError'],
])('%s is refused, and nothing is written', (_, action, name) => {
  expect(written((file) => expect(errorOf(() => action(file)).name).toBe(name))).toBe('');
});

test('a bad option does not empty the file', () =>
  inTree([['f', 'kept']], () => {
    expect(() => new SplFileObject('f', 'w', { encoding: 'klingon' })).toThrow(/klingon/);
    expect(readFileSync('f', 'utf8')).toBe('kept');
  }));

test('short writes are completed, and EAGAIN is waited out', () => {
  const { writeSync } = fs;
  let calls = 0;
  const grudging = (descriptor: number, bytes: Uint8Array, offset: number, _: number, position: number) => {
    if (calls++ % 2) throw Object.assign(new Error(), { code: 'EAGAIN' });
    return writeSync(descriptor, bytes, offset, 1, position);
  };
  const write = (file: SplFileObject) => {
    const spy = jest.spyOn(fs, 'writeSync').mockImplementation(grudging as any);
    try {
      file.fwrite('abc');
    } finally {
      spy.mockRestore();
    }
  };
  expect([written(write), calls]).toEqual(['abc', 5]);
});

(existsSync('/dev/full') ? test : test.skip)('a full disk throws with the path', () => {
  expect(errorOf(() => new SplFileObject('/dev/full', 'w').fputcsv(['a']))).toMatchObject({
    name: 'RuntimeException',
    message: expect.stringContaining('"/dev/full"'),
    cause: { code: 'ENOSPC' },
  });
});

test.each(['', 'process.exit(1)', 'throw new Error()'])('nothing is lost if the program ends with "%s"', (ending) =>
  inTree([], (cwd) => {
    const run = () =>
      runScript(`new files.SplFileObject('f', 'w').fputcsv(['a', 1]); ${ending}`, 64, { cwd, stdio: 'pipe' });
    if (ending) expect(run).toThrow();
    else run();
    expect(readFileSync('f', 'utf8')).toBe('a,1\n');
  }),
);

test('the standard streams take more than a pipe holds, and stay open', () => {
  const script = `
    process.stdout;
    const out = new files.SplFileObject('php://stdout', 'w');
    out.fwrite('x'.repeat(900000));
    out.close();
    console.log(out.ftell(), out.fseek(0), out.ftruncate(0));`;
  expect(runScript(script).replace('x'.repeat(900_000), 'all ')).toBe('all 900000 -1 false\n');
  const failing = `new files.SplFileObject('php://stderr', 'w').fwrite('oops'); process.exit(1)`;
  expect(String(errorOf(() => runScript(failing, 64, { stdio: 'pipe' })).stderr)).toBe('oops');
});

test.each(['php://output', 'php://OUTPUT', 'php://Stdout'])('%s is the standard output', (path) => {
  const script = `
    console.log('before');
    new files.SplFileObject('${path}', 'r').fputcsv(['a b', 1]);
    files.writeRecordsAsync('${path}', [{ n: 1 }]).then(() => console.log('after'));`;
  expect(runScript(script)).toBe('before\n"a b",1\nn\n1\nafter\n');
});

test('php://STDIN is the standard input, for both kinds of reader', () => {
  const read = (code: string) => runScript(code, 64, { input: 'a\nb' });
  expect(read(`console.log(new files.SplFileObject('php://STDIN').toArray().length)`)).toBe('2\n');
  expect(read(`new files.AsyncLineIterator('php://STDIN').toArray().then((all) => console.log(all.length))`)).toBe(
    '2\n',
  );
});

test('a temporary file moves to disk past its limit, and close() discards it', () => {
  // The file has no name to look for, so all descriptors are counted, in a process that opens nothing else.
  const script = `
    const before = fs.readdirSync('/dev/fd').length;
    const opened = () => fs.readdirSync('/dev/fd').length - before;
    const file = new files.SplTempFileObject(4);
    const inMemory = [file.fwrite('abc\\n'), opened()];
    const onDisk = [file.fwrite('d'), [...file], [...file].length, opened()];
    file.close();
    const closed = [opened()];
    try { [...file]; } catch (error) { closed.push(error.message); }
    console.log(JSON.stringify({ inMemory, onDisk, closed }));`;
  expect(JSON.parse(runScript(script))).toEqual({
    inMemory: [4, 0],
    onDisk: [1, ['abc\n', 'd'], 2, 1],
    closed: [0, expect.stringContaining('discarded')],
  });
});

test("a temporary file has PHP's names", () => {
  const names = (file: SplFileObject) => [file.getPathname(), file.getFilename(), file.getPath(), file.getBasename()];
  expect([undefined, -1, 10].map((limit) => names(new SplTempFileObject(limit)))).toEqual([
    ['php://temp', 'php://temp', '', 'temp'],
    ['php://memory', 'php://memory', '', 'memory'],
    ['php://temp/maxmemory:10', 'php://temp/maxmemory:10', '', 'maxmemory:10'],
  ]);
});

(process.platform === 'linux' ? test : test.skip)(
  'a name that is not UTF-8 is written, examined and opened again',
  () =>
    inTree([], () => {
      const file = new SplFileObject('caf\udce9', 'w+');
      file.fwrite('a');
      file.close();
      expect([[...file], file.getSize(), file.isReadable(), file.getType()]).toEqual([['a'], 1, true, 'file']);
      expect(readdirSync('.', 'latin1')).toEqual(['caf\xe9']);
    }),
);
