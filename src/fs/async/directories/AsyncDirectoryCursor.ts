import { AsyncCursor, type Closing } from '../../../async/core/internal/AsyncCursor';
import { type Poll, settle, type Task } from '../../../async/core/internal/Wait';
import type { Rewinding } from '../../../core/internal/rewinding';
import { keyAt, valueAt } from '../../directories/FilesystemIterator';
import type { DirectoryCursor } from '../../directories/internal/DirectoryCursor';
import type { Listing } from '../../directories/internal/Listing';
import { SplFileInfo } from '../../files/SplFileInfo';
import { Location } from '../../paths/Location';
import { ENTRY, PathEntry } from '../../paths/PathEntry';
import { type Calls, resultOrFalse, runAsync, stat } from '../../paths/systemCalls';

const waitForCalls = <T>(work: Calls<T>): Task<T> => settle(runAsync(work));

/** Moves a {@link DirectoryCursor}, and waits where the synchronous classes block. */
export class AsyncDirectoryCursor extends AsyncCursor {
  /** Describes the entry that the cursor is on, and holds the classes to build. */
  readonly info: SplFileInfo;
  /** Whether the entry is a link to a directory that the walk is not within. */
  leadsOn = false;
  /** Gives the location of the directory, until that has been listed. */
  #locate: (() => Calls<Location>) | undefined;
  #isRestarting = true;
  readonly #iterator: object;

  /** @param iterator - The value under `CURRENT_AS_SELF`. */
  constructor(
    readonly position: DirectoryCursor,
    iterator: object,
  ) {
    super();
    const { directory } = position.listing;
    this.info = new SplFileInfo(new PathEntry(directory, '', ''));
    this.#locate = Location.deferred(directory);
    this.#iterator = iterator;
  }

  override restart(isByHand?: boolean): void {
    super.restart(isByHand);
    this.#isRestarting = true;
  }

  read(): Poll {
    return this.resume(this.task ?? this.#step());
  }

  rewinding(): Rewinding {
    return 'restarts';
  }

  /** No descriptor stays open between calls, so there is nothing to close. */
  release(): Closing {
    this.wait = undefined;
    return undefined;
  }

  /** Lists the directory as a child of `parent`, and goes to its first entry. */
  *openBelow(parent: Listing): Task<void> {
    const { position } = this;
    yield* waitForCalls(parent.readChild(position.listing));
    this.#locate = undefined;
    this.#isRestarting = false;
    position.restart(position.listing);
    this.isUnseen = yield* this.#step();
  }

  /** Holds the value and key that the flags and classes now ask for. */
  show(): true {
    const { position, info } = this;
    return this.hold(valueAt(position, info, this.#iterator), keyAt(position, info[ENTRY]));
  }

  *#step(): Task<boolean> {
    const { position, info } = this;
    if (this.#isRestarting) {
      info[ENTRY] = new PathEntry(position.listing.directory, '', '');
      position.restart(yield* waitForCalls(this.#list()));
      this.#locate = undefined;
      this.#isRestarting = false;
    }
    const { listing } = position;
    let entry = position.step();
    this.leadsOn = false;
    if (entry.kind?.isSymbolicLink()) [entry, this.leadsOn] = yield* waitForCalls(examineLink(entry, listing));
    info[ENTRY] = entry;
    if (entry.name) return this.show();
    if (listing.hasUncheckedChildren) yield* waitForCalls(listing.leave());
    return false;
  }

  *#list(): Calls<Listing> {
    const { listing } = this.position;
    return yield* this.#locate ? listing.readAt(yield* this.#locate(), listing.directory) : listing.again();
  }
}

/** Looks up what `isDir()`, `isFile()` and `hasChildren()` need to know of a link, so that they can answer at once. */
function* examineLink(link: PathEntry, listing: Listing): Calls<[entry: PathEntry, leadsOn: boolean]> {
  const target = yield* resultOrFalse(stat(link.pathname));
  return [link.withTarget(target), target && target.isDirectory() && !(yield* listing.isWithin(link.pathname))];
}
