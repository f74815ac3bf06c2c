import type { BatchRequest, KeyBatch } from '../../engine/keys/KeyBatch';
import { readBatch } from '../../engine/keys/KeyReader';
import type { Place, Watch } from '../../engine/keys/Locator';
import { placeKey } from '../../engine/keys/placeKey';
import type { KeyOptions } from '../../engine/options/Options';
import { isRefusal } from '../../engine/Result';
import { laterPassage } from '../../engine/text/Passage';
import type { PieceReader } from '../../engine/tree/List';
import type { Records } from '../../engine/tree/Records';
import { Refused } from '../Refused';
import { type CutPage, cutPages, type PageStart, Unlike } from './cutPages';
import { PagedTexts } from './PagedTexts';
import type { Page, Pages, Paging } from './Paging';
import { type PackedSegments, Segments } from './Segments';

/** A key as it was asked of `placeKey`, which each thread calls for itself. */
export interface KeyOrigin {
  wanted: KeyOptions;
  isFirst: boolean;
}

export interface KeyRequest extends KeyOrigin, BatchRequest {
  key: KeyOptions;
}

export interface ChunkTask {
  kind: 'chunk';
  index: number;
  /** Where it starts, if that is known. Else it is guessed, and the leader checks the guess. */
  from?: number;
  /** The line that it starts on, or an earlier one. */
  firstLine: number;
  /** Whether its records are still to be measured. */
  measures: boolean;
  request?: KeyRequest;
}

export interface PageSummary {
  size: number;
  lineCount: number;
  count: number;
  checksum: number;
}

/** The records that start within about `limits.chunk` bytes of a file. */
export interface Chunk {
  from: number;
  to: number;
  measured?: { pages: PageSummary[]; segments: PackedSegments };
  keys?: KeyBatch;
}

/** A guess at a chunk's start looks at this share of a page first. */
const PROBE_SHARE = 1 / 16;
/** A chunk whose start is a guess is given up at a record of this many chunks, as its quotes may be misread. */
const MOST_GUESSED_RECORD = 4;

/** Reads any chunk of a file without those before it. */
export class ChunkReader {
  readonly count: number;
  /** What the file's first page leaves for reading the later ones. */
  readonly laterReader: PieceReader;
  private placed: { origin: string; place: Place } | undefined;

  constructor(
    private readonly paging: Paging,
    private readonly watch: Watch,
  ) {
    const { layout, limits } = paging;
    const { from, to, firstLine, readPiece } = layout;
    this.count = Math.ceil((to - from) / limits.chunk);
    const pages = cutPages({ ...paging, watchesIndents: false }, { from, firstLine, readPiece }, from + 1);
    this.laterReader = pages[0].page.readNext ?? readPiece;
  }

  /** Nothing if a guessed start led nowhere. What is refused then is refused again from the true start. */
  read(task: ChunkTask): Chunk | undefined {
    let cut;
    try {
      cut = this.cut(task);
    } catch (error) {
      if (task.from === undefined && (error instanceof Refused || error instanceof Unlike)) return undefined;
      throw error;
    }
    if (!cut) return undefined;
    const { from, pages } = cut;
    const to = pages.reduce((end, { starts, lineCount }) => end + starts[lineCount], from);
    const { request } = task;
    return {
      from,
      to,
      measured: task.measures ? measure(pages) : undefined,
      keys:
        request &&
        readBatch(new PagedTexts(inMemory(pages), this.placeOf(request), request.key, this.watch), request),
    };
  }

  /** The pages are the same from a known start as from a right guess. */
  cut({
    index,
    from,
    firstLine,
  }: Pick<ChunkTask, 'index' | 'from' | 'firstLine'>): { from: number; pages: CutPage[] } | undefined {
    const { paging } = this;
    const { limits } = paging;
    const guess = this.guessStart(index);
    const start = from === undefined || from === guess?.from ? guess : { from, readPiece: this.laterReader };
    if (!start) return undefined;
    const until = this.guessStart(index + 1)?.from ?? this.nominalStart(index + 1);
    const record =
      from === undefined ? Math.min(limits.record, MOST_GUESSED_RECORD * limits.chunk) : limits.record;
    const pages = cutPages({ ...paging, limits: { ...limits, record } }, { ...start, firstLine }, until);
    return { from: start.from, pages };
  }

  private nominalStart(index: number): number {
    const { layout, limits } = this.paging;
    return Math.min(layout.to, layout.from + index * limits.chunk);
  }

  /** Lines from the middle of a record may be misread, but the last of several records is nearly always a true one. */
  private guessStart(index: number): Omit<PageStart, 'firstLine'> | undefined {
    const { file, layout, limits } = this.paging;
    const near = this.nominalStart(index);
    if (index === 0 || near === layout.to) return { from: near, readPiece: layout.readPiece };
    for (let size = Math.ceil(PROBE_SHARE * limits.page); size <= limits.chunk; size *= 4) {
      const stretch = file.linesAfter(near, size, layout.to);
      if (!stretch) continue;
      const { lines, raw } = laterPassage(layout.block.passage, stretch.text, layout.firstLine + 1);
      const piece = this.laterReader(lines, false);
      if (isRefusal(piece)) return undefined;
      const { first } = piece.records;
      if (first.length < 3) continue;
      const from = stretch.from + file.byteStarts(stretch, raw)[first[first.length - 1]];
      return { from, readPiece: piece.readNext ?? this.laterReader };
    }
    return undefined;
  }

  private placeOf({ wanted, isFirst }: KeyOrigin): Place {
    const { block, list } = this.paging.layout;
    const origin = JSON.stringify([wanted, isFirst]);
    if (this.placed?.origin !== origin)
      this.placed = { origin, place: placeKey(block, list, wanted, isFirst).place };
    return this.placed.place;
  }
}

/** Tells whether a page, read again, has the records that it had. */
export function checksumOf({ first, last }: Records): number {
  let sum = first.length;
  for (let record = 0; record < first.length; record++)
    sum = (Math.imul(sum, 31) + first[record] + (last[record] << 12)) | 0;
  return sum;
}

function measure(cuts: CutPage[]): Chunk['measured'] {
  const segments = new Segments(cuts.reduce((sum, { lineCount }) => sum + lineCount, 0));
  const pages = cuts.map(({ page: { records }, starts, lineCount }) => {
    segments.add(records, starts, lineCount);
    return { size: starts[lineCount], lineCount, count: records.first.length, checksum: checksumOf(records) };
  });
  return { pages, segments: segments.packed() };
}

function inMemory(cuts: CutPage[]): Pages {
  const pages = cuts.map(({ page }) => page);
  return {
    count: pages.reduce((sum, { records }) => sum + records.first.length, 0),
    walk: (visit) => pages.forEach((page) => visit(page)),
    pageOf: (record) => pages.findLast(({ firstRecord }) => firstRecord <= record) as Page,
  };
}
