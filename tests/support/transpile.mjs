import { buildSync } from 'esbuild';
import { rmSync } from 'node:fs';
import { join } from 'node:path';

/** Gives `runScript` the current source in a fraction of a build's time: no type check, and no bundle. */
export default function transpile(_, { rootDir: root }) {
  const outdir = join(root, 'build', 'quick');
  rmSync(outdir, { recursive: true, force: true });
  buildSync({
    absWorkingDir: root,
    entryPoints: ['src/**/*.ts'],
    outdir,
    format: 'cjs',
    target: 'es2022',
    keepNames: true,
  });
  process.env.TRANSPILED_SOURCE = outdir;
}
