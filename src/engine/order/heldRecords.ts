import type { Options } from '../options/Options';
import type { Shape } from '../shapes/Shape';
import { countCells, hasDelimiter } from '../shapes/table/Cells';
import { outlineOfWords } from '../shapes/table/titleLines';
import type { Block } from '../text/Block';
import { endsInOpener, isCloser } from '../text/codeLines';
import type { Lines } from '../text/Lines';
import { spread } from '../text/spread';

/** The records at the two ends that do not move, and that only their lack of a key gives away. */
export interface Held {
  /** Records before this are the header. */
  from: number;
  /** Records from this on close the bracket that the header opens. */
  to: number;
}

export function heldRecords(
  { lines, isPointed }: Block,
  shape: Shape,
  keyed: Uint32Array,
  options: Options,
): Held {
  const { records } = shape;
  const count = records.first.length;
  const unkeyed = options.header === 'auto' && !shape.isData ? keyed[0] : 0;
  const leading = isPointed ? unlikeRows(lines, shape, keyed, unkeyed) : unkeyed;
  // These shapes have found their own ends.
  if (shape.name === 'item' || shape.name === 'entry' || shape.name === 'section')
    return { from: options.missingKey === 'withNext' ? 0 : leading, to: count };
  let opener = records.first[leading] - 1;
  while (opener >= 0 && !endsInOpener(lines, opener)) opener--;
  let to = keyed[keyed.length - 1] + 1;
  const closesOpener = (line: number): boolean =>
    isCloser(lines, line) && lines.indent(line) <= lines.indent(opener);
  while (to < count && !(opener >= 0 && closesOpener(records.first[to]))) to++;

  if (options.missingKey !== 'withNext') return { from: headerSize(lines, shape, leading), to };
  // Comments lead their items, but the line that opens the list is no comment.
  return { from: to < count ? records.first.findIndex((line) => line > opener) : 0, to };
}

/** A line that lacks the value pointed at, but starts as those with it do, is a row and no header. */
function unlikeRows(lines: Lines, { records, name }: Shape, keyed: Uint32Array, leading: number): number {
  if (leading === 0 || name === 'entry') return 0;
  const outlineOf = (record: number): string => outlineOfWords(lines.slice(records.first[record]), 2);
  const usual = new Set(spread(0, keyed.length, 100).map((at) => outlineOf(keyed[at])));
  let size = 0;
  while (size < leading && !(/\d/.test(lines.slice(records.first[size])) && usual.has(outlineOf(size))))
    size++;
  return size;
}

/** In a table a row without a key is data, unless there is no header row and it is too short to be a row. */
function headerSize(lines: Lines, { records, table }: Shape, leading: number): number {
  if (!table) return leading;
  const { cells } = table;
  if (table.names) return 0;
  let size = 0;
  const isShort = (record: number): boolean =>
    countCells(cells, lines.start(records.first[record]), lines.end(records.last[record])) < table.width;
  while (
    size < leading &&
    (!hasDelimiter(cells) || table.width === 1) &&
    (table.width === 1 || isShort(size))
  )
    size++;
  return size;
}
