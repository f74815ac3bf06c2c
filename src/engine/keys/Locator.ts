import { compilePattern } from '../options/compilePattern';
import type { KeyOptions } from '../options/Options';
import { isDense, type Records } from '../shapes/Records';
import type { Cells } from '../shapes/table/Cells';
import type { Lines } from '../text/Lines';

export interface TextReader {
  /** Looks for a value in a key text, and says whether it found one. */
  readText(text: string, from: number, to: number): boolean;
}

/** Told when a user's pattern is at work, so that one that never returns can be noticed. */
export interface Watch {
  /** Called before each match. */
  tick(line: number): void;
  rest(): void;
}

export interface Place {
  lines: Lines;
  records: Records;
  /** Set in a table. */
  cells?: Cells;
  /** From 1, or negative from the right. */
  column?: number;
  /** The key text of each record as two offsets, where the user's selections say it. */
  spans?: Uint32Array;
  /** Find where a group stands even if the same text comes earlier in the match. */
  exact?: boolean;
}

/** Finds the key texts of a record: by its selection, or by column and then pattern. */
export class Locator {
  readonly count: number;
  private readonly regex: RegExp | undefined;
  /** Each record is one line, and all of it the key text. */
  private readonly isWholeLines: boolean;
  /** Without a column, each cell is read apart so that a delimiter is never part of a number. */
  private readonly clipping: Cells | undefined;

  constructor(
    readonly place: Place,
    readonly key: KeyOptions,
    private readonly watch: Watch,
  ) {
    this.count = place.records.first.length;
    const clips = place.column === undefined && key.type !== 'sequence' && place.cells?.delimiter !== ' ';
    this.clipping = clips ? place.cells : undefined;
    const withIndices = place.exact || this.clipping !== undefined;
    this.regex = key.pattern
      ? (compilePattern(key.pattern, key.ignoreCase, withIndices) as RegExp)
      : undefined;
    this.isWholeLines = !this.regex && !place.cells && !place.spans && isDense(place.records);
  }

  /** The document line on which a record starts. */
  lineOf(record: number): number {
    return this.place.lines.firstLine + this.place.records.first[record];
  }

  /** Offers the reader the record's key texts until it finds a value. */
  locate(record: number, reader: TextReader): boolean {
    if (!this.isWholeLines) return this.search(record, reader);
    const { lines, records } = this.place;
    const line = records.first[record];
    return reader.readText(lines.text, lines.start(line), lines.end(line));
  }

  private search(record: number, reader: TextReader): boolean {
    const { lines, records, spans } = this.place;
    if (spans) return reader.readText(lines.text, spans[2 * record], spans[2 * record + 1]);
    const first = records.first[record];
    const last = records.last[record];
    if (first === last || records.areRows)
      return this.inRow(first, lines.start(first), lines.end(last), reader);
    for (let line = first; line <= last; line++) {
      if (this.inRow(line, lines.start(line), lines.end(line), reader)) return true;
    }
    return false;
  }

  /** Ends a run of calls to `locate`. */
  rest(): void {
    if (this.regex) this.watch.rest();
  }

  private inRow(line: number, from: number, to: number, reader: TextReader): boolean {
    const { lines, cells, column } = this.place;
    const { text } = lines;
    if (cells && column !== undefined) {
      if (!cells.seek(from, to, column)) return false;
      if (!this.regex) return reader.readText(text, cells.start, cells.end);
      const content = cells.content();
      return content.length === cells.end - cells.start
        ? this.inMatch(line, text, cells.start, cells.end, from, to, reader)
        : this.inMatch(line, content, 0, content.length, from, to, reader);
    }
    if (this.regex) return this.inMatch(line, text, from, to, from, to, reader);
    return this.clipping
      ? this.inCells(this.clipping, from, to, from, to, reader)
      : reader.readText(text, from, to);
  }

  private inMatch(
    line: number,
    text: string,
    from: number,
    to: number,
    rowFrom: number,
    rowTo: number,
    reader: TextReader,
  ): boolean {
    this.watch.tick(this.place.lines.firstLine + line);
    const subject = text.slice(from, to);
    const match = (this.regex as RegExp).exec(subject);
    if (!match) return false;
    const group = keyGroup(match);
    const found = group === 'key' ? match.groups?.key : match[group];
    if (found === undefined) return false;
    // Any place that holds the same text gives the same value, so a sort need not ask for indices.
    const indices = group === 'key' ? match.indices?.groups?.key : match.indices?.[group];
    const near = indices ? indices[0] : subject.indexOf(found, match.index);
    const start = from + (near >= 0 ? near : subject.indexOf(found));
    const end = start + found.length;
    return this.clipping
      ? this.inCells(this.clipping, rowFrom, rowTo, start, end, reader)
      : reader.readText(text, start, end);
  }

  private inCells(
    cells: Cells,
    rowFrom: number,
    rowTo: number,
    from: number,
    to: number,
    reader: TextReader,
  ): boolean {
    cells.open(rowFrom, rowTo);
    while (cells.next() && cells.start < to) {
      if (
        cells.end > from &&
        reader.readText(cells.text, Math.max(from, cells.start), Math.min(to, cells.end))
      )
        return true;
    }
    return false;
  }
}

/** The group named `key`, else the first that took part, else the whole match. */
export function keyGroup(match: RegExpExecArray): 'key' | number {
  if (match.groups && 'key' in match.groups) return 'key';
  for (let group = 1; group < match.length; group++) if (match[group] !== undefined) return group;
  return 0;
}

export const UNWATCHED: Watch = { tick: () => undefined, rest: () => undefined };
