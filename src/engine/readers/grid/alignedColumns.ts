/** Finds the columns of aligned rows, from the header's words and from where all rows are blank. */
import { phrasesOf, type Word } from '../../profile/words';
import { isDigit } from '../../text/chars';
import { spread } from '../../text/spread';
import type { Column } from '../../tree/AlignedCells';
import { firstValue, Kind } from '../../values/firstValue';
import { PLAIN_READING, Trait, Value } from '../../values/Value';
import { loneValue } from '../../values/valuesIn';

type Row = Word[];
export const WIDEST = 2000;
const value = new Value();

/** How many rows have a character in each column of the screen. */
export function inkOf(rows: Row[]): Uint16Array {
  const ink = new Uint16Array(WIDEST + 1);
  for (const row of rows)
    for (const { left, right } of row) for (let at = left; at < Math.min(right, WIDEST); at++) ink[at]++;
  return ink;
}

/** The stretches in which more than `noise` rows have characters. */
export function inkedRuns(ink: Uint16Array, noise: number): Word[] {
  const runs: Word[] = [];
  for (let at = 0; at < WIDEST; at++) {
    if (ink[at] <= noise) continue;
    const left = at;
    while (ink[at] > noise) at++;
    runs.push({ from: 0, to: 0, left, right: at });
  }
  return runs;
}

function under(row: Row, { left, right }: Word): Word[] {
  return row.filter((word) => word.right > left && word.left < right);
}

/** The share of the rows with something under a name that have it at the name's edge. */
function edgeShare(rows: Row[], name: Word, edge: 'left' | 'right'): number {
  const filled = rows.map((row) => under(row, name)).filter(({ length }) => length > 0);
  return (
    filled.filter((words) => words.some((word) => word[edge] === name[edge])).length /
    Math.max(1, filled.length)
  );
}

/** Joins the header's words into names: `CONTAINER ID` is one, and `%CPU %MEM` are two. */
export function namesOf(text: string, header: Row, rows: Row[]): Word[] {
  const apart = header.filter((word, at) => at > 0 && word.left - header[at - 1].right > 1);
  const isPadded =
    3 * apart.length >= header.length - 1 && apart.every((word) => edgeShare(rows, word, 'left') > 0.8);
  const ink = inkOf(rows);
  const isGutter = (from: number, to: number): boolean =>
    spread(from + 1, to).some((at) => ink[at - 1] + ink[at] === 0);
  const hasGutters =
    2 * apart.length >= header.length - 1 &&
    header.every((word, at) => !apart.includes(word) || isGutter(header[at - 1].right, word.left));
  const names: Word[] = [];
  header.forEach((word) => {
    const name = names.at(-1);
    if (name && word.left - name.right === 1 && !areTwo(name, word))
      Object.assign(name, { to: word.to, right: word.right });
    else names.push({ ...word });
  });
  return names;

  function areTwo(one: Word, other: Word): boolean {
    // Where gutters part the names, no cell reaches across the blank between two.
    if (
      hasGutters &&
      rows.some((row) => row.some(({ left, right }) => left < one.right && right > other.left))
    )
      return false;
    let [parted, filled] = [0, 0];
    for (const row of rows) {
      const own = under(row, other);
      const before = row.findLast(({ right }) => right <= one.right);
      const after = own.find(
        ({ left, right }) => left >= other.left && (left === other.left || right === other.right),
      );
      if (!before || before.right <= one.left) {
        if (own.length > 0 && own[0].left <= one.right) filled++;
        continue;
      }
      if (own.length > 0) filled++;
      if (own.length === 0 || own[0].left <= one.right) continue;
      if (areOneValue(text, before, own[0])) continue;
      const isCount = before.right === one.right && isDigit(text.charCodeAt(before.from));
      const isApart = own[0].left - before.right > 1;
      if (isPadded ? after && (isApart || isCount) : (after ?? isApart)) parted++;
    }
    // With nothing under the second word, only a row that has a word for each tells them apart.
    return filled > 0
      ? 5 * parted >= filled
      : rows.some(({ length }) => length === header.length) &&
          !isPadded &&
          rows.some((row) => under(row, one).length > 0);
  }
}

/** A column for each name, and for each stretch of text that has none. Without names, for each stretch. */
export function columnsOf(text: string, names: Word[], rows: Row[]): { columns: Column[]; heads: Word[] } {
  const ink = inkOf(rows);
  const runs = names.length > 0 ? inkedRuns(ink, 0) : unnamedColumns(text, ink, rows);
  const last = names.at(-1);
  const isUnnamed = (run: Word): boolean =>
    !last ||
    run.right < names[0].left - 1 ||
    (run.left > last.right + 1 &&
      ink[run.left - 2] === 0 &&
      edgeShare(rows, run, 'left') === 1 &&
      ink[run.left] > 1);
  const unnamed = runs.filter(isUnnamed);
  const heads = last
    ? [
        ...phrasesOf(unnamed.filter(({ left }) => left < last.left)),
        ...names,
        ...unnamed.filter(({ left }) => left > last.left).slice(0, 1),
      ]
    : unnamed;
  const columns = heads.map((head, at): Column => {
    const [left, right] = [edgeShare(rows, head, 'left'), edgeShare(rows, head, 'right')];
    const start = at === 0 ? 0 : gutterOf(ink, heads[at - 1].right, head.left, left > 0.5 && left >= right);
    return right > left && right > 0.2
      ? { start, right: head.right }
      : { start, left: left > 0.2 ? head.left : undefined };
  });
  return { columns, heads };
}

/** The emptiest place between two names: the last if the second column starts at its name, else in the widest gap. */
function gutterOf(ink: Uint16Array, from: number, to: number, takesLast: boolean): number {
  if (to > WIDEST) return to - 1;
  const least = Math.min(...ink.subarray(from, to));
  if (takesLast && ink[to - 1] === least) return to - 1;
  let best = { at: from, width: 0 };
  for (let at = from; at < to; at++) {
    const start = at;
    while (at < to && ink[at] === least) at++;
    if (at - start > best.width) best = { at: start, width: at - start };
  }
  return best.at;
}

/** Blanks within one value, as in `20 kB` and `2 days ago`, part nothing. */
function areOneValue(text: string, one: Word, other: Word): boolean {
  const isAmount = firstValue(text, one.from, other.to, PLAIN_READING, value) !== Kind.none;
  return (
    (isAmount &&
      value.start < one.to &&
      value.end === other.to &&
      !(value.traits & (Trait.weak | Trait.noYear))) ||
    text.startsWith('ago', other.from)
  );
}

/** Where wide gutters part the columns, a narrow one within a value or a name parts nothing. */
function unnamedColumns(text: string, ink: Uint16Array, rows: Row[]): Word[] {
  const runs = inkedRuns(ink, 0);
  if (phrasesOf(runs).length < 2) return inkedRuns(ink, Math.floor(rows.length / 10));
  const columns: Word[] = [];
  for (const run of runs) {
    const column = columns.at(-1);
    const areJoined = (row: Row): boolean => {
      const [[first], own] = [under(row, column as Word), under(row, run)];
      if (!first || own.length === 0) return own.length === 0;
      const end = row[row.length - 1].to;
      const isValue = loneValue(text, first.from, end, value, true) !== Kind.none && value.start < own[0].to;
      return isValue
        ? value.end > own[0].from && value.start < own[0].from + Number(first.to - first.from < 4)
        : 2 * phrasesOf(runs).length > runs.length;
    };
    if (column && run.left - column.right === 1 && 2 * rows.filter(areJoined).length > rows.length)
      column.right = run.right;
    else columns.push({ ...run });
  }
  return columns;
}
