import { phrasesOf, type Word, wordsOf } from '../profile/words';
import { ALIGNED, type Cells } from './Cells';

/** A column by position. */
export interface Column {
  /** Words from this column of the screen on belong to it. */
  start: number;
  /** The edge that most of its cells share, where they do. */
  left?: number;
  right?: number;
}

/** The cells of rows whose columns are found by position. */
export class AlignedCells implements Cells {
  readonly delimiter = ALIGNED;
  start = 0;
  end = 0;
  outerEnd = 0;
  private cells: (Word | undefined)[] = [];
  private index = 0;

  constructor(
    readonly text: string,
    readonly columns: Column[],
  ) {}

  open(from: number, to: number): void {
    this.cells = cellsOf(wordsOf(this.text, from, to), this.columns);
    this.index = 0;
    this.end = this.outerEnd = from;
  }

  next(): boolean {
    if (this.index >= this.columns.length) return false;
    const cell = this.cells[this.index++];
    this.start = cell?.from ?? this.end;
    this.outerEnd = this.end = cell?.to ?? this.end;
    return true;
  }

  seek(from: number, to: number, column: number): boolean {
    this.open(from, to);
    this.index = column > 0 ? column - 1 : this.columns.length + column;
    return this.index >= 0 && this.next();
  }

  content(): string {
    return this.text.slice(this.start, this.end);
  }

  /** The cell of a row that an offset is in, or nearest to. */
  around(from: number, to: number, offset: number): { column: number; start: number; end: number } {
    this.open(from, to);
    const screen = wordsOf(`${this.text.slice(from, offset)}x`, 0, offset - from + 1).at(-1)?.right ?? 1;
    const touched = this.cells.findIndex((cell) => cell && cell.from <= offset && offset <= cell.to);
    const index = touched >= 0 ? touched : this.columns.findLastIndex(({ start }) => start < screen);
    const cell = this.cells[index];
    return { column: index + 1, start: cell?.from ?? offset, end: cell?.to ?? offset };
  }

  over(text: string): Cells {
    return new AlignedCells(text, this.columns);
  }
}

/** Whether no word of a row reaches from one column into the next. */
export function keepsColumns(words: Word[], columns: Column[]): boolean {
  let column = 0;
  return words.every(({ left, right }) => {
    while (columns[column + 1]?.start <= left) column++;
    return !(columns[column + 1]?.start < right);
  });
}

function cellsOf(words: Word[], columns: Column[]): (Word | undefined)[] {
  if (!keepsColumns(words, columns)) {
    // A long cell has pushed the rest right. Where the count fits, that settles it.
    const fitting = [phrasesOf(words), words].find(({ length }) => length === columns.length);
    if (fitting) return fitting;
  }
  const cells = new Array<Word | undefined>(columns.length);
  let [column, shift, isPushed] = [0, 0, false];
  const offsetFrom = ({ left, right }: Word, at: number): number =>
    columns[at].right !== undefined
      ? right - columns[at].right
      : left - (columns[at].left ?? columns[at].start + 1);
  for (const word of words) {
    if (isPushed || shift > 0) {
      // Tabs and spare room bring a row back into line.
      const home = columns.findIndex((_, at) => at > column && offsetFrom(word, at) === 0);
      if (isPushed) [column, shift] = [column + 1, Math.max(0, offsetFrom(word, column + 1))];
      else if (home === column + 1) [column, shift] = [home, 0];
    }
    while (columns[column + 1]?.start <= word.left - shift) column++;
    isPushed = columns[column + 1]?.start < word.right - shift;
    // A wide number reaches left, out of its own column.
    if (
      isPushed &&
      (columns[column + 1].right === word.right - shift ||
        (cells[column] && columns[column].right !== undefined))
    ) {
      column++;
      isPushed = columns[column + 1]?.start < word.right - shift;
    }
    const cell = cells[column];
    cells[column] = cell ? { ...cell, to: word.to, right: word.right } : word;
  }
  return cells;
}
