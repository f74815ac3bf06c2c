import type { KeyOptions } from '../options/Options';
import type { Mark } from '../text/Block';
import { nextDigit } from '../text/chars';
import type { Lines } from '../text/Lines';
import { PLAIN_READING, Value } from '../values/Value';
import { valueAround, valuesIn } from '../values/valuesIn';
import { VALUE_TYPES } from '../values/valueTypes';
import { type Records, recordsOf } from './Records';
import type { Cells } from './table/Cells';

export function markedLines(lines: Lines, marks: Mark[]): Records {
  const first = [...new Set(marks.map(({ line }) => line - lines.firstLine))];
  return recordsOf(first, first);
}

/** For each record, the two offsets of the value selected or under its cursor. Nothing if none has one. */
export function markedSpans(
  lines: Lines,
  records: Records,
  marks: Mark[],
  type: KeyOptions['type'],
  cells?: Cells,
): Uint32Array | undefined {
  const { text } = lines;
  const value = new Value();
  const holdsValue = ([from, to]: [number, number]): boolean =>
    type === 'auto'
      ? nextDigit(text, from, to) < to
      : VALUE_TYPES[type].find(text, from, to, PLAIN_READING, value);
  const byLine = new Map<number, [number, number]>();
  let areWholeLines = true;
  for (const mark of marks) {
    const line = mark.line - lines.firstLine;
    const [from, to] = [lines.start(line) + mark.from, lines.start(line) + mark.to];
    areWholeLines &&= from <= lines.contentStart(line) && to >= lines.end(line);
    if (byLine.has(line)) continue;
    const span: [number, number] = from < to ? [from, to] : spanAtCursor(lines, line, from, type, cells);
    if (holdsValue(span)) byLine.set(line, span);
  }
  if (byLine.size === 0 || areWholeLines) return undefined;
  const spans = new Uint32Array(2 * records.first.length);
  records.first.forEach((line, record) => spans.set(byLine.get(line) ?? [0, 0], 2 * record));
  return spans;
}

function spanAtCursor(
  lines: Lines,
  line: number,
  offset: number,
  type: KeyOptions['type'],
  cells?: Cells,
): [number, number] {
  const { text } = lines;
  let [from, to] = [lines.start(line), lines.end(line)];
  if (cells && cells.delimiter !== ' ') {
    for (cells.open(from, to); cells.next() && cells.outerEnd < offset;);
    return [cells.start, cells.end];
  }
  if (type === 'hex' || type === 'sequence') {
    const [lineStart, lineEnd] = [from, to];
    for (from = offset; from > lineStart && /[\w#.:/-]/.test(text[from - 1]);) from--;
    for (to = offset; to < lineEnd && /[\w#.:/-]/.test(text[to]);) to++;
    return [from, to];
  }
  const found = valueAround(valuesIn(text, from, to), offset);
  return found ? [found.start, found.end] : [0, 0];
}
