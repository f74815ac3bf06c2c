import { isRefusal, type Refusal } from '../../Result';
import { type Block, linesAbove, MOST_HEADER_LINES } from '../../text/Block';
import { isDelimited } from '../../text/Format';
import type { Lines } from '../../text/Lines';
import { isRule } from '../../text/marks';
import { quoted, shortened } from '../../wording';
import { lineRecords, type Records } from '../Records';
import { ALIGNED, type Cells, contentsOf } from './Cells';
import { DelimitedCells } from './DelimitedCells';
import { detectDialect } from './detectDialect';
import { findHeader, isRowOfUnits } from './headerRows';
import { endOfRows, headerRule, markdownRule } from './rules';
import { tableRows, withoutRules } from './tableRows';

/** The header is told from the data by this many rows; more would not change the picture. */
const SAMPLE_ROWS = 500;

export interface Table {
  cells: Cells;
  /** The cells that a column number counts, where those are others. */
  numbered?: Cells;
  /** The file's kind or a rule under the header says that this is a table. */
  isDeclared: boolean;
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

/** Reads the first `count` lines of a block as a table. */
export function readTable(
  block: Block,
  count: number,
  delimiter: string,
  isDeclared: boolean,
): Table | Refusal {
  const { lines, passage } = block;
  const dialect = detectDialect(lines, count, passage.format, delimiter);
  const cells = new DelimitedCells(lines.text, dialect);
  const isDrawn = !isDelimited(passage.format) && (dialect.markdown || dialect.delimiter === '|');
  const rule = dialect.markdown ? headerRule(lines, count) : -1;
  const endLine = rule >= 0 ? markdownEnd(lines, rule, count) : isDrawn ? endOfRows(lines, count) : count;
  const all = tableRows(lines, endLine, dialect);
  if (isRefusal(all)) return all;
  const leading = leadingRows(lines, all, cells);
  const common = { cells, rows: isDrawn ? withoutRules(lines, all) : all, endLine, leading, isDeclared };
  if (rule >= 0) {
    // A drawn header may have heavier bars than the rows.
    const names = leading[rule - 1]
      .flatMap((name) => name.replace(/^[┃║]|[┃║]$/g, '').split(/[┃║]/))
      .map((name) => name.trim());
    return { ...common, heldLines: rule + 1, names, width: names.length, above: [] };
  }

  const rowsIn = (piece: Lines, isLast: boolean): Records | Refusal => {
    const rows = tableRows(piece, piece.count, dialect, !isLast);
    return isDrawn && !isRefusal(rows) ? withoutRules(piece, rows) : rows;
  };
  const upper = linesAbove(block);
  const above = upper ? leadingRows(upper, lineRecords(0, upper.count), cells.over(upper.text)) : [];

  const { held, names, width } = findHeader(leading);
  const outer = above.length > 0 && names < 0 ? findHeader([...above, ...leading]).names : -1;
  const hasUnits =
    names >= 0 && held + 1 < leading.length && isRowOfUnits(leading[held], leading.slice(held + 1));
  const heldLines = held > 0 ? all.last[hasUnits ? held : held - 1] + 1 : 0;
  // A line of one cell, far above rows of several, names none of them.
  const upperNames = above[outer]?.length > 1 || width === 1 ? above[outer] : undefined;
  return { ...common, heldLines, names: leading[names] ?? upperNames, width, above, rowsIn };
}

/** Text after a Markdown table is no part of it; rows after an empty line are, unless they start another. */
export function markdownEnd(lines: Lines, rule: number, count: number): number {
  const nextRule = markdownRule(lines, rule + 1, count);
  // Only a rule below an empty line and a header starts another table; others part the rows of this one.
  const limit =
    nextRule > 1 &&
    (lines.isBlank(nextRule - 2) ||
      (/^[\s|:-]*$/.test(lines.slice(nextRule)) && !lines.slice(nextRule - 2).includes('|')))
      ? nextRule - 1
      : count;
  let end = rule + 1;
  for (let line = end; line < limit; line++) {
    if (/[|│┃║]/.test(lines.slice(line))) end = line + 1;
    else if (!lines.isBlank(line) && !isRule(lines.slice(line))) break;
  }
  return end;
}

export function leadingRows(lines: Lines, rows: Records, cells: Cells): string[][] {
  return Array.from(rows.first.subarray(0, SAMPLE_ROWS), (first, row) =>
    contentsOf(cells, lines.start(first), lines.end(rows.last[row])),
  );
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
