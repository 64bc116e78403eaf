// Reads a translation table of the manual, and runs both sides of a row: one on PHP, and one here.

import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as spl from 'spl-iterators';
import * as files from 'spl-iterators/fs';
import ts from 'typescript';
import { ROOT } from '../support/processes';
import { inTree } from '../support/trees';
import { phpValue } from './php';

/** The same code in the two languages. */
export interface Code {
  php: string;
  ts: string;
}

/** The rows of the table under a heading. `classes` are those that a third column names. */
export function rowsUnder(page: string, heading: string): (Code & { classes: string[] })[] {
  const guide = readFileSync(join(ROOT, 'docs', page), 'utf8');
  const section = guide.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`))!;
  return Array.from(section.matchAll(/^\| `(.+?)` +\| `(.+?)`(.*)/gm), ([, php, ts, rest]) => ({
    php,
    ts,
    classes: Array.from((rest.split('|')[1] ?? '').matchAll(/`(\w+)`/g), ([, name]) => name),
  }));
}

/** The source of a function that a page gives its readers to copy. */
export function functionOn(page: string, name: string): string {
  const guide = readFileSync(join(ROOT, 'docs', page), 'utf8');
  return new RegExp(`^function ${name}\\b[^]*?^}`, 'm').exec(guide)![0];
}

/** Code that is written in the little that the two languages share, with PHP's punctuation. */
export const both = (php: string): Code => ({
  php,
  ts: php.replace(/\$/g, '').replace(/->|::/g, '.').replace(/fn /g, ''),
});

/** Results as JSON: an array or a Map is a list of pairs, and any other object is just that. */
const PHP_SET_UP = `
  function iteratorCount($it) { return iterator_count($it); }
  function plain($x) { return is_array($x) ? array_map(fn ($k) => [$k, plain($x[$k])], array_keys($x)) : (is_object($x) ? 'object' : $x); }
  function elements($it) { $all = []; foreach ($it as $k => $v) $all[] = [$k, $v]; return $all; }
  function outcome($run) { try { return plain($run()); } catch (Throwable $e) { return 'throws ' . get_class($e); } }
  mkdir($dir = '/tmp/' . uniqid('', true)); chdir($dir); mkdir('site'); file_put_contents('site/notes', "one\\ntwo");`;

function plain(x: unknown): unknown {
  if (Array.isArray(x) || x instanceof Map) return [...x.entries()].map(([key, value]) => [key, plain(value)]);
  return typeof x === 'object' && x !== null ? 'object' : x;
}

function outcome(body: string): unknown {
  const scope = {
    ...spl,
    ...files,
    existsSync,
    readFileSync,
    posix,
    isDeepStrictEqual,
    elements: (it: spl.Traversable<unknown>) => [...it.entries()],
  };
  const code = ts.transpile(`function run() { let it, a, b, c, k, v; ${body} }`, { target: ts.ScriptTarget.ES2022 });
  const run = new Function(...Object.keys(scope), `${code}; return run;`)(...Object.values(scope));
  try {
    return plain(run());
  } catch (error) {
    return `throws ${(error as Error).name}`;
  }
}

/** Runs named function bodies in both languages, and expects the same of each. */
export async function expectAlike(programs: Record<string, Code>): Promise<void> {
  const named = Object.entries(programs);
  const calls = named.map(([, { php }]) => `outcome(function () { ${php} })`);
  const there: unknown[] = await phpValue(`${PHP_SET_UP} return [${calls.join(', ')}];`);
  expect(there.some((result) => !String(result).startsWith('throws'))).toBe(true);
  await inTree([['site', [['notes', 'one\ntwo']]]], () => {
    const results = named.map(([name, code], index) => ({ name, here: outcome(code.ts), php: there[index] }));
    expect(results.filter(({ here, php }) => JSON.stringify(here) !== JSON.stringify(php))).toEqual([]);
  });
}

export const joined = (...parts: Code[]): Code => ({
  php: parts.map((part) => part.php).join(' '),
  ts: parts.map((part) => part.ts).join(' '),
});

/** Puts each side of a row in the place of `…`. */
export const filled = (frame: Code, row: Code): Code => ({
  php: frame.php.replace('…', () => row.php),
  ts: frame.ts.replace('…', () => row.ts),
});

export const RESULT = both('return …;');
