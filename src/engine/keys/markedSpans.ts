import type { KeyOptions } from '../options/Options';
import { nextDigit } from '../text/chars';
import type { Lines } from '../text/Lines';
import type { Mark } from '../text/scope';
import { spread } from '../text/spread';
import { type Cells, hasDelimiter } from '../tree/Cells';
import { recordAt, type Records } from '../tree/Records';
import { PLAIN_READING, Value } from '../values/Value';
import { valueAround, valuesIn } from '../values/valuesIn';
import { valueTypeOf } from '../values/valueTypes';
import { areNames } from './areNames';

/** For each record, the two offsets of the value selected or under its cursor. Nothing if none has one. */
export function markedSpans(
  lines: Lines,
  records: Records,
  marks: Mark[],
  type: KeyOptions['type'],
  cells?: Cells,
): { spans: Uint32Array; areWords: boolean } | undefined {
  const { text } = lines;
  const areWords = type === 'auto' && selectsWords(lines, marks);
  const value = new Value();
  const holdsValue = ([from, to]: [number, number]): boolean =>
    type === 'auto'
      ? nextDigit(text, from, to) < to
      : valueTypeOf(type).find(text, from, to, PLAIN_READING, value);
  const spans = new Uint32Array(2 * records.first.length);
  let found = -1;
  let areWholeLines = true;
  for (const mark of marks) {
    const line = mark.line - lines.firstLine;
    const [from, to] = [lines.start(line) + mark.from, lines.start(line) + mark.to];
    areWholeLines &&= from <= lines.contentStart(line) && to >= lines.end(line);
    const record = recordAt(records, line);
    if (record < 0 || record === found) continue;
    const span: [number, number] = from < to ? [from, to] : spanAtCursor(lines, line, from, type, cells);
    if (!areWords && !holdsValue(span)) continue;
    spans[2 * record] = span[0];
    spans[2 * record + 1] = span[1];
    found = record;
  }
  return found < 0 || areWholeLines ? undefined : { spans, areWords };
}

/** Text that differs from line to line in more than its values is itself the key. */
function selectsWords(lines: Lines, marks: Mark[]): boolean {
  if (marks.some(({ from, to }) => from === to)) return false;
  const texts = spread(0, marks.length, 100).map((at) => {
    const { line, from, to } = marks[at];
    return lines.slice(line - lines.firstLine).slice(from, Math.min(to, from + 200));
  });
  return areNames(texts);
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
  if (cells && hasDelimiter(cells)) {
    for (cells.open(from, to); cells.next() && cells.outerEnd < offset;);
    return [cells.start, cells.end];
  }
  if (['hex', 'sequence', 'text', 'length'].includes(type)) {
    const [lineStart, lineEnd] = [from, to];
    for (from = offset; from > lineStart && /[\p{L}\w#.:/-]/u.test(text[from - 1]);) from--;
    for (to = offset; to < lineEnd && /[\p{L}\w#.:/-]/u.test(text[to]);) to++;
    return [from, to];
  }
  const found = valueAround(valuesIn(text, from, to), offset);
  return found ? [found.start, found.end] : [0, 0];
}
