import { constants } from 'node:fs';
import { mustBe, requireType } from '../../core/internal/checks';
import { RuntimeException } from '../../core/exceptions/RuntimeException';

const { O_APPEND, O_CREAT, O_EXCL, O_RDONLY, O_RDWR, O_TRUNC, O_WRONLY } = constants;

const CREATION: Record<string, number | undefined> = {
  r: 0,
  w: O_CREAT | O_TRUNC,
  a: O_CREAT,
  x: O_CREAT | O_EXCL,
  c: O_CREAT,
};

/** What a mode of `fopen()` allows. */
export interface Mode {
  readonly name: string;
  readonly reads: boolean;
  readonly writes: boolean;
  readonly appends: boolean;
  /** The flags of every opening. */
  readonly access: number;
  /** The further flags of the first opening, which alone may create or empty the file. */
  readonly creation: number;
}

/** As in PHP, only the first letter and a `+` count, so that `rw` is `r`. */
export function parseMode(name: string): Mode {
  const [letter] = requireType('SplFileObject: mode', name, 'string');
  const creation = CREATION[letter];
  if (creation === undefined) {
    throw new RuntimeException(mustBe('SplFileObject: mode', '"r", "w", "a", "x" or "c", with or without "+"', name));
  }
  const reads = letter === 'r' || name.includes('+');
  const writes = letter !== 'r' || name.includes('+');
  const appends = letter === 'a';
  const access = (reads && writes ? O_RDWR : writes ? O_WRONLY : O_RDONLY) | (appends ? O_APPEND : 0);
  return { name, reads, writes, appends, access, creation };
}

/** Refuses to read what was opened for writing alone. */
export function requireReadable({ name, reads }: Mode): void {
  if (!reads) throw new Error(`the mode "${name}" only writes; open it with "${name[0]}+"`);
}
