import type { Lines } from '../../text/Lines';
import { isRule } from '../../text/marks';
import { spread } from '../../text/spread';
import { BorderedCells } from '../../tree/BorderedCells';
import { type Cells, contentsOf } from '../../tree/Cells';
import { chosenRecords, type Records } from '../../tree/Records';
import { startsAsValue } from './headerRows';

/** So many rows show which columns hold values. */
const SAMPLE_ROWS = 200;

/** Says of a line whether it has a value in one of the columns in which most of the given rows have one. */
export function valueTest(lines: Lines, cells: Cells, rows: number[]): (line: number) => boolean {
  const cellsOn = (line: number): string[] => contentsOf(cells, lines.start(line), lines.end(line));
  const sample = spread(0, rows.length, SAMPLE_ROWS).map((at) => cellsOn(rows[at]));
  const columns = [...(sample.at(0) ?? []).keys()].filter((column) => {
    const filled = sample.map((row) => row[column] ?? '').filter(Boolean);
    return 2 * filled.filter(startsAsValue).length > filled.length;
  });
  return (line) => {
    const row = cellsOn(line);
    return columns.some((column) => startsAsValue(row[column] ?? ''));
  };
}

/** Joins to each row the lines that go on with its cells: they leave the first cell empty, and hold no value. */
export function withWrapped(lines: Lines, cells: Cells, rows: Records): Records {
  const { first } = rows;
  const isIndented = (line: number): boolean => cells instanceof BorderedCells || lines.indent(line) > 0;
  const lacksFirst = (line: number): boolean =>
    isIndented(line) &&
    !lines.isBlank(line) &&
    cells.seek(lines.start(line), lines.end(line), 1) &&
    cells.start === cells.end;
  if (!first.some(lacksFirst)) return rows;
  const hasValue = valueTest(
    lines,
    cells,
    [...first].filter((line) => !lacksFirst(line)),
  );
  const isWrapped = (line: number, row: number): boolean =>
    first[row - 1] === line - 1 &&
    !lines.isBlank(line - 1) &&
    lacksFirst(line) &&
    !hasValue(line) &&
    !isRule(lines.slice(line));
  const starts = [...first.keys()].filter((row) => !isWrapped(first[row], row));
  const last = Uint32Array.from(starts, (_, at) => first[(starts[at + 1] ?? first.length) - 1]);
  return starts.length === first.length ? rows : { ...chosenRecords(rows, starts), last, areRows: false };
}
