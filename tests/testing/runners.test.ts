// Runs splEquals.cases.cjs in each test runner, in a process of its own. It needs the build.

import { expect as typedExpect } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { splEquals } from 'spl-iterators';
import { ROOT } from '../support/processes';

const JEST = JSON.stringify({ rootDir: __dirname, transform: {}, testMatch: ['**/*.jest.cjs'] });

test.each([
  ['Jest', 'jest/bin/jest.js', ['-i', '--json', '--config', JEST]],
  ['Vitest', 'vitest/vitest.mjs', ['run', '--reporter=json', '--configLoader=native']],
])('equality in %s', (_, program, args) => {
  const { stdout } = spawnSync(process.execPath, [join(ROOT, 'node_modules', program), ...args], {
    cwd: __dirname,
    encoding: 'utf8',
  });
  const [{ assertionResults, message }] = JSON.parse(stdout).testResults;
  const failed = assertionResults.filter(({ status }: { status: string }) => status !== 'passed');
  expect(failed.map((test: any) => `${test.title}: ${test.failureMessages[0].slice(0, 300)}`)).toEqual([]);
  expect(message).toBe('');
  expect(assertionResults.length).toBeGreaterThan(50);
});

test('splEquals has the type of a tester', () => {
  expect(() => typedExpect.addEqualityTesters([splEquals])).not.toThrow();
});
