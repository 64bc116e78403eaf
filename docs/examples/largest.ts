// Lists the largest files under a directory, leaving out hidden entries and links.
// Usage: node build/examples/largest.js [directory] [count]

import { Iterators, RecursiveCallbackFilterIterator, RecursiveIteratorIterator } from 'spl-iterators';
import { RecursiveDirectoryIterator } from 'spl-iterators/fs';

const [directory = '.', count = '10'] = process.argv.slice(2);

const visible = new RecursiveCallbackFilterIterator(
  new RecursiveDirectoryIterator(directory, RecursiveDirectoryIterator.SKIP_DOTS),
  (file) => !file.getFilename().startsWith('.') && !file.isLink(),
);
const files = new RecursiveIteratorIterator(
  visible,
  RecursiveIteratorIterator.LEAVES_ONLY,
  RecursiveIteratorIterator.CATCH_GET_CHILD,
);

Iterators.from(files)
  .map((file) => file.getSize())
  .sort((a, b) => b - a)
  .take(Number(count))
  .forEach((size, path) => console.log(`${size}\t${path}`));
