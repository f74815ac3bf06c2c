import type { Refusal } from '../Result';
import { MOST_HEADER_LINES } from '../text/Block';
import type { Lines } from '../text/Lines';
import { quoted, shortened } from '../wording';
import { ALIGNED, type Cells } from './Cells';
import type { Records } from './Records';

/** The columns of a list. */
export interface Table {
  cells: Cells;
  /** The cells that a column number counts, where those are others. */
  numbered?: Cells;
  /** The file's kind or a border says that this is a table. */
  isStated: boolean;
  rows: Records;
  /** The rows in a later piece of the text. Absent where other text may follow the table. */
  rowsIn?: (piece: Lines, isLast: boolean) => Records | Refusal;
  /** The lines that titles, the header row and a rule take. */
  heldLines: number;
  /** Where the table ends, if other text follows it. */
  endLine: number;
  names: string[] | undefined;
  width: number;
  /** The cells of the leading rows, and of those above the block. */
  leading: string[][];
  above: string[][];
}

function comparable(name: string): string {
  return name.trim().normalize().toLowerCase().replace(/\s+/g, ' ');
}

/** The column of a name, from 1, and the lines down to the row that holds the name. */
export function findColumn(table: Table, name: string): { column: number; heldLines: number } | Refusal {
  const wanted = comparable(name).slice(0, 200);
  const columnIn = (row: string[]): number => {
    const names = row.map(comparable);
    const exact = names.indexOf(wanted);
    return (
      1 + (exact >= 0 ? exact : names.findIndex((cell) => cell.replace(/^[*_`#\s]+|[*_`]+$/g, '') === wanted))
    );
  };
  const named = columnIn(table.names ?? []);
  if (named > 0) return { column: named, heldLines: table.heldLines };

  // One word of a name will do, where positions have joined two.
  const part = table.numbered
    ? (table.names ?? []).findIndex((cell) => comparable(cell).split(' ').includes(wanted))
    : -1;
  if (part >= 0) return { column: part + 1, heldLines: table.heldLines };

  // The name itself is the best evidence of a header that its shape did not give away.
  const holdsName = (row: string[]): boolean =>
    columnIn(row) > 0 && (row.length > 1 || table.width === 1) && table.cells.delimiter !== ALIGNED;
  const above = table.above.find(holdsName);
  if (above) return { column: columnIn(above), heldLines: 0 };
  const isData = (row: string[]): boolean => row.some((cell) => /^[-+$€£]?\d[\d.,]*$/.test(cell));
  const reach = table.leading.findIndex(
    (row, at) =>
      at > 0 && table.names !== undefined && table.rows.first[at] >= table.heldLines && isData(row),
  );
  const row = table.leading.slice(0, reach < 0 ? MOST_HEADER_LINES : reach).findIndex(holdsName);
  if (row >= 0)
    return {
      column: columnIn(table.leading[row]),
      heldLines: Math.max(table.heldLines, table.rows.last[row] + 1),
    };

  const known = (table.names ?? table.leading.find((cells) => cells.length >= table.width) ?? []).filter(
    Boolean,
  );
  const list = shortened(known.map(quoted).join(', '), 400);
  return {
    refused: 'invalidOption',
    message: `There is no column ${quoted(name)}; ${table.names ? 'the columns are' : 'no header was found, and the first row has'} ${list || 'no text'}.`,
  };
}
