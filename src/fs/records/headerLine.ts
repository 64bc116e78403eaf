import { orFalse } from '../paths/paths';
import type { LineFormatter } from './LineFormatter';
import { openTable } from './readRecords';

/** Whether the reader would find the names in the first of these lines. */
function readsBack(names: readonly string[], lines: string[], separator: string): boolean {
  const found = orFalse(() => openTable({ name: '', readLine: () => lines.shift() }, { separator }).names);
  return !!found && found.length === names.length;
}

/**
 * The line of names. If the reader would take it for data or a title, as it may `5%,10%`, every name is quoted.
 *
 * @param first - The line of the first record.
 */
export function headerLine(formatter: LineFormatter, names: readonly string[], first: string): string {
  const line = formatter.line(names, String);
  return readsBack(names, [line, first], formatter.separator) ? line : formatter.quotedLine(names);
}
