import { closeSync, constants, fstatSync, ftruncateSync, openSync, statSync } from 'node:fs';
import { Location } from '../paths/Location';
import { orFalse, systemPath } from '../paths/paths';
import { FileIdentity } from './FileIdentity';
import type { Mode } from './Mode';
import { forget, type Holder, pin, strand, touch, withRoom } from './descriptorPool';

const abandoned = new FinalizationRegistry<Handle>((handle) => orFalse(() => handle.close()));

/**
 * A file descriptor that `descriptorPool.ts` may close at any time to make room. The next use opens the path again, and
 * throws if it now names a different file.
 */
export class Handle implements Holder {
  readonly #location: Location;
  readonly #mode: Mode;
  #descriptor: number | undefined;
  /** The file that the descriptor was on when it was closed. */
  #identity: FileIdentity | undefined;

  /** @param owner - The descriptor is closed once this has been collected as garbage. */
  constructor(owner: object, path: string, mode: Mode) {
    this.#location = new Location(path);
    this.#mode = mode;
    abandoned.register(owner, this);
  }

  get absolutePath(): string {
    return this.#location.path;
  }

  /** The absolute path, as `node:fs` takes it. For a relative path, each use asks the system. */
  get location(): string | Buffer {
    return systemPath(this.absolutePath);
  }

  get isOpen(): boolean {
    return this.#descriptor !== undefined;
  }

  /** The descriptor, reopened if need be. Do not keep it: opening another file may close it. */
  get descriptor(): number {
    const descriptor = (this.#descriptor ??= this.#reopen());
    touch(this);
    return descriptor;
  }

  /** The first opening. A pinned descriptor stays open until `close()`. */
  open(isPinned = false, permissions?: number): void {
    this.#descriptor = withRoom(() => openSync(this.location, this.#mode.access | this.#mode.creation, permissions));
    (isPinned ? pin : touch)(this);
  }

  /** Sets the size of the file. */
  truncate(size: number): void {
    const { descriptor } = this;
    try {
      ftruncateSync(descriptor, size);
    } catch (error) {
      // On Windows a descriptor that appends lacks the right to truncate.
      if (!this.#mode.appends || (error as { code?: string }).code !== 'EPERM') throw error;
      this.#truncateByPath(size);
    }
  }

  /** Lets the next opening take whichever file the path names. */
  followPath(): void {
    this.#identity = undefined;
  }

  /**
   * Closes the descriptor if the path still leads to this file. If not, it is the only way to the file, and stays open.
   */
  park(): void {
    if (this.#descriptor === undefined) return;
    const { location } = this;
    const identity = this.#identify(this.#descriptor, location);
    if (orFalse(() => identity.matchesStatus(statSync(location, { bigint: true })))) this.#closeAs(identity);
    else strand(this);
  }

  close(): void {
    if (this.#descriptor !== undefined) this.#closeAs(this.#identify(this.#descriptor, this.location));
  }

  #identify(descriptor: number, location: string | Buffer): FileIdentity {
    return new FileIdentity(descriptor, location, !this.#mode.writes);
  }

  #closeAs(identity: FileIdentity): void {
    const descriptor = this.#descriptor!;
    this.#identity = identity;
    this.#descriptor = undefined;
    forget(this);
    closeSync(descriptor);
  }

  #truncateByPath(size: number): void {
    const own = fstatSync(this.descriptor, { bigint: true });
    const descriptor = withRoom(() => openSync(this.location, constants.O_WRONLY));
    try {
      const { dev, ino } = fstatSync(descriptor, { bigint: true });
      if (dev !== own.dev || ino !== own.ino) throw this.#replaced();
      ftruncateSync(descriptor, size);
    } finally {
      closeSync(descriptor);
    }
  }

  #reopen(): number {
    const { location } = this;
    // If a pipe has taken the file's place, a blocking open would wait for its other end.
    const descriptor = withRoom(() => openSync(location, this.#mode.access | constants.O_NONBLOCK));
    if (orFalse(() => this.#identity?.matchesDescriptor(descriptor, location) ?? true)) return descriptor;
    closeSync(descriptor);
    throw this.#replaced();
  }

  #replaced(): Error {
    const wayOut = this.#mode.writes ? 'make a new SplFileObject to use that' : 'close() and rewind() to read that';
    return new Error(`it has been replaced by another file; ${wayOut}`);
  }
}
