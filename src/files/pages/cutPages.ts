import { firstWhere } from '../../engine/text/firstWhere';
import { laterPassage } from '../../engine/text/Passage';
import type { PieceReader } from '../../engine/tree/List';
import { someRecords } from '../../engine/tree/Records';
import { accepted } from '../Refused';
import { recordTooLarge } from '../text/sampleOf';
import type { Page, Paging } from './Paging';

/** A page shows that the sample missed what decides the shape. */
export class Unlike extends Error {
  constructor(readonly lines: string) {
    super();
  }
}

/** The start of a record, and the reader for the text from there on. */
export interface PageStart {
  from: number;
  firstLine: number;
  readPiece: PieceReader;
}

export interface CutPage extends PageStart {
  page: Page;
  lineCount: number;
  /** Where each line starts in the page's bytes, and where one more would. */
  starts: Uint32Array;
}

/** The pages from `start` up to the first record that starts at or after `until`. Their records count from 0. */
export function cutPages(paging: Paging, start: PageStart, until: number): CutPage[] {
  const pages: CutPage[] = [];
  let firstRecord = 0;
  for (let next = start; next.from < until;) {
    const cut = cutPage(paging, next, until, firstRecord);
    const { page, lineCount, starts } = cut;
    pages.push(cut);
    firstRecord += page.records.first.length;
    next = {
      from: next.from + starts[lineCount],
      firstLine: next.firstLine + lineCount,
      readPiece: page.readNext ?? next.readPiece,
    };
  }
  return pages;
}

function cutPage(paging: Paging, start: PageStart, until: number, firstRecord: number): CutPage {
  const { file, layout, limits } = paging;
  const { from, firstLine, readPiece } = start;
  for (let size = limits.page; ; size *= 2) {
    const stretch = file.linesFrom(from, size, layout.to);
    const passage = stretch && laterPassage(layout.block.passage, stretch.text, firstLine);
    const isLast = stretch?.to === layout.to;
    const piece = passage && accepted(readPiece(passage.lines, isLast));
    // The last record may go on below, so it is left for the next page.
    if (!stretch || !passage || !piece || (!isLast && piece.records.first.at(-1) === 0)) {
      const known = stretch ? stretch.to - from : 0;
      if (known > limits.record) throw recordTooLarge(file, firstLine, limits);
      if (size - known > limits.record)
        throw recordTooLarge(file, firstLine + (passage?.lines.count ?? 0), limits);
      continue;
    }
    const { lines, raw } = passage;
    const { first, last } = piece.records;
    const starts = file.byteStarts(stretch, raw);
    const whole = isLast ? first.length : Math.max(0, first.length - 1);
    const count = firstWhere(0, whole, (record) => from + starts[first[record]] >= until);
    const lineCount = count < first.length ? first[count] : lines.count;
    if (paging.watchesIndents && lines.hasIndented(0, lineCount)) throw new Unlike(stretch.text);
    const records = someRecords(piece.records, 0, count);
    const isLong = (line: number, record: number): boolean =>
      starts[last[record] + 1] - starts[line] > limits.record;
    const long = starts[lineCount] > limits.record ? records.first.find(isLong) : undefined;
    if (long !== undefined) throw recordTooLarge(file, firstLine + long, limits);
    return { ...start, page: { ...piece, records, lines, firstRecord }, lineCount, starts };
  }
}
