/**
 * Files and directories.
 *
 * @module spl-iterators/fs
 */

export type { CsvRow } from './csv';
export { type DirectoryEntry, DirectoryIterator } from './DirectoryIterator';
export { FileExtensionFilterIterator } from './FileExtensionFilterIterator';
export { FilesystemIterator } from './FilesystemIterator';
export { GlobIterator } from './GlobIterator';
export type { PathLike, PathSource } from './paths';
export { RecursiveDirectoryIterator } from './RecursiveDirectoryIterator';
export { type FileClass, type FileOptions, type InfoClass, SplFileInfo } from './SplFileInfo';
export { type FileStatus, SEEK_CUR, SEEK_END, SEEK_SET, SplFileObject } from './SplFileObject';
