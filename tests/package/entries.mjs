// The package's entries. `exports` in package.json is the one list, which the build and the checks read from here.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

const { name, exports } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

/** For `./fs`: built files named `fs`, from `src/fs/index.ts`, imported as `spl-iterators/fs`. */
export const ENTRIES = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .map((path) => ({
    name: path.slice(2) || 'index',
    source: posix.join(path, 'index'),
    specifier: posix.join(name, path),
  }));
