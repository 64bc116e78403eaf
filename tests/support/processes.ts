import { execFileSync, type ExecFileSyncOptions } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(__dirname, '..', '..');

// The quick run makes no build, and sets this variable instead.
const { TRANSPILED_SOURCE } = process.env;
const ENTRIES = TRANSPILED_SOURCE
  ? [TRANSPILED_SOURCE, join(TRANSPILED_SOURCE, 'fs'), join(TRANSPILED_SOURCE, 'async')]
  : ['index.cjs', 'fs.cjs', 'async.cjs'].map((name) => join(ROOT, 'dist', 'cjs', name));

/** Runs a script with the built package as `spl`, `files` and `waiting`, in a heap of so many megabytes, and gives its output. */
export function runScript(script: string, heap = 512, options: ExecFileSyncOptions = {}): string {
  const [main, files, waiting] = ENTRIES.map((path) => `require(${JSON.stringify(path)})`);
  const code = `const spl = ${main}, files = ${files}, waiting = ${waiting};\n${script}`;
  return execFileSync(process.execPath, [`--max-old-space-size=${heap}`, '-e', code], {
    timeout: 120_000,
    ...options,
  }).toString();
}
