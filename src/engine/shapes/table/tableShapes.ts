/** Rows as records. Which of these applies depends on how sure it is that the text is a table. */
import { isRefusal, type Refusal } from '../../Result';
import { isDelimited } from '../../text/Format';
import type { Lines } from '../../text/Lines';
import { plural } from '../../wording';
import { recordsWithin } from '../Records';
import type { Inquiry, Piece, ShapeFinder } from '../Shape';
import { ALIGNED, hasDelimiter } from './Cells';
import type { Table } from './Table';
import { asksForColumns } from './tableIn';

function rowsWhere(test: (table: Table) => boolean): ShapeFinder {
  return (inquiry) => {
    const table = inquiry.table();
    if (!table || isRefusal(table)) return table;
    if (!test(table)) return undefined;
    const { from, to } = bodyOf(inquiry);
    const isPlain =
      table.cells.delimiter === ' ' || (inquiry.options.record === 'line' && !hasDelimiter(table.cells));
    const after = inquiry.block.lines.filledCount() - table.endLine;
    const notes = after > 0 ? [`${plural(after, 'line')} after the table stayed in place.`] : [];
    const { rowsIn } = table;
    const readPiece =
      rowsIn &&
      ((lines: Lines, isLast: boolean): Piece | Refusal => {
        const records = rowsIn(lines, isLast);
        return isRefusal(records) ? records : { records };
      });
    return {
      name: isPlain ? 'line' : 'table',
      records: recordsWithin(table.rows, from, to),
      table,
      notes,
      readPiece,
    };
  };
}

export const declaredTable = rowsWhere(({ isDeclared }) => isDeclared);
export const headedTable = rowsWhere(
  ({ names, cells }) => names !== undefined || cells.delimiter === ALIGNED,
);
export const anyTable = rowsWhere(() => true);

/** The lines that are left to sort, without a table's header and what follows the table. */
export function bodyOf({ from, to, options, block, table }: Inquiry): { from: number; to: number } {
  const found =
    options.record === 'auto' ||
    options.record === 'line' ||
    asksForColumns(options) ||
    isDelimited(block.passage.format)
      ? table()
      : undefined;
  if (!found || isRefusal(found)) return { from, to };
  const holdsHeader = options.header === 'auto' && (!block.marks || found.names !== undefined);
  return { from: holdsHeader ? Math.max(from, found.heldLines) : from, to: Math.min(to, found.endLine) };
}
