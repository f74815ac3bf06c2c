/** The output of commands: a header over columns that are found by position. */
import { phrasesOf, type Word, wordsOf } from '../../profile/words';
import { type Block, linesAbove } from '../../text/Block';
import { isComment } from '../../text/codeLines';
import type { Lines } from '../../text/Lines';
import { isRule } from '../../text/marks';
import { spread } from '../../text/spread';
import { lineRecords } from '../Records';
import { AlignedCells, type Column, keepsColumns } from './AlignedCells';
import { columnsOf, namesOf } from './alignedColumns';
import { type Cells, contentsOf } from './Cells';
import { isRowOfUnits, isTooNumeric } from './headerRows';
import { endOfRows } from './rules';
import type { Table } from './Table';
import { withoutRules } from './tableRows';
import { titleLines } from './titleLines';

const MOST_TITLES = 12;
const AMOUNT = /^[^\p{L}\d]{0,2}\d[\d.,:/-]*\p{L}{0,3}%?$/u;
const PLACEHOLDER = /^(?:\W*|n\/?a|none|<\w+>|null|nan|unknown|unlimited)$/i;

const SENTENCE = /(?: \S+){4}| \p{Ll}+ \p{Ll}+[.!?,]$/u;

interface Attempt {
  line: number;
  columns: Column[];
  heads: Word[];
  fit: number;
}

/** With `isForced`, also rows with neither a header nor a title. */
export function alignedTable(block: Block, count: number, isForced: boolean): Table | undefined {
  const { lines } = block;
  const endLine = endOfRows(lines, count);
  const own = headerIn(lines, endLine, lines, true);
  const above = own ? undefined : linesAbove(block);
  const header = own ?? (above && headerIn(above, above.count, lines, false));
  const titles = header ? 0 : titleLines(lines, endLine);
  if (!header && !isForced && titles === 0) return undefined;
  const columns = header?.columns ?? columnsOf([], sampleRows(lines, titles, endLine)).columns;
  const cells = new AlignedCells(lines.text, columns);
  const names = header?.heads.map(({ from, to }) => (above ?? lines).text.slice(from, to));
  const heldLines = own ? heldBelow(lines, own.line, endLine, cells) : titles;
  const rows = withoutRules(lines, lineRecords(0, endLine));
  return {
    cells,
    rows,
    rowsIn: (piece) => withoutRules(piece, lineRecords(0, piece.count)),
    heldLines,
    endLine,
    names,
    width: columns.length,
    leading: [],
    above: [],
    isDeclared: false,
  };
}

function sampleRows(lines: Lines, from: number, to: number): Word[][] {
  return spread(from, to, 200)
    .filter((line) => !lines.isBlank(line) && !isRule(lines.slice(line)))
    .map((line) => wordsOf(lines.text, lines.start(line), lines.end(line)));
}

/** The line of `top` that heads the rows of `body` best. */
function headerIn(top: Lines, count: number, body: Lines, isOwn: boolean): Attempt | undefined {
  let best: Attempt | undefined;
  for (let line = 0; line < Math.min(count - (isOwn ? 1 : 0), MOST_TITLES); line++) {
    const text = top.slice(line);
    if (text.length > 2000 || !/\p{L}/u.test(text) || /[=;{}]|[.,]$/.test(text.trimEnd())) continue;
    const words = wordsOf(top.text, top.start(line), top.end(line));
    const isUnderlined = line + 1 < count && isRule(top.slice(line + 1));
    const spell = ({ from, to }: Word): string => top.text.slice(from, to);
    // A comment that is not set in columns is prose, unless the rows follow it at once.
    const isFollowed = line + 1 < count && !top.isBlank(line + 1) && !isComment(top, line + 1);
    if (isComment(top, line) && !/\S {2}|\t/.test(text) && !isFollowed && !isUnderlined) continue;
    // The header of sar and its kin starts with the time of day, as its rows do.
    const isTimed = /^\d\d:\d\d:\d\d\s/.test(text);
    if (
      words.length < 2 ||
      (!isUnderlined &&
        words.slice(Number(isTimed)).some((word) => AMOUNT.test(spell(word)) || isTooNumeric(spell(word))))
    )
      continue;

    if (!isUnderlined && 2 * words.filter((word) => /\d/.test(spell(word))).length >= words.length) continue;
    const rows = sampleRows(body, isOwn ? line + 1 : 0, isOwn ? count : body.filledCount());
    const names = namesOf(body.text, words, rows);
    const { columns, heads } = columnsOf(names, rows);
    if (names.length < 2 || names.some((name) => SENTENCE.test(spell(name)))) continue;
    if (isTimed && !areFigures(body, rows)) continue;
    const isNumeric = (row: Word[]): boolean =>
      row.some(({ from, to }) => /^\W{0,2}\d/.test(body.text.slice(from, to)));
    const isTold = isUnderlined || !/\p{Ll}/u.test(text) || 2 * rows.filter(isNumeric).length > rows.length;
    const isPadded =
      /\S {2}|\t/.test(text) || 2 * rows.filter((row) => phrasesOf(row).length > 1).length > rows.length;
    const fit = fitOf(rows, columns);
    const isFirst = !isOwn || isUnderlined || !isData(top, line, body, rows, columns);
    if (
      isTold &&
      isPadded &&
      isFirst &&
      fit >= 0.7 &&
      (!best || (fit >= best.fit && columns.length > best.columns.length) || fit > best.fit + 0.15)
    )
      best = { line, columns, heads, fit };
  }
  return best;
}

/** Whether most words of nearly every row are amounts, which those of a log are not. */
function areFigures({ text }: Lines, rows: Word[][]): boolean {
  const isOfFigures = (row: Word[]): boolean =>
    row.length > 4 &&
    2 * row.slice(1).filter(({ from, to }) => AMOUNT.test(text.slice(from, to))).length >= row.length;
  return rows.filter(isOfFigures).length >= 0.8 * rows.length;
}

/** A row with placeholders where the others have numbers is data; so is one that starts as they all do. */
function isData(top: Lines, line: number, body: Lines, rows: Word[][], columns: Column[]): boolean {
  const names = contentsOf(new AlignedCells(top.text, columns), top.start(line), top.end(line));
  const cells = new AlignedCells(body.text, columns);
  const below = rows
    .slice(0, 50)
    .map((row) => contentsOf(cells, body.text.lastIndexOf('\n', row[0].from) + 1, row[row.length - 1].to));
  const share = (test: (cell: string) => boolean, column: number): number =>
    below.filter((row) => test(row[column])).length / below.length;
  const numeric = names.filter((_, column) => share((cell) => /^\W{0,2}\d/.test(cell), column) > 0.5);
  const repeats = names.some(
    (name, column) => name !== '' && !AMOUNT.test(name) && share((cell) => cell === name, column) > 0.5,
  );
  return (
    repeats || (numeric.length > 0 && numeric.every((name) => PLACEHOLDER.test(name) && !/[%#]/.test(name)))
  );
}

/** From 0 to 1: how well rows keep to the columns. */
function fitOf(rows: Word[][], columns: Column[]): number {
  const scores = rows.map((row) => {
    if (keepsColumns(row, columns)) return row.length > 1 ? 1 : 0.5;
    if (row.length === columns.length || phrasesOf(row).length === columns.length) return 0.8;
    const crossed = columns.filter(
      ({ start }) => start > 0 && row.some(({ left, right }) => left < start && right > start),
    );
    return Math.max(0, 0.9 - crossed.length / columns.length - (columns.length < 4 ? 0.3 : 0));
  });
  return scores.reduce((sum, score) => sum + score, 0) / Math.max(1, rows.length);
}

/** The header's lines go on through a rule, and through a second row of names or units. */
function heldBelow(lines: Lines, header: number, to: number, cells: Cells): number {
  const rowAt = (line: number): string[] => contentsOf(cells, lines.start(line), lines.end(line));
  let held = header + 1;
  if (
    held + 1 < to &&
    !isRule(lines.slice(held)) &&
    isRowOfUnits(rowAt(held), spread(held + 1, to, 20).map(rowAt))
  )
    held++;
  return held < to && isRule(lines.slice(held)) ? held + 1 : held;
}
