import { isBlank, QUOTE, skipBlanks, SPACE, trimBlanks } from '../text/chars';
import { type Cells, countCells } from './Cells';

export interface Dialect {
  /** One space stands for runs of blanks. */
  delimiter: string;
  /** Quotes are ordinary characters. */
  isLiteral?: boolean;
}

export function hasQuoting({ delimiter, isLiteral }: Dialect): boolean {
  return !isLiteral && delimiter !== ' ' && !delimiter.includes('"');
}

/** The cells of rows that a delimiter or runs of blanks part. */
export class DelimitedCells implements Cells {
  readonly delimiter: string;
  start = 0;
  end = 0;
  outerEnd = 0;
  /** Set if it opens a quote that the row does not close. */
  unclosed = false;
  private quoted = false;
  private at = 0;
  private to = 0;
  private readonly code: number;
  private readonly quoting: boolean;
  private readonly canSkip: boolean;

  constructor(
    readonly text: string,
    private readonly dialect: Dialect,
  ) {
    this.delimiter = dialect.delimiter;
    this.code = dialect.delimiter.charCodeAt(0);
    this.quoting = hasQuoting(dialect);
    this.canSkip = this.quoting && dialect.delimiter.length === 1;
  }

  open(from: number, to: number): void {
    this.at = from;
    this.to = to;
  }

  next(): boolean {
    const { text, to, code } = this;
    if (this.delimiter === ' ') return this.nextWord();
    if (this.at > to) return false;
    let start = this.at;
    while (start < to && isBlank(text.charCodeAt(start)) && !this.isDelimiterAt(start)) start++;
    const opensQuote = this.quoting && start < to && text.charCodeAt(start) === QUOTE;
    const close = opensQuote ? closingQuote(text, start + 1, to) : start;
    this.unclosed = opensQuote && close === to;

    let end = close;
    while (end < to && !(text.charCodeAt(end) === code && this.isDelimiterAt(end))) end++;
    this.outerEnd = end;
    this.at = end + this.delimiter.length;
    end = trimBlanks(text, start, end);
    // Text after the closing quote makes the quotes part of the cell, as in `"5" nail`.
    this.quoted = opensQuote && end === close + 1;
    this.start = this.quoted ? skipBlanks(text, start + 1, close) : start;
    this.end = this.quoted ? trimBlanks(text, this.start, close) : end;
    return true;
  }

  seek(from: number, to: number, column: number): boolean {
    let left = column > 0 ? column : countCells(this, from, to) + 1 + column;
    if (left < 1) return false;
    if (this.canSkip && this.seekPlain(from, to, left)) return true;
    this.open(from, to);
    while (left > 0 && this.next()) left--;
    return left === 0;
  }

  content(): string {
    const raw = this.text.slice(this.start, this.end);

    return this.quoted ? raw.replaceAll('""', '"') : raw;
  }

  over(text: string): Cells {
    return new DelimitedCells(text, this.dialect);
  }

  /** Goes to a cell by the delimiters alone. Gives up at a quote, and in a row that is too short. */
  private seekPlain(from: number, to: number, column: number): boolean {
    const { text, code } = this;
    let left = column;
    let start = from;
    let end = from;
    for (; end < to; end++) {
      const found = text.charCodeAt(end);
      if (found === code) {
        if (left === 1) break;
        left--;
        start = end + 1;
      } else if (found === QUOTE) return false;
    }
    if (left > 1) return false;
    this.start = start = skipBlanks(text, start, end);
    this.end = trimBlanks(text, start, end);
    this.outerEnd = end;
    this.at = end + 1;
    this.to = to;
    this.quoted = this.unclosed = false;
    return true;
  }

  private nextWord(): boolean {
    const { text, to } = this;
    let end = (this.start = skipBlanks(text, this.at, to));
    while (end < to && (text.charCodeAt(end) > SPACE || !isBlank(text.charCodeAt(end)))) end++;
    this.at = this.end = this.outerEnd = end;
    return end > this.start;
  }

  private isDelimiterAt(at: number): boolean {
    const { text, delimiter } = this;
    if (text.charCodeAt(at) !== this.code) return false;

    return delimiter.length === 1 || (at + delimiter.length <= this.to && text.startsWith(delimiter, at));
  }
}

/** The first quote that is not doubled, else `to`. */
export function closingQuote(text: string, from: number, to: number): number {
  for (let at = from; at < to; at++) {
    if (text.charCodeAt(at) !== QUOTE) continue;
    if (at + 1 === to || text.charCodeAt(at + 1) !== QUOTE) return at;
    at++;
  }
  return to;
}
