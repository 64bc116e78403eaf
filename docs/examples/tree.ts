// Draws a directory.
// Usage: node build/examples/tree.js [directory]

import { RecursiveTreeIterator } from 'spl-iterators';
import { RecursiveDirectoryIterator } from 'spl-iterators/fs';

const [directory = '.'] = process.argv.slice(2);

const entries = new RecursiveDirectoryIterator(directory, RecursiveDirectoryIterator.SKIP_DOTS);
const tree = new RecursiveTreeIterator(entries, RecursiveTreeIterator.BYPASS_CURRENT);
tree.setPrefixPart(RecursiveTreeIterator.PREFIX_MID_HAS_NEXT, '│  ');
tree.setPrefixPart(RecursiveTreeIterator.PREFIX_MID_LAST, '   ');
tree.setPrefixPart(RecursiveTreeIterator.PREFIX_END_HAS_NEXT, '├─ ');
tree.setPrefixPart(RecursiveTreeIterator.PREFIX_END_LAST, '└─ ');

console.log(directory);
for (const file of tree) console.log(tree.getPrefix() + file.getFilename());
