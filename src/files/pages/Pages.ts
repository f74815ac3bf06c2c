import { hasIndented } from '../../engine/shapes/readingsOf';
import { isDense, someRecords } from '../../engine/shapes/Records';
import type { Piece, PieceReader } from '../../engine/shapes/Shape';
import { firstWhere } from '../../engine/text/firstWhere';
import type { Lines } from '../../engine/text/Lines';
import { laterPassage } from '../../engine/text/Passage';
import { grouped, quoted } from '../../engine/wording';
import type { Limits } from '../Limits';
import { accepted, Refused } from '../Refused';
import type { FileText } from '../text/FileText';
import { recordTooLarge } from '../text/sampleOf';
import type { Layout } from './Layout';
import { Segments } from './Segments';

/** A stretch of a file that starts and ends between records. */
interface Entry {
  from: number;
  to: number;
  firstLine: number;
  firstRecord: number;
  count: number;
  readPiece: PieceReader;
}

export interface Page extends Piece {
  lines: Lines;
  firstRecord: number;
}

/** A page shows that the sample missed what decides the shape. */
export class Unlike extends Error {
  constructor(readonly lines: string) {
    super();
  }
}

/** The records of a file, a page at a time. The first walk cuts the pages, and measures the records. */
export class Pages {
  /** Until the first walk is over, as many as there may be. */
  count: number;
  readonly segments: Segments;
  private readonly entries: Entry[] = [];
  private isCut = false;
  private last: Page | undefined;

  /** With `watchesIndents`, the first indented line throws `Unlike`. */
  constructor(
    private readonly file: FileText,
    private readonly layout: Layout,
    private readonly limits: Limits,
    private readonly watchesIndents: boolean,
    private readonly advance: (bytes: number) => void,
  ) {
    this.count = Math.min(file.lineCount, limits.records);
    this.segments = new Segments(Math.min(file.lineCount, 3 * limits.records));
    // Where each line of the sample is a record, the count of lines is reason enough.
    if (isDense(layout.shape.records) && file.lineCount > limits.records + layout.block.lines.count)
      throw this.tooMany();
  }

  /** Visits the pages that have a wanted record, or all. */
  walk(visit: (page: Page) => void, isWanted?: (record: number) => boolean): void {
    if (!this.isCut) return this.cut(visit);
    for (const entry of this.entries) {
      const end = entry.firstRecord + entry.count;
      let record = entry.firstRecord;
      while (isWanted && record < end && !isWanted(record)) record++;
      if (record < end) visit(this.load(entry));
    }
  }

  pageOf(record: number): Page {
    const { entries, last } = this;
    if (last && record >= last.firstRecord && record < last.firstRecord + last.records.first.length)
      return last;
    return this.load(
      entries[firstWhere(0, entries.length, (at) => entries[at].firstRecord + entries[at].count > record)],
    );
  }

  private load({ from, to, firstLine, firstRecord, readPiece }: Entry): Page {
    const { lines } = laterPassage(this.layout.block.passage, this.file.between(from, to).text, firstLine);
    return (this.last = { ...accepted(readPiece(lines, true)), lines, firstRecord });
  }

  private cut(visit: (page: Page) => void): void {
    const { file, layout, limits } = this;
    let { from, firstLine, readPiece } = layout;
    let firstRecord = 0;
    for (let size = limits.page; from < layout.to;) {
      const stretch = file.linesFrom(from, size, layout.to);
      const passage = stretch && laterPassage(layout.block.passage, stretch.text, firstLine);
      const isLast = stretch?.to === layout.to;
      const piece = passage && accepted(readPiece(passage.lines, isLast));
      // The last record may go on below, so it is left for the next page.
      const kept = !piece
        ? 0
        : isLast
          ? passage.lines.count
          : (piece.records.first.at(-1) ?? passage.lines.count);
      if (!stretch || !passage || !piece || kept === 0) {
        const known = stretch ? stretch.to - from : 0;
        if (known > limits.record) throw recordTooLarge(file, firstLine, limits);
        if (size - known > limits.record)
          throw recordTooLarge(file, firstLine + (passage?.lines.count ?? 0), limits);
        size *= 2;
        continue;
      }
      const { lines, raw } = passage;
      if (this.watchesIndents && hasIndented(lines, 0, kept)) throw new Unlike(stretch.text);
      const records = isLast ? piece.records : someRecords(piece.records, 0, -1);
      const count = records.first.length;
      if (firstRecord + count > limits.records) throw this.tooMany();
      const starts = file.byteStarts(stretch, raw);
      const lengthOf = (line: number, record: number): number =>
        starts[records.last[record] + 1] - starts[line];
      const long =
        starts[kept] > limits.record
          ? records.first.find((line, record) => lengthOf(line, record) > limits.record)
          : undefined;
      if (long !== undefined) throw recordTooLarge(file, firstLine + long, limits);
      this.segments.add(records, starts, kept);
      this.entries.push({ from, to: from + starts[kept], firstLine, firstRecord, count, readPiece });
      visit({ ...piece, records, lines, firstRecord });
      this.advance(starts[kept]);
      from += starts[kept];
      firstLine += kept;
      firstRecord += count;
      readPiece = piece.readNext ?? readPiece;
      size = limits.page;
    }
    this.count = firstRecord;
    this.isCut = true;
  }

  private tooMany(): Refused {
    return new Refused({
      refused: 'tooLarge',
      message: `There are more than ${grouped(this.limits.records)} records in ${quoted(this.file.source.name)}; split it first.`,
    });
  }
}
