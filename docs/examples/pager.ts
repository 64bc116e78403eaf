// Pages through the lines of text files, leaving out blank lines and comments.
// Usage: npm run example -- [file ...]

import { resolve } from 'node:path';
import {
  AppendIterator,
  CachingIterator,
  Exception,
  FilterIterator,
  LimitIterator,
  NoRewindIterator,
} from 'spl-iterators';
import { SplFileObject } from 'spl-iterators/fs';

const PAGE_SIZE = 3;

class ContentFilter extends FilterIterator<string, number> {
  accept(): boolean {
    return !/^\s*(#|$)/.test(this.current());
  }
}

function printPages(paths: string[]): void {
  const lines = new AppendIterator<string, number>();
  for (const path of paths) {
    const file = new SplFileObject(path);
    file.setFlags(SplFileObject.DROP_NEW_LINE | SplFileObject.READ_AHEAD);
    lines.append(file);
  }
  const content = new ContentFilter(lines);
  content.rewind();

  for (let number = 1; content.valid(); number++) {
    console.log(`Page ${number}`);
    // NoRewindIterator makes each page start where the last one stopped.
    const page = new CachingIterator(new LimitIterator(new NoRewindIterator(content), 0, PAGE_SIZE));
    for (const [index, line] of page.entries()) console.log(`${page.hasNext() ? '├' : '└'} ${index + 1}: ${line}`);
  }
}

try {
  // npm runs a script in the package's folder, and tells where it was started.
  const paths = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '.', path));
  printPages(paths.length ? paths : ['docs/examples/sample.log']);
} catch (error) {
  if (!(error instanceof Exception)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
