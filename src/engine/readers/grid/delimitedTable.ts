import { isRefusal, type Refusal } from '../../Result';
import { type Block, linesAbove } from '../../text/Block';
import type { Lines } from '../../text/Lines';
import { type Cells, contentsOf } from '../../tree/Cells';
import { DelimitedCells } from '../../tree/DelimitedCells';
import { lineRecords, type Records } from '../../tree/Records';
import type { Table } from '../../tree/Table';
import { detectDialect } from './detectDialect';
import { findHeader, isRowOfUnits } from './headerRows';
import { tableRows } from './tableRows';

/** The header is told from the data by this many rows; more would not change the picture. */
const SAMPLE_ROWS = 500;

/** Reads a block as a table whose cells a delimiter parts. */
export function delimitedTable(block: Block, delimiter: string, isStated: boolean): Table | Refusal {
  const { lines, passage } = block;
  const count = lines.filledCount();
  const dialect = detectDialect(lines, count, passage.format, delimiter);
  const cells = new DelimitedCells(lines.text, dialect);
  const rows = tableRows(lines, count, dialect);
  if (isRefusal(rows)) return rows;
  const leading = leadingRows(lines, rows, cells);
  const upper = linesAbove(block);
  const above = upper ? leadingRows(upper, lineRecords(0, upper.count), cells.over(upper.text)) : [];
  const { held, names, width } = findHeader(leading);
  const outer = above.length > 0 && names < 0 ? findHeader([...above, ...leading]).names : -1;
  const hasUnits =
    names >= 0 && held + 1 < leading.length && isRowOfUnits(leading[held], leading.slice(held + 1));
  // A line of one cell, far above rows of several, names none of them.
  const upperNames = above[outer]?.length > 1 || width === 1 ? above[outer] : undefined;
  return {
    cells,
    isStated,
    rows,
    rowsIn: (piece, isLast) => tableRows(piece, piece.count, dialect, !isLast),
    heldLines: held > 0 ? rows.last[hasUnits ? held : held - 1] + 1 : 0,
    endLine: count,
    names: leading[names] ?? upperNames,
    width,
    leading,
    above,
  };
}

export function leadingRows(lines: Lines, rows: Records, cells: Cells): string[][] {
  return Array.from(rows.first.subarray(0, SAMPLE_ROWS), (first, row) =>
    contentsOf(cells, lines.start(first), lines.end(rows.last[row])),
  );
}
