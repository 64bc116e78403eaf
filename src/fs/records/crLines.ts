// As in PHP, one LF makes every lone CR of a file data. So a short CR file to which an editor has added a final LF
// arrives as one line. No header has a bare CR in it, which lets the reader of records tell.

import type { TextSource } from './PeekableLines';

/** Whether a CR outside quotes starts another row. One before a separator is left from pasting CRLF files side by side. */
function holdsRows(line: string): boolean {
  return /\r[^\r\n]/.test(line) && /\r[^\r\n,;\t|]/.test(withoutQuoted(line));
}

/** The start of the line, with each quoted value emptied. */
const withoutQuoted = (line: string): string => line.slice(0, 64 * 1024).replace(/"[^"]*"?/g, '""');

/** The same text, with lines that end at a lone CR too if the first line holds several rows. */
export function splitAtCr(source: TextSource): TextSource {
  let isSplitting: boolean | undefined;
  let rest = '';
  const readLine = (): string | undefined => {
    const line = rest || source.readLine();
    if (line === undefined || !(isSplitting ??= holdsRows(line))) return line;
    const end = line.search(/\r(?!\n)/) + 1 || line.length;
    rest = line.slice(end);
    return line.slice(0, end);
  };
  return { name: source.name, readLine };
}
