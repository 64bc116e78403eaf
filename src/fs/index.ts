/**
 * Files and directories.
 *
 * @module spl-iterators/fs
 */

export { AsyncCsvIterator } from './async/reading/AsyncCsvIterator';
export { AsyncLineIterator } from './async/reading/AsyncLineIterator';
export { AsyncRecordIterator } from './async/reading/AsyncRecordIterator';
export type { TextInput } from './async/reading/input';
export { AsyncRecursiveDirectoryIterator } from './async/directories/AsyncRecursiveDirectoryIterator';
export type { CsvRow } from './csv/CsvDialect';
export type { CsvField } from './csv/format';
export { type DirectoryEntry, DirectoryIterator } from './directories/DirectoryIterator';
export { FileExtensionFilterIterator } from './directories/FileExtensionFilterIterator';
export { FilesystemIterator } from './directories/FilesystemIterator';
export { GlobIterator } from './directories/GlobIterator';
export type { PathLike, PathSource } from './paths/paths';
export { RecursiveDirectoryIterator } from './directories/RecursiveDirectoryIterator';
export { SEEK_CUR, SEEK_END, SEEK_SET } from './files/internal/ByteCursor';
export type { FileClass, FileOptions } from './files/internal/fileClass';
export type { FileStatus } from './files/FileStatus';
export { type InfoClass, SplFileInfo } from './files/SplFileInfo';
export { SplFileObject } from './files/SplFileObject';
export { SplTempFileObject } from './files/SplTempFileObject';
export type { ReadRecordsOptions, WriteRecordsOptions } from './records/options';
export type { RecordIterator } from './records/RecordIterator';
export type { WriteRecordsAsyncOptions } from './async/writing/options';
export { type RecordDestination, writeRecordsAsync } from './async/writing/writeRecordsAsync';
