import { SplTempFileObject } from 'spl-iterators/fs';

/** A temporary file with this content. */
export function fileOf(content: string | Uint8Array): SplTempFileObject {
  const file = new SplTempFileObject();
  file.fwrite(content);
  return file;
}
