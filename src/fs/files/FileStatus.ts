import type { Status } from '../bytes/ByteFile';

/**
 * What `fstat()` tells, under PHP's names. Times are in seconds since 1970.
 *
 * @category Files
 */
export type FileStatus = Record<
  | 'dev'
  | 'ino'
  | 'mode'
  | 'nlink'
  | 'uid'
  | 'gid'
  | 'rdev'
  | 'size'
  | 'atime'
  | 'mtime'
  | 'ctime'
  | 'blksize'
  | 'blocks',
  number
>;

/** Node's status in PHP's form. */
export function toFileStatus(status: Status): FileStatus {
  const { dev, ino, mode, nlink, uid, gid, rdev, size, atimeMs, mtimeMs, ctimeMs, blksize, blocks } = status;
  const [atime, mtime, ctime] = [atimeMs, mtimeMs, ctimeMs].map((time) => Math.floor(time / 1000));
  return { dev, ino, mode, nlink, uid, gid, rdev, size, atime, mtime, ctime, blksize, blocks };
}
