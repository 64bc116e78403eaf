import { constants } from 'node:fs';
import type { ByteFile } from '../bytes/ByteFile';

const BOM = '\ufeff';
const BOM_BYTES = Buffer.from(BOM);

/** Writes the byte-order mark of `utf-8-sig`, once, at the start of a file. */
export class BomWriter {
  readonly #file: ByteFile;
  /** Whether the mark has been written. A write-only file cannot be asked. */
  #hasWritten = false;

  constructor(file: ByteFile) {
    this.#file = file;
  }

  /** Writes the mark if it belongs before `text`, which is to go at `position`. Gives the number of bytes written. */
  writeBefore(text: string, position: number): number {
    if (!text || text.startsWith(BOM) || !this.#isDue(position)) return 0;
    this.#file.write(BOM_BYTES, 0);
    this.#hasWritten = true;
    return BOM_BYTES.length;
  }

  #isDue(position: number): boolean {
    const file = this.#file;
    if (!file.isSeekable) return !file.hasWritten && this.#isEmpty();
    if (file.mode.appends) return this.#isEmpty();
    // Text written over the start of a file must not break the mark that is there.
    return position === 0 && (this.#isEmpty() || this.#hasBom());
  }

  /** The standard output may be a regular file. The size of anything else says nothing. */
  #isEmpty(): boolean {
    const { size, mode } = this.#file.stat();
    return !size || (mode & constants.S_IFMT) !== constants.S_IFREG;
  }

  #hasBom(): boolean {
    if (!this.#file.mode.reads) return this.#hasWritten;
    const start = Buffer.alloc(BOM_BYTES.length);
    this.#file.read(start, 0);
    return start.equals(BOM_BYTES);
  }
}
