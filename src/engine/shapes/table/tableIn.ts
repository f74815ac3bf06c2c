/** Decides whether a block is a table, and of which kind. */
import type { Options } from '../../options/Options';
import { keysOf } from '../../options/optionTable';
import { isRefusal, type Refusal } from '../../Result';
import { type Block, MOST_HEADER_LINES } from '../../text/Block';
import { isDelimited } from '../../text/Format';
import type { Lines } from '../../text/Lines';
import { isRule } from '../../text/marks';
import { alignedTable } from './alignedTable';
import { ALIGNED } from './Cells';
import { detectDialect } from './detectDialect';
import { isTooNumeric } from './headerRows';
import { headerRule } from './rules';
import { findColumn, readTable, type Table } from './Table';

export function asksForColumns(options: Options): boolean {
  return keysOf(options).some(({ column, delimiter }) => column !== null || delimiter !== 'auto');
}

/** Reads the first `count` lines. Answers nothing where they are no table and the options ask for no column. */
export function tableIn(block: Block, count: number, options: Options): Table | Refusal | undefined {
  const keys = keysOf(options);
  const given = keys.find(({ delimiter }) => delimiter !== 'auto')?.delimiter ?? 'auto';
  const isDeclared = isDelimited(block.passage.format) || isMarkdownTable(block.lines, count);
  let table;
  if (given === ALIGNED) table = alignedTable(block, count, true);
  else if (isDeclared || asksForColumns(options)) {
    table = readTable(block, count, given, isDeclared);
    if (
      !isRefusal(table) &&
      !isDeclared &&
      (table.cells.delimiter === ' ' || (given === 'auto' && !isRegular(table)))
    ) {
      // A column number counts fields as ever; the header and the names go by position.
      const aligned = alignedTable(block, count, false);
      if (aligned) table = { ...aligned, numbered: table.cells, leading: table.leading, above: table.above };
    }
  } else if (options.pattern !== '') {
    const aligned = alignedTable(block, count, false);
    if (aligned && aligned.width > 2) table = aligned;
  } else if (options.field === '') table = undeclaredTable(block, count);
  if (!table || isRefusal(table)) return table;

  for (const { column } of keys) {
    const named = typeof column === 'string' ? findColumn(table, column) : undefined;
    if (isRefusal(named)) return named;
    table.heldLines = Math.max(table.heldLines, named?.heldLines ?? 0);
  }
  return table;
}

/** A table that nothing but its own text gives away. Its top is tried first, as most text is no table. */
function undeclaredTable(block: Block, count: number): Table | undefined {
  const top = Math.min(count, MOST_HEADER_LINES);
  const { delimiter } = detectDialect(block.lines, top, 'text', 'auto');
  const table = delimiter === ' ' ? undefined : readTable(block, count, delimiter, false);
  if (!table || isRefusal(table) || !isRegular(table)) return alignedTable(block, count, false);
  const cells = table.leading.flat();
  const isCode = table.leading.some(
    (row) => /^[[({]/.test(row[0]) || (/[=(]/.test(row[0]) && row.at(-1) === ''),
  );
  if (isCode) return undefined;
  if (table.names)
    return table.names.some((name) => isTooNumeric(name) || /^v\d/.test(name)) ? undefined : table;
  const isTight = !block.lines.slice(0, top - 1).includes(`${delimiter} `);
  return delimiter === '\t' || (table.width > 2 && isTight && cells.some((cell) => /^\p{L}+$/u.test(cell)))
    ? table
    : undefined;
}

/** Nearly all rows have as many cells as the header. */
function isRegular({ leading, width, names }: Table): boolean {
  const rows = leading.filter((row) => row.some(Boolean) && !isRule(row.join(' ')));
  const alike = rows.filter(({ length }) => length === width).length;
  return (
    width > 1 && (names ? names.length === width && alike >= 0.8 * (rows.length - 1) : alike === rows.length)
  );
}

function isMarkdownTable(lines: Lines, count: number): boolean {
  const sample = Math.min(count, MOST_HEADER_LINES);
  if (sample === 0 || !/[|│┃║+┌├┏┡╔╠╭]/.test(lines.slice(0, sample - 1))) return false;
  let [rows, rules] = [0, 0];
  for (let line = 0; line < sample; line++) {
    const text = lines.slice(line);
    if (lines.isBlank(line) || /[|│┃║]/.test(text)) rows++;
    else if (/^\s*(?:\+[-=]|[┌├┏┡╔╠╭])/.test(text)) rows += rules++ < 2 ? 1 : 0;
  }
  return 2 * rows > sample && (rules > 0 || headerRule(lines, count) >= 0);
}
