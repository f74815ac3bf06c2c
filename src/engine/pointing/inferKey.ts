import type { NamedKey } from '../options/NamedKey';
import type { Options } from '../options/Options';
import { type Doubt, isRefusal, type Refusal } from '../Result';
import { recordAt } from '../shapes/Records';
import { NOUNS } from '../shapes/Shape';
import { stampIn } from '../shapes/stamps';
import { AlignedCells } from '../shapes/table/AlignedCells';
import { hasDelimiter } from '../shapes/table/Cells';
import type { Table } from '../shapes/table/Table';
import type { Block } from '../text/Block';
import type { Lines } from '../text/Lines';
import type { Mark } from '../text/scope';
import { spread } from '../text/spread';
import { afterNames } from '../values/afterNames';
import { type Found, valueAround, valuesIn } from '../values/valuesIn';
import { lineName, quoted } from '../wording';
import { agreedKey } from './agreedKey';
import { labelBefore, nthNumber, numbersBefore } from './keyPatterns';
import { fieldAt } from './listAtCursor';
import { columnKey, Sample, shapeWithColumns } from './Sample';
import { wordKey } from './wordKey';

export interface InferredKey extends NamedKey {
  /** Another key that fits as well, and gives another order. */
  rival?: Doubt;
}

/** Enough records to tell which key fits, and few enough to try a dozen keys at once. */
const SAMPLE_RECORDS = 300;

/** The key meant by pointing. `field` is the path of the value, where the list around the cursor has shown it. */
export function inferKey(block: Block, mark: Mark, options: Options, field?: string): InferredKey | Refusal {
  const shape = shapeWithColumns(block, options);
  if (isRefusal(shape)) return shape;
  const { lines } = block;
  const line = Math.max(0, Math.min(lines.count - 1, mark.line - lines.firstLine));
  const isInside = line === mark.line - lines.firstLine;
  const offset = lines.start(line) + (isInside ? mark.from : 0);
  const selectionEnd = lines.start(line) + (isInside ? mark.to : 0);
  const record = recordAt(shape.records, line);
  const sample = new Sample(block, shape, options, SAMPLE_RECORDS, record);
  const { table, records } = shape;

  const cell = table && cellAround(lines, table, line, offset);
  if (table && cell && line < table.heldLines) return columnKey(table, cell.column);
  const isColumned =
    table &&
    (shape.name === 'table'
      ? table.isDeclared || table.names !== undefined || (table.cells.delimiter === '\t' && isEven(table))
      : false);
  if (isColumned && cell) return within(columnKey(table, cell.column), cell, offset, selectionEnd, sample);

  const from = lines.start((records.heads ?? records.first)[record] ?? line);
  const isJsonLine = !shape.fields && lines.text[from] === '{' && lines.text[from + 1] === '"';
  if (record >= 0 && (shape.fields || isJsonLine)) {
    const found = fieldAt(lines, from, lines.end(records.last[record]), line, offset, shape.fields ?? {});
    const key = found && { title: `field ${quoted(found.path)}`, key: { field: found.path } };
    if (key && (found.path === field || isJsonLine || holdersOf(sample, key) > 1))
      return within(key, found, offset, selectionEnd, sample);
  }

  const values = isInside ? valuesUpTo(selectionEnd, lines.text, lines.start(line), lines.end(line)) : [];
  const stamp = shape.name === 'entry' ? stampIn(lines, line) : undefined;
  let pointed = pointedValue(values, offset, selectionEnd);
  // Of an entry's stamps in one place, such as its start and its end, only the first is its key.
  const isLater = (): boolean =>
    spread(records.first[record], line).some((above) => stampIn(lines, above)?.place === stamp?.place);
  if (stamp && record >= 0 && offset <= stamp.end && (!pointed || pointed.end > stamp.start) && !isLater())
    return { title: 'the time stamp', key: {} };
  if (shape.ownKey && shape.name !== 'entry') {
    const own = record < 0 ? undefined : sample.probe({})[sample.records.indexOf(record)];
    const isInName =
      pointed && afterNames(lines.text, Math.max(lines.start(line), pointed.start - 1), pointed.end) < 0;
    const isOwn =
      !own ||
      !pointed ||
      isInName ||
      own.start < lines.start(line) ||
      (own.start < pointed.end && own.end > pointed.start);
    if (isOwn || line < (records.heads ?? records.first)[record])
      return { title: `the value of each ${NOUNS[shape.name]}`, key: {} };
  }
  if (!pointed && table && cell && hasDelimiter(table.cells)) return columnKey(table, cell.column);
  const word = isInside && record >= 0 ? wordKey(sample, line, offset, selectionEnd, values) : undefined;
  if (word) return word;
  if (!pointed || record < 0) {
    if (pointed && shape.name === 'entry') return { title: 'the time stamp', key: {} };
    return {
      refused: 'noKeys',
      line: mark.line,
      message: `There is no value at the cursor on ${lineName(mark.line)}; put it on the number or word to sort by.`,
    };
  }
  if (table && cell && hasDelimiter(table.cells) && pointed.end > cell.end)
    pointed =
      pointedValue(valuesUpTo(selectionEnd, lines.text, cell.start, cell.end), offset, selectionEnd) ??
      pointed;
  return agreedKey(
    sample,
    record,
    line,
    pointed,
    table && cell && hasDelimiter(table.cells) ? columnKey(table, cell.column) : undefined,
  );
}

function isEven({ leading, width }: Table): boolean {
  return leading.every((row) => row.length === width || row.length === 1);
}

function holdersOf(sample: Sample, { key }: NamedKey): number {
  const texts = sample.textsOf(key);
  return sample.records.filter((_, at) => texts.locate(at, { readText: () => true })).length;
}

/** A cell's or field's first value needs no more said. A later one is told by its place, or by the word after it. */
function within(
  outer: NamedKey,
  { start, end }: { start: number; end: number },
  offset: number,
  selectionEnd: number,
  sample: Sample,
): NamedKey {
  const { text } = sample.block.lines;
  const values = valuesUpTo(selectionEnd, text, start, end, outer.key.column !== undefined);
  const pointed = pointedValue(values, offset, selectionEnd);
  const isUnder = pointed && pointed.start <= Math.max(offset, selectionEnd - 1) && offset <= pointed.end;
  if (!pointed || !isUnder) return outer;
  // In `/run/a1.sock 4711` and `* 815`, the last word is one value, though the first of only one.
  const last = { ...outer.key, pattern: String.raw`\s(\d+)$` };
  if (pointed.end === end && pointed.start > start && /^ \d+$/.test(text.slice(pointed.start - 1, end))) {
    const [firsts, lasts] = [outer.key, last].map((key) => sample.probe(key).map((found) => found?.end));
    if (lasts.every((found, at) => found ?? !firsts[at]) && lasts.join() !== firsts.join())
      return { title: `the last number of ${outer.title}`, key: last };
  }
  if (pointed === values[0]) return outer;
  const own = { kind: pointed.kind, start: pointed.start - start, end: pointed.end - start };
  const content = text.slice(start, end);
  const label = labelBefore(content, own);
  const patterns = [label?.isName ? label.pattern : [], nthNumber(numbersBefore(content, own.start))].flat();
  const pattern = patterns.find((tried) =>
    sample.probe({ ...outer.key, pattern: tried }).some((found) => found?.end === pointed.end),
  );
  return pattern
    ? { title: `value ${values.indexOf(pointed) + 1} of ${outer.title}`, key: { ...outer.key, pattern } }
    : outer;
}

/** Stops at the first value past an offset, since a line may be very long. */
function valuesUpTo(offset: number, ...where: Parameters<typeof valuesIn>): Found[] {
  const values = [];
  for (const found of valuesIn(...where)) {
    values.push(found);
    if (found.start > offset) break;
  }
  return values;
}

/** The first value in the selection, else the one under the cursor, else the next, else the last. */
function pointedValue(values: Found[], offset: number, selectionEnd: number): Found | undefined {
  const selected = values.find(
    ({ start, end }) => end > offset && start < selectionEnd && offset < selectionEnd,
  );
  return (
    selected ?? valueAround(values, offset) ?? values.find(({ start }) => start > offset) ?? values.at(-1)
  );
}

function cellAround(
  lines: Lines,
  { cells, rows }: Table,
  line: number,
  offset: number,
): { column: number; start: number; end: number } | undefined {
  const row = recordAt(rows, line);
  if (row < 0) return undefined;
  if (cells instanceof AlignedCells) return cells.around(lines.start(line), lines.end(line), offset);
  let cell;
  cells.open(lines.start(rows.first[row]), lines.end(rows.last[row]));
  for (let column = 1; cells.next(); column++) {
    cell = { column, start: cells.start, end: cells.end };
    if (cells.outerEnd >= offset) break;
  }
  return cell;
}
