import type { KeyBatch, TakeBatch } from '../../engine/keys/KeyBatch';
import { isRefusal } from '../../engine/Result';
import type { ShareOut } from '../../engine/sort/ByteRanking';
import { splitRuns } from '../../engine/sort/Runs';
import { firstWhere } from '../../engine/text/firstWhere';
import { laterPassage } from '../../engine/text/Passage';
import type { PieceReader } from '../../engine/tree/List';
import { isDense } from '../../engine/tree/Records';
import { grouped, quoted } from '../../engine/wording';
import { changedMeanwhile } from '../Disk';
import type { FileWork } from '../FileWork';
import { MemoryBudget } from '../MemoryBudget';
import { Refused } from '../Refused';
import {
  checksumOf,
  type Chunk,
  ChunkReader,
  type ChunkTask,
  type KeyRequest,
  type PageSummary,
} from './ChunkReader';
import type { Page, Pages, Paging } from './Paging';
import { Segments } from './Segments';

interface Position {
  from: number;
  firstLine: number;
  firstRecord: number;
}

interface Entry extends Position, PageSummary {
  chunk: number;
  readPiece: PieceReader;
}

/** Where the pages of a file are. The first pass over its chunks finds them, and measures the records. */
export class PageIndex implements Pages {
  /** Until the first pass is over, as many as there may be. */
  count: number;
  readonly segments: Segments;
  private readonly reader: ChunkReader;
  private readonly entries: Entry[] = [];
  /** Where each chunk starts that has been measured, and the one after them. */
  private readonly starts: Position[];
  private readonly budget: MemoryBudget;
  private last: Page | undefined;

  constructor(
    private readonly paging: Paging,
    private readonly work: FileWork,
  ) {
    const { file, layout, limits } = paging;
    const { records } = layout.list;
    const sampleLines = layout.block.lines.count;
    // Where each line of the sample is a record, the count of lines is reason enough.
    if (isDense(records) && file.lineCount > limits.records + sampleLines) throw this.tooMany();
    this.budget = new MemoryBudget(work);
    this.budget.expectRecords((file.lineCount * records.first.length) / sampleLines);
    this.count = Math.min(file.lineCount, limits.records);
    this.segments = new Segments(Math.min(file.lineCount, 3 * limits.records));
    this.reader = new ChunkReader(paging, work.watch);
    this.starts = [{ from: layout.from, firstLine: layout.firstLine, firstRecord: 0 }];
  }

  /** Has the team rank texts, if it is more than this thread. */
  get shareOut(): ShareOut | undefined {
    const { team } = this.work;
    return team.size > 1 ? (tasks, take): void => team.run(tasks, splitRuns, take) : undefined;
  }

  /** Has the team read one key of all records. Refuses as soon as the chunks so far show that memory will not do. */
  readKeys(request: KeyRequest, take: TakeBatch): void {
    this.budget.startKey();
    this.readChunks(request, ({ keys }, index) => {
      const more = this.reader.count - 1 - index;
      this.budget.expectRecords(this.starts[index + 1].firstRecord);
      this.budget.noteChunk(take(keys as KeyBatch, this.starts[index].firstRecord, more), more);
    });
  }

  walk(visit: (page: Page) => void, isWanted?: (record: number) => boolean): void {
    if (this.starts.length <= this.reader.count) this.readChunks(undefined, () => undefined);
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

  private readChunks(request: KeyRequest | undefined, take: (chunk: Chunk, index: number) => void): void {
    const { reader, starts } = this;
    const measures = starts.length <= reader.count;
    const taskAt = (index: number): ChunkTask => {
      const { firstLine } = starts[Math.min(index, starts.length - 1)];
      return {
        kind: 'chunk',
        index,
        from: measures ? undefined : starts[index].from,
        firstLine,
        measures,
        request,
      };
    };
    function* tasks(): Iterator<ChunkTask> {
      for (let index = 0; index < reader.count; index++) yield taskAt(index);
    }
    this.work.team.run(
      tasks(),
      (task) => reader.read(task),
      (guessed, index) => {
        // A chunk counts only if it starts where the one before it ended.
        const { from } = starts[index];
        const chunk = guessed?.from === from ? guessed : (reader.read({ ...taskAt(index), from }) as Chunk);
        if (chunk.measured) this.add(chunk.measured, index);
        take(chunk, index);
      },
    );
    this.count = starts[reader.count].firstRecord;
  }

  private add({ pages, segments }: NonNullable<Chunk['measured']>, chunk: number): void {
    const { layout, limits } = this.paging;
    let { from, firstLine, firstRecord } = this.starts[chunk];
    for (const page of pages) {
      const readPiece = from === layout.from ? layout.readPiece : this.reader.laterReader;
      this.entries.push({ ...page, from, firstLine, firstRecord, chunk, readPiece });
      from += page.size;
      firstLine += page.lineCount;
      firstRecord += page.count;
    }
    if (firstRecord > limits.records) throw this.tooMany();
    this.segments.append(segments);
    this.work.advance(from - this.starts[chunk].from);
    this.starts.push({ from, firstLine, firstRecord });
  }

  /** A page's own reader may be in another thread. Where the usual one finds other records, its chunk is cut again. */
  private load(entry: Entry): Page {
    const { file, layout } = this.paging;
    const { from, size, firstLine, firstRecord, chunk } = entry;
    const { lines } = laterPassage(layout.block.passage, file.between(from, from + size).text, firstLine);
    const piece = entry.readPiece(lines, true);
    if (!isRefusal(piece) && checksumOf(piece.records) === entry.checksum)
      return (this.last = { ...piece, lines, firstRecord });
    const own = this.reader
      .cut({ index: chunk, ...this.starts[chunk] })
      ?.pages.find((cut) => cut.from === from);
    if (!own) throw new Refused(changedMeanwhile(file.source.name));
    entry.readPiece = own.readPiece;
    return (this.last = { ...own.page, firstRecord });
  }

  private tooMany(): Refused {
    const { file, limits } = this.paging;
    return new Refused({
      refused: 'tooLarge',
      message: `There are more than ${grouped(limits.records)} records in ${quoted(file.source.name)}; split it first.`,
    });
  }
}
