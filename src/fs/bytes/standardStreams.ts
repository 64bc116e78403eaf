// The paths that name one of the process's own streams. These may be sockets, which cannot be opened by name.

const DESCRIPTORS = new Map([
  ['/dev/stdin', 0],
  ['/dev/stdout', 1],
  ['/dev/stderr', 2],
  ['php://stdin', 0],
  ['php://stdout', 1],
  ['php://stderr', 2],
  // Where PHP's `echo` goes, which in a command-line program is the standard output.
  ['php://output', 1],
]);

/** The descriptor of the standard stream that a path names, if it does. As in PHP, case is ignored after `php://`. */
export function standardStreamAt(path: string): number | undefined {
  return DESCRIPTORS.get(path.startsWith('php://') ? path.toLowerCase() : path);
}
