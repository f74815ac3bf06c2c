import type { Edit } from '../rewrite/buildEdit';
import { Lines } from '../text/Lines';

/** A line of a draft. */
export interface Row {
  text: string;
  /** The line of the given text that it came from. */
  origin: number;
}

/** A text while its regions are sorted one by one. Each line knows where it came from. */
export class Draft {
  rows: Row[];
  private readonly given: string[];
  private readonly ends: string[];
  private readonly byteOrderMark: string;
  /** Which of the given lines lie in a stretch that was replaced. */
  private readonly touched: Uint8Array;

  constructor(text: string) {
    this.byteOrderMark = text.startsWith('\ufeff') ? '\ufeff' : '';
    this.given = text.slice(this.byteOrderMark.length).split(/\r?\n/);
    this.ends = [...(text.match(/\r?\n/g) ?? []), ''];
    this.rows = this.given.map((line, origin) => ({ text: line, origin }));
    this.touched = new Uint8Array(this.given.length);
  }

  lines(): Lines {
    return new Lines(textOf(this.rows));
  }

  /** Where one of the given lines is now; -1 if it was removed. */
  lineOf(origin: number): number {
    return this.rows[origin]?.origin === origin
      ? origin
      : this.rows.findIndex((row) => row.origin === origin);
  }

  replace(first: number, last: number, rows: Row[]): void {
    const old = this.rows.slice(first, last + 1);
    const isSame = (a: Row | undefined, b: Row | undefined): boolean =>
      a?.origin === b?.origin && a?.text === b?.text;
    let [from, fromEnd] = [0, 1];
    // One line is always left to replace, so that removed lines take their line breaks along.
    while (from < rows.length - 1 && isSame(old[from], rows[from])) from++;
    while (from + fromEnd < rows.length && isSame(old.at(-fromEnd), rows.at(-fromEnd))) fromEnd++;
    for (let at = from; at <= old.length - fromEnd; at++) this.touched[old[at].origin] = 1;
    this.rows = this.rows.slice(0, first).concat(rows, this.rows.slice(last + 1));
  }

  /** The edits that turn the given text into this one, and its text. Line ends stay in their places. */
  result(): { text: string; edits: Edit[] } {
    const { given, ends, rows, touched } = this;
    const edits: Edit[] = [];
    let text = this.byteOrderMark;
    for (let [line, row] = [0, 0]; line < given.length; line++) {
      if (!touched[line]) {
        text += rows[row++].text + ends[line];
        continue;
      }
      const firstLine = line;
      while (touched[line + 1]) line++;
      let own = '';
      for (let place = firstLine; row < rows.length && touched[rows[row].origin]; place++)
        own += (place > firstLine ? ends[place - 1] : '') + rows[row++].text;
      edits.push({ firstLine, lastLine: line, text: own });
      text += own + ends[line];
    }
    return { text, edits };
  }
}

export function textOf(rows: Row[]): string {
  return rows.map(({ text }) => text).join('\n');
}
