/** A cursor over the cells of one row at a time. Moving it makes no strings. */
export interface Cells {
  readonly text: string;
  /** One space stands for runs of blanks, and `ALIGNED` for columns by position. */
  readonly delimiter: string;
  /** The current cell, without its padding and its quotes. */
  readonly start: number;
  readonly end: number;
  /** Where its delimiter stands, or the row ends. */
  readonly outerEnd: number;
  open(from: number, to: number): void;
  next(): boolean;
  /** Goes to a row's cell: counted from 1, or from the right if negative. */
  seek(from: number, to: number, column: number): boolean;
  /** The current cell as its author meant it. */
  content(): string;
  /** The same columns in another text. */
  over(text: string): Cells;
}

export const ALIGNED = 'aligned';
const MOST_CONTENTS = 1000;

export function countCells(cells: Cells, from: number, to: number): number {
  let count = 0;
  for (cells.open(from, to); cells.next();) count++;
  return count;
}

/** The contents of a row's first cells. */
export function contentsOf(cells: Cells, from: number, to: number): string[] {
  const contents: string[] = [];
  for (cells.open(from, to); contents.length < MOST_CONTENTS && cells.next();)
    contents.push(cells.content().trim().slice(0, 200));
  return contents;
}

/** Whether something other than blanks parts the cells. */
export function hasDelimiter({ delimiter }: Cells): boolean {
  return delimiter !== ' ' && delimiter !== ALIGNED;
}
