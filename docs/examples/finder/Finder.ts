import {
  AppendIterator,
  ArrayIterator,
  CallbackFilterIterator,
  CountableIteratorAggregate,
  iteratorToArray,
  LogicException,
  RecursiveIteratorIterator,
  type Source,
} from 'spl-iterators';
import { RecursiveDirectoryIterator, type SplFileInfo } from 'spl-iterators/fs';
import { type Bounds, DepthFilter, ExcludedDirectoryFilter, NameFilter, SizeFilter } from './filters.js';

type Comparison = (a: SplFileInfo, b: SplFileInfo) => number;

/** Finds files and directories, by path. Each setter returns the finder, and each loop searches anew. */
export class Finder extends CountableIteratorAggregate<SplFileInfo, string> {
  private readonly roots: string[] = [];
  private readonly names: string[] = [];
  private readonly excluded: string[] = [];
  private depths: Bounds = {};
  private sizes?: Bounds;
  private type?: string;
  private comparison?: Comparison;

  in(...directories: string[]): this {
    this.roots.push(...directories);
    return this;
  }

  only(type: 'file' | 'dir' | 'link'): this {
    this.type = type;
    return this;
  }

  name(...patterns: string[]): this {
    this.names.push(...patterns);
    return this;
  }

  exclude(...directoryNames: string[]): this {
    this.excluded.push(...directoryNames);
    return this;
  }

  depth(bounds: Bounds): this {
    this.depths = bounds;
    return this;
  }

  size(bounds: Bounds): this {
    this.sizes = bounds;
    return this;
  }

  sort(comparison: Comparison): this {
    this.comparison = comparison;
    return this;
  }

  getIterator(): Source<SplFileInfo, string> {
    if (!this.roots.length) throw new LogicException('Call in() before looping over a Finder');
    const found = new AppendIterator<SplFileInfo, string>();
    for (const root of this.roots) found.append(this.search(root));
    if (!this.comparison) return found;
    const sorted = new ArrayIterator(iteratorToArray(found));
    sorted.uasort(this.comparison);
    return sorted;
  }

  private search(root: string): Source<SplFileInfo, string> {
    const tree = new ExcludedDirectoryFilter(
      new RecursiveDirectoryIterator(root, RecursiveDirectoryIterator.SKIP_DOTS),
      this.excluded,
    );
    let found: Source<SplFileInfo, string> = new DepthFilter(
      new RecursiveIteratorIterator(tree, RecursiveIteratorIterator.SELF_FIRST),
      this.depths,
    );
    if (this.type) found = new CallbackFilterIterator(found, (entry) => entry.getType() === this.type);
    if (this.names.length) found = new NameFilter(found, this.names);
    if (this.sizes) found = new SizeFilter(found, this.sizes);
    return found;
  }
}
