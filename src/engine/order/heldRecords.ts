import type { Layout } from '../keys/layOut';
import type { Options } from '../options/Options';
import { endsInOpener, isCloser } from '../text/codeLines';

/** The records at the two ends that do not move, and that only their lack of a key gives away. */
export interface Held {
  /** Records before this are the header. */
  from: number;
  /** Records from this on close the bracket that the header opens. */
  to: number;
}

export function heldRecords(layout: Layout, keyed: Uint32Array, options: Options): Held {
  const { lines, records } = layout;
  const count = records.first.length;
  const leading = options.header === 'auto' ? keyed[0] : 0;
  let opener = records.first[leading] - 1;
  while (opener >= 0 && !endsInOpener(lines, opener)) opener--;
  let to = keyed[keyed.length - 1] + 1;
  const closesOpener = (line: number): boolean =>
    isCloser(lines, line) && lines.indent(line) <= lines.indent(opener);
  while (to < count && !(opener >= 0 && closesOpener(records.first[to]))) to++;

  if (options.missingKey !== 'withNext') return { from: headerSize(layout, leading), to };
  // Comments lead their items, but the line that opens the list is no comment.
  return { from: to < count ? records.first.findIndex((line) => line > opener) : 0, to };
}

/** In a table a row without a key is data, unless there is no header row and it is too short to be a row. */
function headerSize({ lines, records, table, keys }: Layout, leading: number): number {
  const { cells } = keys[0].place;
  if (!table || !cells) return leading;
  if (table.names) return 0;
  let size = 0;
  const isShort = (record: number): boolean =>
    cells.count(lines.start(records.first[record]), lines.end(records.last[record])) < table.width;
  while (
    size < leading &&
    (cells.delimiter === ' ' || table.width === 1) &&
    (table.width === 1 || isShort(size))
  )
    size++;
  return size;
}
