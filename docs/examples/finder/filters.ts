import { FilterIterator, RecursiveFilterIterator, type RecursiveIteratorIterator, type Source } from 'spl-iterators';
import type { RecursiveDirectoryIterator, SplFileInfo } from 'spl-iterators/fs';

/** From `min` to `max`, both included. */
export interface Bounds {
  min?: number;
  max?: number;
}

/** Leaves out the directories with these names, and never enters them. */
export class ExcludedDirectoryFilter extends RecursiveFilterIterator<SplFileInfo, string, RecursiveDirectoryIterator> {
  private readonly names: string[];

  constructor(iterator: RecursiveDirectoryIterator, names: string[]) {
    super(iterator);
    this.names = names;
  }

  accept(): boolean {
    return !(this.hasChildren() && this.names.includes(this.current().getFilename()));
  }

  override getChildren(): ExcludedDirectoryFilter {
    return new ExcludedDirectoryFilter(this.getInnerIterator().getChildren(), this.names);
  }
}

type Walk = RecursiveIteratorIterator<SplFileInfo, string>;

/** Keeps the entries within a range of depths; those directly in the root are at depth 0. */
export class DepthFilter extends FilterIterator<SplFileInfo, string, Walk> {
  private readonly min: number;

  constructor(walk: Walk, { min = 0, max = -1 }: Bounds) {
    super(walk);
    this.min = min;
    walk.setMaxDepth(max);
  }

  accept(): boolean {
    return this.getInnerIterator().getDepth() >= this.min;
  }
}

/** Keeps the entries whose name matches one of the patterns, in which `*` and `?` are wildcards. */
export class NameFilter extends FilterIterator<SplFileInfo, string> {
  private readonly pattern: RegExp;

  constructor(iterator: Source<SplFileInfo, string>, patterns: string[]) {
    super(iterator);
    const choices = patterns.map((pattern) =>
      pattern
        .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
        .replaceAll('?', '.')
        .replaceAll('*', '.*'),
    );
    this.pattern = new RegExp(`^(?:${choices.join('|')})$`, 'su');
  }

  accept(): boolean {
    return this.pattern.test(this.current().getFilename());
  }
}

/** Keeps the files within a range of sizes in bytes. */
export class SizeFilter extends FilterIterator<SplFileInfo, string> {
  private readonly bounds: Bounds;

  constructor(iterator: Source<SplFileInfo, string>, bounds: Bounds) {
    super(iterator);
    this.bounds = bounds;
  }

  accept(): boolean {
    const { min = 0, max = Infinity } = this.bounds;
    const size = this.current().isFile() ? this.current().getSize() : NaN;
    return size >= min && size <= max;
  }
}
