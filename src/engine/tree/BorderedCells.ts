import { BACKSLASH, isBlank, skipBlanks, trimBlanks } from '../text/chars';
import { type Cells, countCells } from './Cells';

/** The cells of rows between borders: the bars of Markdown and of a terminal, or LaTeX's `&`. A backslash escapes one. */
export class BorderedCells implements Cells {
  readonly delimiter: string;
  start = 0;
  end = 0;
  outerEnd = 0;
  private at = 0;
  private to = 0;

  constructor(
    readonly text: string,
    private readonly bars: string,
  ) {
    this.delimiter = bars[0];
  }

  open(from: number, to: number): void {
    const { text, delimiter } = this;
    let start = from;
    // A quotation's marks and the outer borders belong to no cell.
    while (start < to && (isBlank(text.charCodeAt(start)) || text[start] === '>')) start++;
    const end = trimBlanks(text, start, to);
    const isLatex = delimiter === '&';
    this.at = !isLatex && start < end && this.isBarAt(start) ? start + 1 : from;
    const rowEnd = isLatex ? text.slice(start, end).lastIndexOf('\\\\') : -1;
    this.to =
      rowEnd >= 0 ? start + rowEnd : !isLatex && end > this.at && this.isBarAt(end - 1) ? end - 1 : to;
  }

  next(): boolean {
    const { text, to } = this;
    if (this.at > to) return false;
    let end = this.at;
    while (end < to && !this.isBarAt(end)) end++;
    this.start = skipBlanks(text, this.at, end);
    this.end = trimBlanks(text, this.start, end);
    this.outerEnd = end;
    this.at = end + 1;
    return true;
  }

  seek(from: number, to: number, column: number): boolean {
    let left = column > 0 ? column : countCells(this, from, to) + column + 1;
    if (left < 1) return false;
    for (this.open(from, to); left > 0; left--) if (!this.next()) return false;
    return true;
  }

  content(): string {
    return this.text.slice(this.start, this.end).replaceAll(`\\${this.delimiter}`, this.delimiter);
  }

  over(text: string): Cells {
    return new BorderedCells(text, this.bars);
  }

  private isBarAt(at: number): boolean {
    return this.bars.includes(this.text[at]) && this.text.charCodeAt(at - 1) !== BACKSLASH;
  }
}
