import type { Lines } from '../text/Lines';
import type { Cells } from '../tree/Cells';
import type { Records } from '../tree/Records';
import type { RecordReader } from './KeyTexts';

/** The loops for key texts that need no search: whole lines, and cells as they stand. */

export function eachLine(
  { text, starts, eol }: Lines,
  line: number,
  record: number,
  count: number,
  reader: RecordReader,
): void {
  const eolLength = eol.length;
  for (let at = 0; at < count; at++) {
    reader.startRecord(record + at);
    reader.readText(text, starts[line + at] | 0, (starts[line + at + 1] - eolLength) | 0);
  }
}

export function eachCell(
  { text, starts, eol }: Lines,
  { first, last }: Records,
  cells: Cells,
  column: number,
  base: number,
  from: number,
  to: number,
  reader: RecordReader,
): void {
  const eolLength = eol.length;
  for (let record = from; record < to; record++) {
    reader.startRecord(base + record);
    if (cells.seek(starts[first[record]] | 0, (starts[last[record] + 1] - eolLength) | 0, column))
      reader.readText(text, cells.start, cells.end);
  }
}
