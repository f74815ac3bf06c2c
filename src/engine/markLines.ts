import { findKeys } from './findKeys';
import type { Watch } from './keys/Locator';
import { LINE_FLAGS, type LineMarks } from './LineMarks';
import type { MovedLines } from './MovedLines';
import type { OrderedBlock } from './order/OrderedBlock';

/** The start of a record of several lines. It is cleared before the marks leave this file. */
const LONG_START = 128;

type Flag = (line: number, flag: number) => void;

/** Marks what was read in the blocks, of which there is at least one, on the lines where the sort put it. */
export function markLines(
  blocks: OrderedBlock[],
  moved: MovedLines,
  countsFromEnd: boolean,
  watch: Watch,
): LineMarks {
  const [top, bottom] = [blocks[0].block.lines, blocks[blocks.length - 1].block.lines];
  const { firstLine } = top;
  const flags = new Uint8Array(bottom.firstLine + bottom.count - firstLine);
  const keys = new Int32Array(3 * blocks.reduce((sum, { list }) => sum + list.records.first.length, 0));
  let used = 0;
  const flag: Flag = (line, bit) => {
    const after = moved.after(line);
    if (after >= 0) flags[after - firstLine] |= bit;
  };
  for (const ordered of blocks) {
    const { raw, items } = ordered.block;
    // Between the lines with a cursor stand others, which are not held but simply not meant.
    if (!ordered.isMarked && !items) flagFrame(ordered, flag);
    flagStarts(ordered, flag);
    findKeys(ordered, { first: 0, last: Infinity }, watch, {
      keyless: (line) => flag(line, LINE_FLAGS.keyless),
      key(line, from, to): void {
        const [after, column] = [moved.after(line), moved.column(from)];
        if (after < 0 || column < 0) return;
        const origin = countsFromEnd ? raw.end(line - raw.firstLine) - raw.start(line - raw.firstLine) : 0;
        keys[used++] = after;
        keys[used++] = column - origin;
        keys[used++] = column + to - from - origin;
      },
    });
  }
  dropNeedlessRules(flags);
  return { firstLine, flags, keys: keys.subarray(0, used), countsFromEnd };
}

/** The lines that are in no movable record, but for blank ones. */
function flagFrame({ block: { lines }, list: { records }, titles }: OrderedBlock, flag: Flag): void {
  for (let record = titles, line = 0; record <= records.first.length; line = records.last[record++] + 1) {
    for (const end = record < records.first.length ? records.first[record] : lines.count; line < end; line++)
      if (!lines.isBlank(line)) flag(lines.firstLine + line, LINE_FLAGS.frame);
  }
}

/** Where every record is one line, there is nothing to tell. */
function flagStarts({ block: { lines }, list: { records }, titles }: OrderedBlock, flag: Flag): void {
  const [first, last] = [records.first, records.last].map((all) => all.subarray(titles));
  if (first.every((line, at) => line === last[at])) return;
  first.forEach((line, at) =>
    flag(lines.firstLine + line, LINE_FLAGS.recordStart | (line < last[at] ? LONG_START : 0)),
  );
}

/** Leaves a rule only above and below a record of several lines. */
function dropNeedlessRules(flags: Uint8Array): void {
  let followsLong = false;
  for (let line = 0; line < flags.length; line++) {
    if (!(flags[line] & LINE_FLAGS.recordStart)) continue;
    const isLong = (flags[line] & LONG_START) !== 0;
    flags[line] &= ~(isLong || followsLong ? LONG_START : LINE_FLAGS.recordStart);
    followsLong = isLong;
  }
}
