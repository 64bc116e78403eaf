// Proves the package from outside: as users install, import, compile and bundle it.
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { after, before, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { rollup } from 'rollup';
import { ENTRIES } from './entries.mjs';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'spl-package-'));
const fromTarball = join(scratch, 'tarball');
const tool = (path) => join(root, 'node_modules', path);

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

function install(project, specifier) {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', specifier);
}

function bundle(contents, options) {
  return buildSync({
    stdin: { contents, resolveDir: fromTarball },
    bundle: true,
    minify: true,
    write: false,
    ...options,
  }).outputFiles[0].text;
}

function runsReadmeExample(project) {
  const [, example] = /```ts\n([^]*?)```/.exec(readFileSync(join(root, 'README.md'), 'utf8'));
  const esm = example.replace('FilterIterator<number>', 'FilterIterator');
  writeFileSync(join(project, 'readme.mjs'), esm);
  writeFileSync(join(project, 'readme.cjs'), esm.replace(/import (.*) from (.*);/, 'const $1 = require($2);'));
  for (const file of ['readme.mjs', 'readme.cjs'])
    assert.equal(run(project, 'node', file), `${/→ (.*)/.exec(example)[1]}\n`);
}

let tarball;
before(() => {
  tarball = join(scratch, run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim());
  install(fromTarball, tarball);
});
after(() => rmSync(scratch, { recursive: true }));

test('the tarball runs the README example as ESM and as CommonJS', () => runsReadmeExample(fromTarball));

test('so does an install of the last commit from a git URL', () => {
  install(join(scratch, 'git'), `git+${pathToFileURL(root)}`);
  runsReadmeExample(join(scratch, 'git'));
});

test('both entries of a format share one core', () => {
  const check = `try { new files.SplFileObject('none'); } catch (error) { console.log(error instanceof main.RuntimeException); }`;
  const imports = `import * as main from 'spl-iterators'; import * as files from 'spl-iterators/fs';`;
  const requires = `const main = require('spl-iterators'), files = require('spl-iterators/fs');`;
  assert.equal(run(fromTarball, 'node', '--input-type=module', '-e', imports + check), 'true\n');
  assert.equal(run(fromTarball, 'node', '-e', requires + check), 'true\n');
});

const runModule = (code, ...flags) => run(fromTarball, 'node', ...flags, '--input-type=module', '-e', code);

for (const { name, specifier } of ENTRIES) {
  test(`import and require of ${specifier} give the same objects, under the names of the ES build`, () => {
    // Early releases of Node 20 cannot require an ES module.
    const flags = process.features.require_module ? ['--no-experimental-require-module'] : [];
    runModule(
      `import assert from 'node:assert/strict';
      import { createRequire } from 'node:module';
      import * as imported from '${specifier}';
      import * as esm from './node_modules/spl-iterators/dist/esm/${name}.mjs';
      const required = createRequire(import.meta.url)('${specifier}');
      assert.deepEqual(Object.keys(imported), Object.keys(esm));
      assert.deepEqual(Object.keys(required).sort(), Object.keys(esm));
      // A getter has no value here, and would slow every use.
      for (const key in imported) assert.equal(Object.getOwnPropertyDescriptor(required, key).value, imported[key], key);`,
      ...flags,
    );
  });
}

for (const platform of ['browser', 'node']) {
  test(`esbuild for ${platform} bundles one copy, without unused classes`, () => {
    const imports = `import { LimitIterator } from 'spl-iterators';`;
    const both = bundle(`${imports} console.log(LimitIterator === require('spl-iterators').LimitIterator);`, {
      platform,
    });
    writeFileSync(join(fromTarball, 'both.cjs'), both);
    assert.equal(run(fromTarball, 'node', 'both.cjs'), 'true\n');
    assert.match(both, /CachingIterator/);
    assert.doesNotMatch(bundle(`${imports} console.log(LimitIterator);`, { platform }), /CachingIterator/);
  });
}

for (const [format, ...flags] of [['CommonJS'], ['ES', '--conditions=module']]) {
  test(`a stack trace through the ${format} build leads to the TypeScript source`, () => {
    for (const [specifier, call, file, text] of [
      ['spl-iterators', 'new spl.SplQueue().dequeue()', 'structures/lists/SplDoublyLinkedList.ts', 'no element to'],
      [
        'spl-iterators/async',
        'new spl.AsyncLimitIterator([], -1)',
        'async/decorators/AsyncLimitIterator.ts',
        'r: offset',
      ],
      ['spl-iterators/fs', 'new spl.SplTempFileObject(0.5)', 'fs/files/SplTempFileObject.ts', ': maxMemory'],
    ]) {
      const code = `import * as spl from '${specifier}'; try { ${call}; } catch (error) { console.log(error.stack); }`;
      const lines = readFileSync(join(root, 'src', file), 'utf8').split('\n');
      const place = `spl-iterators/src/${file}:${lines.findIndex((line) => line.includes(text)) + 1}:`;
      const stack = runModule(code, '--enable-source-maps', ...flags);
      assert.ok(stack.includes(place), `${place} is not in ${stack}`);
    }
  });
}

test('in a minified bundle, classes and messages keep the built-in names', () => {
  const code = bundle(
    `import * as main from 'spl-iterators'; import * as files from 'spl-iterators/fs'; import * as waiting from 'spl-iterators/async';
    const classes = Object.entries({ ...main, ...files, ...waiting }).filter(([, value]) => /^class\\b/.test(String(value)));
    const messageOf = (run) => { try { run(); } catch (error) { return error.message; } };
    const { Jobs } = { Jobs: class extends main.SplQueue {} };
    console.log(JSON.stringify([classes.length, classes.filter(([name, Class]) => Class.name !== name).map(([name]) => name), ...[
      () => new main.SplQueue().dequeue(),
      () => new Jobs().dequeue(),
      () => new waiting.AsyncLimitIterator(1),
      () => new main.LimitIterator(waiting.toAsyncIterator([])),
      () => new files.SplFileInfo('a').setFileClass(Date),
    ].map(messageOf)]));`,
    { platform: 'node' },
  );
  writeFileSync(join(fromTarball, 'names.cjs'), code);
  const [count, renamed, ...messages] = JSON.parse(run(fromTarball, 'node', 'names.cjs'));
  assert.ok(count > 100);
  assert.deepEqual(renamed, []);
  const expected = [
    /^SplQueue: /,
    /^Jobs: /,
    /^AsyncLimitIterator: /,
    /use AsyncLimitIterator/,
    /class SplFileObject /,
  ];
  expected.forEach((pattern, index) => assert.match(messages[index], pattern));
});

test('Rollup leaves out unused classes', async () => {
  // Does the work of Rollup's resolving plugin, which follows the `module` condition and `sideEffects`.
  const { sideEffects } = JSON.parse(
    readFileSync(join(fromTarball, 'node_modules/spl-iterators/package.json'), 'utf8'),
  );
  const url = runModule(`console.log(import.meta.resolve('spl-iterators'))`, '--conditions=module').trim();
  const input = join(fromTarball, 'limit.mjs');
  writeFileSync(input, `export { LimitIterator } from ${JSON.stringify(fileURLToPath(url))};`);
  const build = await rollup({ input, treeshake: { moduleSideEffects: sideEffects ?? true } });
  const [{ code }] = (await build.generate({})).output;
  assert.match(code, /class LimitIterator/);
  assert.doesNotMatch(code, /class (Caching|Regex|RecursiveIterator)Iterator/);
});

test('Jest loads the package from CommonJS, with the conditions of a browser, and from an ES module', () => {
  const body = `test('loops', () => expect([...new LimitIterator([1, 2], 1)]).toEqual([2]));`;
  writeFileSync(join(fromTarball, 'a.test.cjs'), `const { LimitIterator } = require('spl-iterators'); ${body}`);
  writeFileSync(join(fromTarball, 'b.test.mjs'), `import { LimitIterator } from 'spl-iterators'; ${body}`);
  for (const customExportConditions of [['node'], ['browser']]) {
    const config = { transform: {}, testMatch: ['**/*.test.?js'], testEnvironmentOptions: { customExportConditions } };
    const jest = [tool('jest/bin/jest.js'), '-i', '--json', '--config', JSON.stringify(config)];
    assert.equal(JSON.parse(run(fromTarball, 'node', '--experimental-vm-modules', ...jest)).numPassedTests, 2);
  }
});

test('a walk reads the containers of a second install', () => {
  cpSync(join(fromTarball, 'node_modules/spl-iterators/dist'), join(fromTarball, 'second'), { recursive: true });
  const walk = `import * as spl from 'spl-iterators'; import { ArrayObject } from './second/cjs/index.mjs';
    const tree = new spl.RecursiveArrayIterator([0, new ArrayObject([1, 2])]);
    console.log(ArrayObject === spl.ArrayObject, ...new spl.RecursiveIteratorIterator(tree));`;
  assert.equal(runModule(walk), 'false 0 1 2\n');
});

test('the types of the two formats are assignable to each other', () => {
  const lines = ENTRIES.flatMap(({ name, specifier }) => [
    `import * as ${name}Imported from '${specifier}';`,
    `import ${name}Required = require('${specifier}');`,
    `export const ${name}Both: [typeof ${name}Imported, typeof ${name}Required] = [${name}Required, ${name}Imported];`,
  ]);
  writeFileSync(join(fromTarball, 'formats.mts'), lines.join('\n'));
  run(
    fromTarball,
    'node',
    tool('typescript-5.4/bin/tsc'),
    '--strict',
    '--noEmit',
    '--module',
    'nodenext',
    'formats.mts',
  );
});

test('publint and attw find nothing', () => {
  run(root, tool('.bin/publint'), '--strict', tarball);
  run(root, tool('.bin/attw'), tarball);
});

for (const compiler of ['typescript-5.4', 'typescript']) {
  for (const [module, moduleResolution, ...extensions] of [
    ['nodenext', 'nodenext', 'mts', 'cts'],
    ['esnext', 'bundler', 'ts'],
  ]) {
    test(`a strict consumer compiles on ${compiler} with ${moduleResolution} resolution`, () => {
      const files = ['inference', 'async', 'options', 'subclasses'].flatMap((name) =>
        extensions.map((extension) => {
          copyFileSync(join(root, `tests/types/${name}.ts`), join(fromTarball, `${name}-${extension}.${extension}`));
          return `${name}-${extension}.${extension}`;
        }),
      );
      const compilerOptions = {
        strict: true,
        exactOptionalPropertyTypes: true,
        noUncheckedIndexedAccess: true,
        noEmit: true,
        target: 'es2020',
        module,
        moduleResolution,
        types: [],
      };
      writeFileSync(join(fromTarball, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
      run(fromTarball, 'node', tool(`${compiler}/bin/tsc`));
    });
  }
}

/** The package's modules that have code in a bundle of these exports, such as `core/internal/Cursor`. */
function modulesFor(names) {
  const { metafile } = buildSync({
    stdin: { contents: `export { ${names} } from 'spl-iterators';`, resolveDir: fromTarball },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  return Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path.replace(/^.*dist\/esm\/|\.mjs$/g, ''));
}

test('a bundle of FilterIterator and LimitIterator holds only the core and those decorators', () => {
  const related = /^(core\/|spl\/decorators\/(internal\/|(Filter|Limit|Iterator)Iterator$))/;
  const unrelatedIn = (names) => modulesFor(names).filter((name) => !related.test(name));
  assert.deepEqual(unrelatedIn('FilterIterator, LimitIterator'), []);
  assert.ok(unrelatedIn('RegexIterator').includes('spl/regex/RegexIterator'));
});

test('the iterator of an array is whole in a bundle that does not import ArrayIterator', () => {
  const code = bundle(`import { LimitIterator } from 'spl-iterators';
    const inner = new LimitIterator([[10], [9]]).getInnerIterator();
    inner.asort();
    console.log(JSON.stringify(inner));`);
  writeFileSync(join(fromTarball, 'whole.cjs'), code);
  assert.equal(run(fromTarball, 'node', 'whole.cjs'), '{"1":[9],"0":[10]}\n');
});

test('typical imports bundle smaller than their whole entry', (context) => {
  const sizeOf = (clause, entry) => gzipSync(bundle(`export ${clause} from '${entry}';`, { format: 'esm' })).length;
  for (const [names, entry] of [
    ['FilterIterator, LimitIterator', 'spl-iterators'],
    ['SplQueue', 'spl-iterators'],
    ['Iterators', 'spl-iterators'],
    ['AsyncIterators', 'spl-iterators/async'],
  ]) {
    const size = sizeOf(`{ ${names} }`, entry);
    context.diagnostic(`${names}: ${size} bytes, minified and gzipped`);
    assert.ok(size < sizeOf('*', entry), names);
  }
});

test('a bundle has only the data structures that it imports', () => {
  const codeOf = (name) => bundle(`export { ${name} } from 'spl-iterators';`, { format: 'esm' });
  for (const [name, method] of [
    ['SplQueue', 'dequeue'],
    ['SplMinHeap', 'recoverFromCorruption'],
    ['SplObjectStorage', 'removeAllExcept'],
  ]) {
    assert.ok(codeOf(name).includes(method));
    assert.ok(!codeOf('SplFixedArray, Iterators').includes(method), name);
  }
});

test('the main and async entries bundle with nothing from Node or another package', () => {
  const { metafile } = buildSync({
    stdin: { contents: `export * from 'spl-iterators'; export * from 'spl-iterators/async';`, resolveDir: fromTarball },
    bundle: true,
    write: false,
    metafile: true,
  });
  const outside = Object.keys(metafile.inputs).filter((path) => !path.includes('spl-iterators/dist/'));
  assert.deepEqual(outside, ['<stdin>']);
});

test('a bundle of SplFileInfo alone can still open a file', () => {
  const code = bundle(
    `import { SplFileInfo } from 'spl-iterators/fs'; console.log(new SplFileInfo('package.json').openFile().fgetc());`,
    { platform: 'node' },
  );
  writeFileSync(join(fromTarball, 'info.cjs'), code);
  assert.equal(run(fromTarball, 'node', 'info.cjs'), '{\n');
});

/** Runs a function in a page of Chromium that has an entry as the global `spl`. */
async function inChromium(specifier, script) {
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
  assert.ok(executablePath, 'chromium is not on the PATH');
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  const browser = await chromium.launch({ executablePath, args });
  try {
    const page = await browser.newPage();
    await page.setContent('<ul><li>tea<ul><li>café</li><li>toast</li></ul></li><li>tart</li></ul>');
    await page.addScriptTag({ content: bundle(`export * from '${specifier}';`, { globalName: 'spl' }) });
    return await page.evaluate(script);
  } finally {
    await browser.close();
  }
}

test('the main entry runs a chain in Chromium', async () => {
  const words = await inChromium('spl-iterators', () => {
    const { spl, document } = globalThis;
    const nodes = new spl.RecursiveClosureIterator([document.body], (node) =>
      node.hasChildNodes() ? node.childNodes : null,
    );
    const texts = new spl.ClosureIteratorIterator(new spl.RecursiveIteratorIterator(nodes), (node) => node.data);
    return new spl.LimitIterator(new spl.RegexIterator(texts, '/^T/i'), 1)
      .values()
      .map((word) => `${word}!`)
      .toArray();
  });
  assert.deepEqual(words, ['toast!', 'tart!']);
});

test('the async entry reads and cancels a web stream in Chromium', async () => {
  const result = await inChromium('spl-iterators/async', async () => {
    const { AsyncIterators, AsyncLimitIterator } = globalThis.spl;
    let [pulls, cancels] = [0, 0];
    const source = { pull: (controller) => controller.enqueue(++pulls), cancel: () => void cancels++ };
    const stream = new ReadableStream(source, { highWaterMark: 0 });
    const even = AsyncIterators.from(stream).filter(async (n) => n % 2 === 0);
    const values = await new AsyncLimitIterator(even, 1, 2).toArray();
    return { values, pulls, cancels, again: await even.count().catch((error) => error.name) };
  });
  assert.deepEqual(result, { values: [4, 6], pulls: 6, cancels: 1, again: 'ClosedGeneratorException' });
});
