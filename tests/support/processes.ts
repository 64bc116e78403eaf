import { execFileSync, type ExecFileSyncOptions } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(__dirname, '..', '..');

/** Runs a script with the built package as `spl` and `files`, in a heap of so many megabytes, and gives its output. */
export function runScript(script: string, heap = 512, options: ExecFileSyncOptions = {}): string {
  const entry = (name: string) => `require(${JSON.stringify(join(ROOT, 'dist', 'cjs', name))})`;
  const code = `const spl = ${entry('index.cjs')}, files = ${entry('fs.cjs')};\n${script}`;
  return execFileSync(process.execPath, [`--max-old-space-size=${heap}`, '-e', code], {
    timeout: 120_000,
    ...options,
  }).toString();
}
