/** Decides whether a block is a table, and of which kind. */
import type { Options } from '../../options/Options';
import { keysOf } from '../../options/optionTable';
import { CLOSE_FIT } from '../../profile/RowModel';
import { isRefusal, type Refusal } from '../../Result';
import { type Block, MOST_HEADER_LINES } from '../../text/Block';
import { isDelimited } from '../../text/Format';
import { isRule } from '../../text/marks';
import { ALIGNED } from '../../tree/Cells';
import { findColumn, type Table } from '../../tree/Table';
import type { Body } from '../lines/bodyOf';
import { placeOfStamps } from '../log/stamps';
import { blankTable, isAlignedTable } from './blankTable';
import { delimitedTable } from './delimitedTable';
import { detectDialect } from './detectDialect';
import { gridsIn } from './findGrids';
import { gridTable } from './gridTable';
import { isTooNumeric } from './headerRows';

export function asksForColumns(options: Options): boolean {
  return keysOf(options).some(({ column, delimiter }) => column !== null || delimiter !== 'auto');
}

/** Answers nothing where the lines are no table and the options ask for no column. */
export function tableIn(block: Block, options: Options, body: () => Body): Table | Refusal | undefined {
  const table = anyTable(block, options, body);
  if (!table || isRefusal(table)) return table;
  for (const { column } of keysOf(options)) {
    const named = typeof column === 'string' ? findColumn(table, column) : undefined;
    if (isRefusal(named)) return named;
    table.heldLines = Math.max(table.heldLines, named?.heldLines ?? 0);
  }
  return table;
}

function anyTable(block: Block, options: Options, body: () => Body): Table | Refusal | undefined {
  const { lines, passage, offset } = block;
  const given = keysOf(options).find(({ delimiter }) => delimiter !== 'auto')?.delimiter ?? 'auto';

  if (given === ALIGNED) return { ...blankTable(block, body(), true), numbered: undefined };
  if (given === ' ') return byBlanks(block, body());
  if (isDelimited(passage.format)) return delimitedTable(block, given, true);
  const [grid] = gridsIn(passage.lines, { from: offset, to: offset + lines.count });
  const hasBars = grid && (given === 'auto' || grid.bars.includes(given));
  if (
    hasBars &&
    (passage.format === 'markdown' ||
      2 * (grid.to - grid.from) > lines.filledCount() ||
      placeOfStamps(lines, 0, lines.count, false) === undefined)
  )
    return gridTable(block, grid);
  return given === 'auto' ? detectedTable(block, options, body) : delimitedTable(block, given, false);
}

function byBlanks(block: Block, body: Body): Table {
  return blankTable(block, body, isAlignedTable(block, body));
}

/** Where neither the format nor the options name a delimiter. */
function detectedTable(block: Block, options: Options, body: () => Body): Table | Refusal | undefined {
  const { lines } = block;
  const count = lines.filledCount();
  const isAsked = asksForColumns(options);
  if (!isAsked && lines.text.startsWith('{"')) return undefined;
  const mayBeDelimited = isAsked || (options.pattern === '' && options.field === '');
  // Its top is tried first, as most text is no table.
  const top = isAsked ? count : Math.min(count, MOST_HEADER_LINES);
  const delimiter = mayBeDelimited ? detectDialect(lines, top, 'text', 'auto').delimiter : ' ';
  const table = delimiter === ' ' ? undefined : delimitedTable(block, delimiter, false);
  if (table && !isRefusal(table) && isRegular(table))
    return isAsked || isData(block, table) ? table : undefined;
  const mayBeAligned =
    isAsked || (options.field === '' && (options.pattern === '' || body().frame.model.width > 2));
  if (mayBeAligned && isAlignedTable(block, body())) return byBlanks(block, body());
  return isAsked ? (table ?? byBlanks(block, body())) : undefined;
}

/** Code and prose have commas too. */
function isData({ lines }: Block, { leading, names, cells, width }: Table): boolean {
  const isCode = leading.some((row) => /^[[({]/.test(row[0]) || (/[=(]/.test(row[0]) && row.at(-1) === ''));
  if (isCode) return false;
  if (names) return !names.some((name) => isTooNumeric(name) || /^v\d/.test(name));
  const isTight = !lines
    .slice(0, Math.min(lines.count, MOST_HEADER_LINES) - 1)
    .includes(`${cells.delimiter} `);
  return (
    cells.delimiter === '\t' ||
    (width > 2 && isTight && leading.flat().some((cell) => /^\p{L}+$/u.test(cell)))
  );
}

/** Below the titles, nearly all rows have as many cells as the header; without one, all do. */
function isRegular({ leading, width, names, heldLines, endLine }: Table): boolean {
  const rows = leading.slice(heldLines, endLine).filter((row) => row.some(Boolean) && !isRule(row.join(' ')));
  const alike = rows.filter(({ length }) => length === width).length;
  return (
    width > 1 &&
    alike > 0 &&
    (names ? names.length === width && alike >= CLOSE_FIT * rows.length : alike === rows.length)
  );
}
