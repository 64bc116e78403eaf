import { fstatSync, readdirSync, statSync } from 'node:fs';

/**
 * How many descriptors the process has open on these files or directories.
 *
 * A count of all descriptors would not be steady. Test files share a process, and at any moment the garbage collector may
 * close a file that an earlier test left open.
 */
export function descriptorsOn(...paths: string[]): number {
  const files = paths.map((path) => statSync(path, { bigint: true }));
  return readdirSync('/dev/fd').filter((descriptor) => {
    try {
      const { dev, ino } = fstatSync(Number(descriptor), { bigint: true });
      return files.some((file) => file.dev === dev && file.ino === ino);
    } catch (error) {
      // The list includes the descriptor that read it, which is closed by now.
      if ((error as NodeJS.ErrnoException).code === 'EBADF') return false;
      throw error;
    }
  }).length;
}
