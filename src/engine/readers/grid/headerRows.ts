/** Tells a table's titles and header row from its data, by the shapes of their cells. */
import { commonest } from '../../text/commonest';
import { isMissing } from '../../text/marks';
import { isSeries, isUnitName, isUsualName, isYear, VALUE_WEIGHT } from '../lines/columnNames';

type Row = string[];
type Shape = 'empty' | 'value' | 'tagged' | 'text';

export interface Header {
  /** How many leading rows stay on top. */
  held: number;
  /** The row of column names, else -1. */
  names: number;
  /** The usual number of cells in a row. */
  width: number;
}

const MOST_TITLE_ROWS = 20;
const LETTER = /\p{L}/u;
/** Names such as `2031 sales` and `95th`, which start as a value does. */
const NUMBERED_NAME = /^(?:(?:19|20)\d\d[ _-]?\p{L}|\d+(?:st|nd|rd|th)\b|\d+\p{L}?[-_]\p{L}{3})/u;

export function findHeader(rows: Row[]): Header {
  const width =
    commonest(
      rows.filter(isFilled).map((row) => row.length),
      (a, b) => b - a,
    ).item ?? 1;
  let names = -1;
  for (let at = 0; at < Math.min(rows.length, MOST_TITLE_ROWS); at++) {
    if (isTitle(rows[at], width)) continue;
    const isAfterData = names >= 0 || rows.slice(0, at).some((row) => !isTitle(row, width));
    const isHeader =
      vote(rows, at) > 0 &&
      (!isAfterData || ((names === at - 1 || isTitle(rows[at - 1], width)) && isAllNames(rows[at], width)));
    if (isHeader) names = at;
    // A title with a delimiter in it, or lines such as `Exported,2031-05-02`, may come first.
    const gap = rows.slice(at + 1, at + 6).findIndex((row) => !isFilled(row));
    const mayBePreamble = rows[at].length < width || (isHeader ? gap === 0 : gap >= 0);
    if (!mayBePreamble) break;
  }
  if (names >= 0) return { held: names + 1, names, width };
  const isBare = (row: Row): boolean =>
    !isFilled(row) ||
    (row.length === 1 && width > 1 && shapeOf(row[0]) !== 'value') ||
    row[0].startsWith('##');
  return {
    held: Math.max(
      0,
      rows.findIndex((row) => !isBare(row)),
    ),
    names,
    width,
  };
}

/** Whether a row below the header has a unit, or more of the name, over each column of values. */
export function isRowOfUnits(row: Row, below: Row[]): boolean {
  const over = row.filter(
    (cell, column) =>
      cell !== '' &&
      2 * below.filter((other) => shapeOf(other[column] ?? '') === 'value').length > below.length,
  );
  const areWords =
    over.length > 1 &&
    new Set(over).size > 1 &&
    over.every((cell) => shapeOf(cell) === 'text') &&
    row[0] === '';
  return over.length > 0 && (areWords || over.every(isUnitName));
}

/** Where only the text says that it is a table, a cell with this many digits is no name. */
export function isTooNumeric(name: string): boolean {
  return /\d\D+\d|\d{5}/.test(name) || (shapeOf(name) === 'value' && !isYear(name));
}

function isFilled(row: Row): boolean {
  return row.some((cell) => cell !== '');
}

function isAllNames(row: Row, width: number): boolean {
  return row.filter(Boolean).length >= width && row.every((cell) => shapeOf(cell) !== 'value');
}

function isTitle(row: Row, width: number): boolean {
  const filled = row.filter((cell) => cell !== '').length;
  if (filled === 0 || /^"?sep=/i.test(row[0])) return true;
  // A label over a group of columns leaves the corner empty.
  if (row[0] === '') return width > 2 && filled === 1 && row.every((cell) => shapeOf(cell) !== 'value');
  return width > 1 && shapeOf(row[0]) !== 'value' && (filled === 1 || 2 * filled < width);
}

function shapeOf(cell: string): Shape {
  if (!/\p{Nd}/u.test(cell)) return isMissing(cell) ? 'empty' : 'text';
  return /^[^\p{L}\p{Nd}]*\p{Nd}/u.test(cell) && !NUMBERED_NAME.test(cell) ? 'value' : 'tagged';
}

/** Above 0 if the row's cells are unlike the values below them, below 0 if they are alike, which weighs more. */
function vote(rows: Row[], at: number): number {
  const below = rows.slice(at + 1);
  let score = 0;
  const doubtful: number[] = [];
  for (const [column, cell] of rows[at].slice(0, 100).entries()) {
    const cells = below.flatMap((row) => row[column] ?? []);
    const usual = commonest(
      cells.map(shapeOf).filter((shape) => shape !== 'empty'),
      (a, b) => (a > b ? -1 : 1),
    ).item;
    const shape = shapeOf(cell);
    if (shape === 'empty' || usual === undefined || usual === 'text') continue;
    // A year, or `100m` above plain numbers, may as well be a name as a value.
    const odd = [isYear, (text: string): boolean => LETTER.test(text)].find(
      (has) => shape === 'value' && has(cell) && !cells.some((other) => /\d/.test(other) && has(other)),
    );
    if (odd) doubtful.push(Number(cell));
    else if (shape === 'text' || (shape === 'tagged' && usual === 'value')) score++;
    else score -= VALUE_WEIGHT;
  }
  const hasUsualName = rows[at].some(isUsualName);
  // Among words alone, nothing but its wording gives a header away.
  const namesWords = score === 0 && at === 0 && hasUsualName && isAllNames(rows[at], 2);
  return namesWords || (doubtful.length > 0 && (isSeries(doubtful) || hasUsualName)) ? score + 1 : score;
}

/** Whether a cell starts with a value, and is no name with digits. */
export function startsAsValue(cell: string): boolean {
  return shapeOf(cell) === 'value' || (shapeOf(cell) === 'tagged' && /^\S{0,12}\s?\S{0,3}\d/.test(cell));
}

/** Whether a row has values where the rows below it have them. */
export function isDataRow(row: Row, below: Row[]): boolean {
  return vote([row, ...below], 0) < 0;
}
