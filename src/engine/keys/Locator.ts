import { compilePattern } from '../options/compilePattern';
import { type KeyOptions, readsWholeText } from '../options/Options';
import type { Lines } from '../text/Lines';
import type { TextReader } from '../text/TextReader';
import { ALIGNED, type Cells, hasDelimiter } from '../tree/Cells';
import type { FieldFinder } from '../tree/fields/FieldFinder';
import { meaningOf } from '../tree/fields/literals';
import type { OwnKey } from '../tree/List';
import { isDense, type Records } from '../tree/Records';
import { isNull, readingNames } from './bareName';
import type { KeyTexts, RecordReader } from './KeyTexts';
import { eachCell, eachLine } from './plainLoops';

/** Told when a user's pattern is at work, so that one that never returns can be noticed. */
export interface Watch {
  /** Called before each match. */
  tick(line: number): void;
  rest(): void;
}

export const UNWATCHED: Watch = { tick: () => undefined, rest: () => undefined };

export interface Place {
  lines: Lines;
  records: Records;
  /** Set in a table. */
  cells?: Cells;
  /** From 1, or negative from the right. */
  column?: number;
  field?: FieldFinder;
  /** Where the shape has the key; a pattern looks at the whole record instead. */
  ownKey?: OwnKey;
  /** The key text of each record as two offsets, where the user's selections say it. */
  spans?: Uint32Array;
  /** Find where a group stands even if the same text comes earlier in the match. */
  exact?: boolean;
  /** A key of text is a name, which quotes, markup and a comment may stand round. */
  hasDressedNames?: boolean;
  /** The lines are the items of one document line. */
  isOneLine?: boolean;
}

/** A function called for each stretch is compiled sooner, and for good, than one long loop. */
const STRETCH = 1024;
const SAMPLE_LENGTH = 320;

/** Finds the key texts of a record: by its selection, or by column, field and then pattern. */
export class Locator implements KeyTexts {
  readonly count: number;
  readonly isCell: boolean;
  readonly numbers: Uint32Array | undefined;
  // Those of `place`, whose own layout differs from key to key, which makes reading it slow.
  private readonly lines: Lines;
  private readonly records: Records;
  private readonly column: number;
  private readonly ownKey: OwnKey | undefined;
  private readonly regex: RegExp | undefined;
  /** Each record is one line, and all of it the key text. */
  readonly isWholeLines: boolean;
  /** Set where the key text is one cell of each row, as it stands. */
  private readonly plainCells: Cells | undefined;
  /** Without a column, each cell is read apart so that a delimiter is never part of a number. */
  private readonly clipping: Cells | undefined;

  constructor(
    readonly place: Place,
    readonly key: KeyOptions,
    private readonly watch: Watch,
  ) {
    const { cells, column, field, ownKey, spans, records } = place;
    this.lines = place.lines;
    this.records = records;
    this.column = column ?? 0;
    this.ownKey = spans ? undefined : ownKey;
    this.count = records.first.length;
    this.numbers = records.first[this.count - 1] === this.count - 1 ? records.first : undefined;
    const isParted = cells !== undefined && hasDelimiter(cells);
    this.clipping = column === undefined && !field && !readsWholeText(key) && isParted ? cells : undefined;
    this.isCell = (isParted || (cells?.delimiter === ALIGNED && column !== undefined)) && !field;
    const withIndices = place.exact || this.clipping !== undefined;
    this.regex = key.pattern
      ? (compilePattern(key.pattern, key.ignoreCase, withIndices) as RegExp)
      : undefined;
    this.isWholeLines = !this.regex && !cells && !spans && !field && !ownKey && isDense(records);
    this.plainCells =
      column !== undefined &&
      records.areRows &&
      !this.regex &&
      !spans &&
      !field &&
      !ownKey &&
      key.type !== 'length'
        ? cells
        : undefined;
  }

  lineOf(record: number): number {
    return this.lines.firstLine + (this.place.isOneLine ? 0 : this.headOf(record));
  }

  /** The one of `place.lines` on which a record starts. */
  headOf(record: number): number {
    return (this.records.heads ?? this.records.first)[record];
  }

  textOf(record: number): string {
    const { lines, records } = this.place;
    const start = lines.contentStart(this.headOf(record));
    return lines.text.slice(start, Math.min(lines.end(records.last[record]), start + SAMPLE_LENGTH));
  }

  /** The same, finding a group where it stands even if the same text comes earlier in the match. */
  exactly(): Locator {
    return new Locator({ ...this.place, exact: true }, this.key, this.watch);
  }

  with(change: Partial<KeyOptions>): Locator {
    return new Locator(this.place, { ...this.key, ...change }, this.watch);
  }

  /** The reader is told numbers from `base` on. */
  each(given: RecordReader, isWanted?: (record: number) => boolean, base: number = 0): void {
    const names = this.readerFor(given);
    const reader =
      names === given
        ? given
        : { ...names, startRecord: (record: number): void => given.startRecord(record) };
    for (let from = 0; from < this.count; from += STRETCH) {
      const to = Math.min(this.count, from + STRETCH);
      if (this.isWholeLines && !isWanted)
        eachLine(this.lines, this.records.first[from], base + from, to - from, reader);
      else if (this.plainCells && !isWanted)
        eachCell(this.lines, this.records, this.plainCells, this.column, base, from, to, reader);
      else this.eachOf(reader, isWanted, base, from, to);
    }
    this.rest();
  }

  private eachOf(
    reader: RecordReader,
    isWanted: ((record: number) => boolean) | undefined,
    base: number,
    from: number,
    to: number,
  ): void {
    for (let record = from; record < to; record++) {
      if (isWanted && !isWanted(base + record)) continue;
      reader.startRecord(base + record);
      this.locate(record, reader);
    }
  }

  private readerFor(reader: TextReader): TextReader {
    if (!reader.wantsName || !this.place.hasDressedNames) return reader;
    return readingNames(reader, this.lines);
  }

  locate(record: number, given: TextReader): boolean {
    const { ownKey, lines, records } = this;
    const reader = this.readerFor(given);
    return ownKey
      ? ownKey.locate(lines, this.headOf(record), records.last[record], reader)
      : this.search(record, reader);
  }

  private search(record: number, reader: TextReader): boolean {
    const { lines, records, spans, field, column } = this.place;
    if (spans) return reader.readText(lines.text, spans[2 * record], spans[2 * record + 1]);

    const head = (records.heads ?? records.first)[record];
    const last = records.last[record];
    if (records.areRows || (field && column === undefined))
      return this.inRow(head, lines.start(head), lines.end(last), reader);
    for (let line = head; line <= last; line++) {
      if (this.inRow(line, lines.start(line), lines.end(line), reader)) return true;
    }
    // Only a pattern can mean the comments above an item.
    for (let line = records.first[record]; line < head && this.regex; line++) {
      if (this.inRow(line, lines.start(line), lines.end(line), reader)) return true;
    }
    return false;
  }

  rest(): void {
    if (this.regex) this.watch.rest();
  }

  private inRow(line: number, rowFrom: number, rowTo: number, reader: TextReader): boolean {
    const { lines, cells, column, field } = this.place;
    let { text } = lines;
    let from = rowFrom;
    let to = rowTo;
    if (cells && column !== undefined) {
      if (!cells.seek(from, to, column)) return false;
      from = cells.start;
      to = cells.end;
      const content = this.regex || field || this.key.type === 'length' ? cells.content() : undefined;
      if (content !== undefined && content.length !== to - from)
        [text, from, to] = [content, 0, content.length];
    }
    if (field) {
      if (!field.find(text, from, to)) return false;
      from = field.start;
      to = field.end;
      if (reader.wantsName && isNull(text, from, to)) return false;
      // A pattern sees the text as it is written.
      const meaning = this.regex ? undefined : meaningOf(text, from, to, field.style.syntax);
      if (meaning !== undefined) return reader.readText(meaning, 0, meaning.length);
    }
    if (this.regex) return this.inMatch(line, text, from, to, reader);
    return this.clipping
      ? this.inCells(this.clipping, from, to, from, to, reader)
      : reader.readText(text, from, to);
  }

  private inMatch(line: number, text: string, from: number, to: number, reader: TextReader): boolean {
    this.watch.tick(this.lines.firstLine + (this.place.isOneLine ? 0 : line));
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
      ? this.inCells(this.clipping, from, to, start, end, reader)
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
