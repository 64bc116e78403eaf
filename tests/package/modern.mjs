// For runtimes that have `using` and iterator helpers. Build the package, and run this file with Node 24, Bun or Deno.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { RecursiveDirectoryIterator, SplFileObject } from 'spl-iterators/fs';
import { GeneratorIterator, LimitIterator, RecursiveIteratorIterator, RegexIterator } from 'spl-iterators';

let closed = false;
function* numbers() {
  try {
    for (let n = 0; ; n++) yield n;
  } finally {
    closed = true;
  }
}

{
  using chain = new LimitIterator(new RegexIterator(new GeneratorIterator(numbers()), '/7\\z/'), 1);
  assert.deepEqual(chain.values().map(String).take(2).toArray(), ['17', '27']);
  assert.equal(closed, false);
}
assert.equal(closed, true);

const walk = new RecursiveIteratorIterator(new RecursiveDirectoryIterator(new URL('..', import.meta.url)));
assert.ok(walk.values().some((file) => file.getFilename() === 'modern.mjs'));
assert.match(new SplFileObject(fileURLToPath(import.meta.url)).fgets(), /^\/\/ For runtimes/);
console.log('ok');
