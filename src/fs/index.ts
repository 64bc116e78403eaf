/**
 * Files and directories.
 *
 * @module spl-iterators/fs
 */

export type { CsvRow } from './csv/csv';
export { type DirectoryEntry, DirectoryIterator } from './directories/DirectoryIterator';
export { FileExtensionFilterIterator } from './directories/FileExtensionFilterIterator';
export { FilesystemIterator } from './directories/FilesystemIterator';
export { GlobIterator } from './directories/GlobIterator';
export type { PathLike, PathSource } from './paths/paths';
export { RecursiveDirectoryIterator } from './directories/RecursiveDirectoryIterator';
export { type FileClass, type FileOptions, type InfoClass, SplFileInfo } from './files/SplFileInfo';
export { type FileStatus, SEEK_CUR, SEEK_END, SEEK_SET, SplFileObject } from './files/SplFileObject';
