import { isRefusal, type Refusal } from '../../Result';
import { type Block, MOST_HEADER_LINES } from '../../text/Block';
import { Lines } from '../../text/Lines';
import { quoted, shortened } from '../../wording';
import type { Records } from '../Records';
import { Cells, type Dialect } from './Cells';
import { detectDialect, headerRule, markdownRule } from './detectDialect';
import { findHeader } from './headerRows';
import { tableRows } from './tableRows';

/** The header is told from the data by this many rows; more would not change the picture. */
const SAMPLE_ROWS = 500;

export interface Table {
  dialect: Dialect;
  rows: Records;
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
export function readTable(block: Block, lines: Lines, count: number, delimiter: string): Table | Refusal {
  const dialect = detectDialect(lines, count, block.format, delimiter);
  const rule = dialect.markdown ? headerRule(lines, count) : -1;
  const endLine = rule >= 0 ? markdownEnd(lines, rule, count) : count;
  const rows = tableRows(lines, endLine, dialect);
  if (isRefusal(rows)) return rows;
  const leading = leadingRows(lines, rows, dialect);
  const common = { dialect, rows, endLine, leading };
  if (rule >= 0) {
    return {
      ...common,
      heldLines: rule + 1,
      names: leading[rule - 1],
      width: leading[rule - 1].length,
      above: [],
    };
  }

  const above = block.above ? rowsAbove(block.above, dialect) : [];
  const isBlankSeparated = dialect.delimiter === ' ';
  const { held, names, width } = findHeader(leading, isBlankSeparated);
  const outer =
    above.length > 0 && names < 0 ? findHeader([...above, ...leading], isBlankSeparated).names : -1;
  const heldLines = held > 0 ? rows.last[held - 1] + 1 : 0;
  return { ...common, heldLines, names: leading[names] ?? above[outer], width, above };
}

/** Text after a Markdown table is no part of it; rows after an empty line are, unless they start another. */
function markdownEnd(lines: Lines, rule: number, count: number): number {
  const nextRule = markdownRule(lines, rule + 1, count);
  const limit = nextRule < 0 ? count : nextRule - 1;
  let end = rule + 1;
  for (let line = end; line < limit; line++) {
    if (lines.slice(line).includes('|')) end = line + 1;
    else if (!lines.isBlank(line)) break;
  }
  return end;
}

function leadingRows(lines: Lines, rows: Records, dialect: Dialect): string[][] {
  const cells = new Cells(lines.text, dialect);
  return Array.from(rows.first.subarray(0, SAMPLE_ROWS), (first, row) =>
    cells.contents(lines.start(first), lines.end(rows.last[row])).map((cell) => cell.slice(0, 200)),
  );
}

function rowsAbove(text: string, dialect: Dialect): string[][] {
  const lines = new Lines(text);
  const cells = new Cells(text, dialect);
  return Array.from({ length: lines.count }, (_, line) => cells.contents(lines.start(line), lines.end(line)));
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

  // The name itself is the best evidence of a header that its shape did not give away.
  const holdsName = (row: string[]): boolean => columnIn(row) > 0 && (row.length > 1 || table.width === 1);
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
