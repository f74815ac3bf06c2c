import { type Candidate, columnKey } from '../keys/candidates/candidateKeys';
import { labelBefore, nthNumber, numbersBefore } from '../keys/candidates/keyPatterns';
import type { Sample } from '../keys/candidates/Sample';
import type { NamedKey } from '../options/NamedKey';
import type { Options } from '../options/Options';
import { Profile } from '../profile/Profile';
import { MOST_AFFIX } from '../profile/tokens';
import { wordsOf } from '../profile/words';
import { stampIn } from '../readers/log/stamps';
import { type Doubt, isRefusal, type Refusal } from '../Result';
import type { Block } from '../text/Block';
import { nextDigit } from '../text/chars';
import { isMissing } from '../text/marks';
import type { Mark } from '../text/scope';
import { type LineRange, spread } from '../text/spread';
import { AlignedCells, keepsColumns } from '../tree/AlignedCells';
import { hasDelimiter } from '../tree/Cells';
import { fieldAt } from '../tree/fields/walkFields';
import { hasColumns, type List, NOUNS } from '../tree/List';
import { linesOfRecord } from '../tree/Records';
import type { Table } from '../tree/Table';
import { afterNames } from '../values/afterNames';
import { type Found, valueAround } from '../values/valuesIn';
import { lineName, pluralOf, quoted } from '../wording';
import { agreedKey, keyByDefault } from './agreedKey';
import { listWithColumns } from './listOf';
import { gutterCell, pathOf, type Point, pointAt, pointedValue, valuesUpTo } from './Point';
import { nameWithoutValue, wordKey } from './wordKey';

export interface InferredKey extends NamedKey {
  /** Another key that fits as well, and gives another order. */
  rival?: Doubt;
}

/** The first step that answers decides. */
const STEPS: ((point: Point) => InferredKey | undefined)[] = [
  wordKey,
  byColumn,
  byField,
  byStamp,
  byLabelledWord,
  nameWithoutValue,
  byOwnKey,
  byGutters,
  byAgreement,
];

/** The key meant by pointing. */
export function inferKey(block: Block, mark: Mark, options: Options): InferredKey | Refusal {
  const list = listWithColumns(block, options);
  if (isRefusal(list)) return list;
  const point = pointAt(block, list, mark, options);
  for (const step of STEPS) {
    const key = step(point);
    if (key) return key;
  }
  const message =
    point.record < 0 && point.value && list.records.first.length > 1
      ? `The cursor on ${lineName(mark.line)} is on a title or a summary; put it on a value in one of the ${pluralOf(NOUNS[list.kind])}.`
      : `There is no value at the cursor on ${lineName(mark.line)}; put it on the number or word to sort by.`;
  return { refused: 'noKeys', line: mark.line, message };
}

/** A header names its column, and a delimiter bounds it. Columns by position are a guess, which the other rows must agree with. */
function byColumn(point: Point): InferredKey | undefined {
  const { sample, line, cell, record } = point;
  const { table } = sample.list;
  if (!table || !cell) return undefined;
  const column = columnKey(table, cell.column);
  // A value in a title names no column.
  if (line < table.heldLines)
    return table.names || !valueAround(point.values, point.offset) ? column : undefined;
  const isColumned =
    table.isStated || table.names !== undefined || (table.cells.delimiter === '\t' && isEven(table));
  if (!(table.isStated || hasColumns(sample.list)) || !isColumned) return undefined;
  const key = within(column, cell, point);
  const value = pointedValue(
    valuesUpTo(point.end, sample.block.lines.text, cell.start, cell.end, true),
    point.offset,
    point.end,
  );
  const token = Profile.of(sample.block.lines, sample.block.passage.format)
    .tokens(line)
    .find(({ to }) => to >= point.offset);

  const rows = { from: table.heldLines, to: table.endLine };
  if (
    hasDelimiter(table.cells) ||
    (value?.start === cell.start && value.end === cell.end && keepsAllColumns(sample.list, rows)) ||
    record < 0 ||
    !value ||
    token?.class !== 'value' ||
    value.end < point.offset
  )
    return key;
  return agreedKey(sample, record, line, value, [{ ...key, by: 'column' }]);
}

/** A field is known by its names, or by its place where those lead to another. */
function byField(point: Point): InferredKey | undefined {
  const { sample, record, offset } = point;
  const { lines, records, fields } = sample.list;
  const own = linesOfRecord(records, record);
  const found =
    fields && record >= 0 && point.line >= own.head ? fieldAt(lines, own, offset, fields) : undefined;
  if (!fields || !found || found.isOwn) return undefined;
  const field = pathOf(point, found, fields);
  const key = field === undefined ? undefined : { title: `field ${quoted(field)}`, key: { field } };
  return key && (holdersOf(sample, key) > 1 || (found.path !== '' && fields.syntax.isData && !point.value))
    ? within(key, found, point)
    : undefined;
}

function ownValueAt({ sample, record }: Point): Found | undefined {
  return record < 0 ? undefined : sample.probe(keyByDefault(sample))[sample.records.indexOf(record)];
}

function byStamp({ sample: { block, list }, line, record, offset, value }: Point): InferredKey | undefined {
  if (list.ownKey?.type !== 'date') return undefined;
  const { head, last } = linesOfRecord(list.records, record);
  let start = -1;
  if (record >= 0)
    list.ownKey.locate(block.lines, head, last, { readText: (_text, from) => (start = from) >= 0 });
  const stamp = stampIn(block.lines, line);
  const isOnStamp =
    stamp &&
    (line === head || start === stamp.start) &&
    offset <= stamp.end &&
    (!value || value.end > stamp.start);
  return isOnStamp || (record < 0 && value) ? { title: 'time stamp', key: {} } : undefined;
}

/** Anywhere in an item or a section but on another of its values, the cursor means the usual key. */
function byOwnKey(point: Point): InferredKey | undefined {
  const { sample, line, record, value } = point;
  const { lines } = sample.block;
  const { ownKey, kind, records, areSections, isEnclosed } = sample.list;
  if (!ownKey || !isEnclosed) return undefined;
  const own = ownValueAt(point);
  const isInName =
    value && afterNames(lines.text, Math.max(lines.start(line), value.start - 1), value.end) < 0;
  const head = record < 0 ? line : linesOfRecord(records, record).head;
  // A heading that lacks the pointed name has no other value in its place.
  const isNamed = value && line === head && !sample.list.fields && lines.text[value.start - 1] === '=';
  if (isNamed) return undefined;
  const isBelowHeading = areSections && line > head;
  const isOwn = !own
    ? !isBelowHeading && !ownKey.isName
    : own.end <= lines.start(line)
      ? !isBelowHeading
      : value && own.start < value.end && own.end > value.start;
  return !value || (isInName && !isBelowHeading) || isOwn || line < head
    ? { title: `value of each ${NOUNS[kind]}`, key: {} }
    : undefined;
}

/** Without a header, a value that wide gutters part from its neighbours is as good as a stated cell. */
function byGutters(point: Point): InferredKey | undefined {
  const { sample } = point;
  const cell = gutterCell(point);
  if (!cell) return undefined;
  const [value, other] = valuesUpTo(cell.end, sample.block.lines.text, cell.start, cell.end, true);
  if (!value || other || value.start - cell.start > MOST_AFFIX || cell.end - value.end > MOST_AFFIX)
    return undefined;
  // A row that is out of line has a word in that column.
  const key = columnKey(cell.table, cell.column);
  const texts = sample.textsOf(key.key);
  const isWord = (text: string, from: number, to: number): boolean =>
    nextDigit(text, from, to) === to && !isMissing(text.slice(from, to));
  const isHeld = sample.probe(key.key).filter(Boolean).length > 1;
  return isHeld && !sample.records.some((_, at) => texts.locate(at, { readText: isWord })) ? key : undefined;
}

/** A label that all records share means what it labels, also where that is a word. */
function byLabelledWord(point: Point): InferredKey | undefined {
  const { sample, value, cell, line, offset } = point;
  const { table, lines } = sample.list;
  if (!value && table && cell && hasDelimiter(table.cells)) return columnKey(table, cell.column);
  const tied = /^[\p{L}\w-]*["']?\s*[:=]\s*["']?(?=\p{L})/u.exec(
    lines.text.slice(offset, Math.min(lines.end(line), offset + 100)),
  )?.[0];
  return tied && !sample.list.fields
    ? wordKey({ ...point, offset: offset + tied.length, end: offset + tied.length })
    : undefined;
}

function byAgreement({ sample, record, line, offset, end, value, cell }: Point): InferredKey | undefined {
  if (!value || record < 0) return undefined;
  const { lines } = sample.block;
  const { table, ownKey } = sample.list;
  const isDelimitedCell = table && cell && hasDelimiter(table.cells);
  const inCell =
    isDelimitedCell && value.end > cell.end
      ? pointedValue(valuesUpTo(end, lines.text, cell.start, cell.end), offset, end)
      : undefined;
  const given: Candidate[] = [
    ...(isDelimitedCell ? [{ ...columnKey(table, cell.column), by: 'place' as const }] : []),
    ...(ownKey ? [] : [{ by: 'count' as const, title: 'first value', key: {} }]),
  ];
  return agreedKey(sample, record, line, inCell ?? value, given);
}

/** No row has a long cell that pushes the rest right. */
function keepsAllColumns({ lines, table }: List, { from, to }: LineRange): boolean {
  const cells = table?.cells;
  return (
    cells instanceof AlignedCells &&
    spread(from, to).every((line) =>
      keepsColumns(wordsOf(lines.text, lines.start(line), lines.end(line)), cells.columns),
    )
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
  { offset, end: selectionEnd, sample }: Point,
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
      return { title: `last number of ${outer.title}`, key: last };
  }
  if (pointed === values[0]) return outer;
  const own = { kind: pointed.kind, start: pointed.start - start, end: pointed.end - start };
  const content = text.slice(start, end);
  const label = labelBefore(content, own);
  const patterns = [
    label?.by === 'name' ? label.pattern : [],
    nthNumber(numbersBefore(content, own.start)),
  ].flat();
  const pattern = patterns.find((tried) =>
    sample.probe({ ...outer.key, pattern: tried }).some((found) => found?.end === pointed.end),
  );
  return pattern
    ? { title: `value ${values.indexOf(pointed) + 1} of ${outer.title}`, key: { ...outer.key, pattern } }
    : outer;
}
