// The directory walk of workloads.mjs, without blocking. fdir reads all directories at once, and keeps no order.
import { fdir } from 'fdir';
import { AsyncRecursiveIteratorIterator } from 'spl-iterators/async';
import { AsyncRecursiveDirectoryIterator } from 'spl-iterators/fs';

export const ASYNC_WALKING = {
  'async directory walk': {
    input: () => 'node_modules',
    get units() {
      return new fdir().crawl('node_modules').sync().length;
    },
    contenders: {
      ours: async (root) => {
        const tree = new AsyncRecursiveDirectoryIterator(root, AsyncRecursiveDirectoryIterator.SKIP_DOTS);
        let total = 0;
        for await (const file of new AsyncRecursiveIteratorIterator(tree)) total += file.getPathname().length;
        return total;
      },
      fdir: async (root) => {
        const paths = await new fdir().withBasePath().crawl(root).withPromise();
        return paths.reduce((total, path) => total + path.length, 0);
      },
    },
  },
};
