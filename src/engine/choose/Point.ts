import { Sample } from '../keys/candidates/Sample';
import type { Options } from '../options/Options';
import { Profile } from '../profile/Profile';
import { blankTable } from '../readers/grid/blankTable';
import { countGutters } from '../readers/grid/gutters';
import { bodyOf } from '../readers/lines/bodyOf';
import type { Block } from '../text/Block';
import { trimBlanks } from '../text/chars';
import type { Lines } from '../text/Lines';
import type { Mark } from '../text/scope';
import { AlignedCells } from '../tree/AlignedCells';
import { BorderedCells } from '../tree/BorderedCells';
import type { Field, FieldStyle } from '../tree/fields/Field';
import { FieldFinder } from '../tree/fields/FieldFinder';
import { hasColumns, type List } from '../tree/List';
import { isDense, linesOfRecord, recordAt } from '../tree/Records';
import type { Table } from '../tree/Table';
import { type Found, valueAround, valuesIn } from '../values/valuesIn';

/** Enough records to tell which key fits, and few enough to try a dozen keys at once. */
const SAMPLE_RECORDS = 300;

/** Where the cursor is, in the terms of the block's lines. */
export interface Point {
  sample: Sample;
  line: number;
  /** -1 outside all records. */
  record: number;
  /** The two ends of the selection. */
  offset: number;
  end: number;
  /** The values of the line up to the first past the selection, and the one that is meant. */
  values: Found[];
  value: Found | undefined;
  cell: Cell | undefined;
}

export interface Cell {
  column: number;
  start: number;
  end: number;
}

export function pointAt(block: Block, list: List, mark: Mark, options: Options): Point {
  const { lines } = block;
  const line = Math.max(0, Math.min(lines.count - 1, mark.line - lines.firstLine));
  const isInside = line === mark.line - lines.firstLine;
  const [offset, end] = [mark.from, mark.to].map((column) => lines.start(line) + (isInside ? column : 0));
  const record = recordAt(list.records, line);
  const values = isInside ? valuesUpTo(end, lines.text, lines.start(line), lines.end(line)) : [];
  return {
    sample: new Sample(block, list, options, SAMPLE_RECORDS, [record]),
    line,
    record,
    offset,
    end,
    values,
    value: pointedValue(values, offset, end),
    cell: list.table && cellAround(lines, list.table, line, offset),
  };
}

/** Stops at the first value past an offset, since a line may be very long. */
export function valuesUpTo(offset: number, ...where: Parameters<typeof valuesIn>): Found[] {
  const values = [];
  for (const found of valuesIn(...where)) {
    values.push(found);
    if (found.start > offset) break;
  }
  return values;
}

/** The first value in the selection, else the one under the cursor, else the next, else the last. */
export function pointedValue(values: Found[], offset: number, selectionEnd: number): Found | undefined {
  const selected = values.find(
    ({ start, end }) => end > offset && start < selectionEnd && offset < selectionEnd,
  );
  return (
    selected ?? valueAround(values, offset) ?? values.find(({ start }) => start > offset) ?? values.at(-1)
  );
}

function cellAround(lines: Lines, { cells, rows }: Table, line: number, offset: number): Cell | undefined {
  const row = recordAt(rows, line);
  if (row < 0 && !(cells instanceof BorderedCells)) return undefined;
  if (cells instanceof AlignedCells) return cells.around(lines.start(line), lines.end(line), offset);
  let cell;
  const isOneRow = row >= 0 && rows.areRows;
  cells.open(lines.start(isOneRow ? rows.first[row] : line), lines.end(isOneRow ? rows.last[row] : line));
  for (let column = 1; cells.next(); column++) {
    cell = { column, start: cells.start, end: cells.end };
    if (cells.outerEnd >= offset) break;
  }
  return cell;
}

/** The path by which other records find their like of a field: its names, or its place where those lead to another. */
export function pathOf(
  { sample: { list }, record }: Point,
  found: Field,
  style: FieldStyle,
): string | undefined {
  const { lines, records } = list;
  const { head, last } = linesOfRecord(records, record);
  const leadsHere = (path: string): boolean => {
    const finder = new FieldFinder(path, style, false);
    return (
      path !== '' &&
      finder.find(lines.text, lines.start(head), lines.end(last)) &&
      finder.start === found.start
    );
  };
  return [found.path, found.place].find(leadsHere);
}

/** The cell at the cursor, in rows without a header whose columns wide gutters part. */
export function gutterCell({
  sample: { block, list },
  line,
  offset,
  record,
}: Point): (Cell & { table: Table }) | undefined {
  const { lines } = block;
  const profile = Profile.of(lines, block.passage.format);
  const rows = { from: list.records.first[0], to: (list.records.last.at(-1) ?? 0) + 1 };
  if (
    record < 0 ||
    list.fields ||
    hasColumns(list) ||
    !isDense(list.records) ||
    countGutters(profile, rows) === 0
  )
    return undefined;
  const table = blankTable(block, bodyOf(profile, { from: 0, to: lines.filledCount() }), true);
  const cell = (table.cells as AlignedCells).around(lines.start(line), lines.end(line), offset);
  const isApart = (at: number, end: number): boolean =>
    at === end || lines.text.startsWith('  ', end < at ? at - 2 : at);
  const isCell =
    isApart(cell.start, lines.contentStart(line)) &&
    isApart(cell.end, trimBlanks(lines.text, cell.end, lines.end(line)));
  return isCell ? { ...cell, table: { ...table, names: undefined } } : undefined;
}
