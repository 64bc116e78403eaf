// Every `ts` and `php` block of the README, the manual and the doc comments is run. What it prints must be what its
// `// →` comments say, line by line. A block without imports has every export in scope.

import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { formatWithOptions } from 'node:util';
import * as spl from 'spl-iterators';
import * as waiting from 'spl-iterators/async';
import * as files from 'spl-iterators/fs';
import ts from 'typescript';
import { php } from '../php/php';
import { typeErrors } from '../support/compiler';
import { ROOT } from '../support/processes';
import { type Entries, inTree } from '../support/trees';

/** The working directory of the examples. */
const FILES: Entries = [
  [
    'site',
    [
      ['css', [['main.css', 'body {}']]],
      ['index.html', '<h1>Hi</h1>'],
    ],
  ],
  ['prices.csv', '"tea, green",2\n'],
  ['notes.txt', 'one\n\ntwo\n'],
];
const ENTRIES = { 'spl-iterators': spl, 'spl-iterators/async': waiting, 'spl-iterators/fs': files };

const under = (folder: string, extension: string) =>
  [
    ...new files.FileExtensionFilterIterator(
      new files.RecursiveDirectoryIterator(join(ROOT, folder)),
      extension,
    ).keys(),
  ].filter((path) => !path.includes('api-report'));
const pages = [join(ROOT, 'README.md'), ...under('docs', 'md')];
const sources = under('src', 'ts');

const snippets = [...pages, ...sources].flatMap((path) => {
  const text = readFileSync(path, 'utf8').replace(path.endsWith('.ts') ? /^ *\*( |$)/gm : /^$/, '');
  return Array.from(text.matchAll(/^```(ts|php)\n([^]*?)^```/gm), ({ 1: language, 2: code, index }) => ({
    name: `${relative(ROOT, path)}:${text.slice(0, index).split('\n').length}`,
    language,
    code,
    expected: Array.from(code.matchAll(/\/\/ → (.*)/g), ([, line]) => line),
  }));
});
const inLanguage = (language: string) => snippets.filter((snippet) => snippet.language === language);

function withImports(code: string): string {
  if (/^import /m.test(code)) return code;
  return (
    Object.entries(ENTRIES)
      .map(([entry, exports]) => `import { ${Object.keys(exports).join(', ')} } from '${entry}';`)
      .join('') + code
  );
}

/** The checks that `tsc --init` turns on, and the one that Node's type stripping needs. */
const NEW_PROJECT: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  declaration: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  isolatedModules: true,
  erasableSyntaxOnly: true,
};

test('every TypeScript example type-checks in a new project', () => {
  const modules = Object.fromEntries(inLanguage('ts').map(({ name, code }) => [name, withImports(code)]));
  expect(typeErrors(modules, NEW_PROJECT)).toEqual([]);
});

test('the programs import their own files with an extension, as an ES module must', () => {
  const imports = under('docs/examples', 'ts').flatMap(
    (path) => readFileSync(path, 'utf8').match(/from '\..*'/g) ?? [],
  );
  expect(imports).not.toEqual([]);
  expect(imports.filter((line) => !line.endsWith(".js'"))).toEqual([]);
});

test.each(inLanguage('ts'))('$name prints what it says', async ({ code, expected }) => {
  const { outputText } = ts.transpileModule(withImports(code), {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS },
  });
  const printed: string[] = [];
  const log = (...values: unknown[]) => printed.push(formatWithOptions({ breakLength: Infinity }, ...values));
  const run = new Function('require', 'exports', 'console', `return (async () => {${outputText}\n})();`);
  await inTree(FILES, () => run((entry: string) => ENTRIES[entry] ?? jest.requireActual(entry), {}, { log }));
  expect(printed).toEqual(expected);
  expect(printed).not.toEqual([]);
});

test.each(inLanguage('php'))('$name prints what it says on PHP', async ({ code, expected }) => {
  expect((await php(code)).trimEnd().split('\n')).toEqual(expected);
});

const classes = Object.entries({ ...spl, ...waiting, ...files }).filter(([, value]) => /^class\b/.test(String(value)));

test.each(classes)('%s has an example, and a place in the class index', (name) => {
  expect(snippets.some((snippet) => snippet.name.includes(`/${name}.ts:`))).toBe(true);
  expect(readFileSync(join(ROOT, 'docs', 'classes.md'), 'utf8')).toContain(`\`${name}\``);
});

test.each(pages.map((page) => [relative(ROOT, page)]))('the links of %s lead somewhere', (page) => {
  const links = Array.from(readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\(([^)#]+)[^)]*\)/g), ([, link]) => link);
  expect(links.filter((link) => !new files.SplFileInfo(join(ROOT, page, '..', link)).isReadable())).toEqual([]);
});
