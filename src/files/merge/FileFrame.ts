import { listOf, wholeBlock } from '../../engine/choose/listOf';
import { UNWATCHED } from '../../engine/keys/Locator';
import type { Options } from '../../engine/options/Options';
import { NO_KEY } from '../../engine/options/optionTable';
import { orderBlock } from '../../engine/orderBlock';
import { placeOfStamps } from '../../engine/readers/log/stamps';
import { isRefusal } from '../../engine/Result';
import type { Block } from '../../engine/text/Block';
import { type Format, isDelimited } from '../../engine/text/Format';
import type { Lines } from '../../engine/text/Lines';
import { hasDelimiter } from '../../engine/tree/Cells';
import { type List, wouldBreak } from '../../engine/tree/List';
import { quoted } from '../../engine/wording';
import type { Limits } from '../Limits';
import { Refused } from '../Refused';
import type { FileText } from '../text/FileText';
import { countOf, type FileSample, sampleOf } from '../text/sampleOf';
import type { Section } from './joinSections';

/** So many of the first records say what stands between two. */
const SAMPLE_RECORDS = 20;
const MOST_BLOCK_LINES = 40;

/** What stands above, between and below the records of one file, read without the other files. */
export class FileFrame {
  readonly name: string;
  /** How many lines are above the first record, and how many below the last, down to the last filled line. */
  above = 0;
  below = 0;
  readonly recordCount: number = 0;
  /** The lines that part each record from the next, if there always are some. */
  readonly gap: string | undefined;
  /** Only such lines show where a record or a group ends, as in subtitles. */
  needsGap: boolean = false;
  /** All of a short file in which some lines have a value and some none, as in a single paragraph. */
  readonly loneBlock: string | undefined;
  /** Where a log has its time stamps. */
  readonly stamps: string | undefined;
  readonly delimiter: string | undefined;
  private readonly sample: FileSample;
  private readonly lines: Lines;
  /** The first line of the sample's end that is also the file's. */
  private readonly tailStart: number;

  constructor(
    readonly file: FileText,
    format: Format,
    options: Options,
    limits: Limits,
  ) {
    this.name = quoted(file.source.name);
    this.sample = sampleOf(file, options, limits);
    const block = wholeBlock({ text: this.sample.text, firstLine: 0, format }, options);
    const lines = (this.lines = block.raw);
    this.tailStart = lines.count - countOf('\n', this.sample.tail.text) - 1;
    const list = flatListOf(block, options, this.name);
    if (!list) return;

    const { records, table } = list;
    this.stamps = list.ownKey?.isName ? placeOfStamps(block.lines, 0, lines.count, true) : undefined;
    this.delimiter =
      table && table.width > 1 && hasDelimiter(table.cells) ? table.cells.delimiter : undefined;
    const { titles = 0, hasKeyless = false } = table || this.stamps ? {} : plainReading(block, list, options);
    if (hasKeyless && file.lineCount <= MOST_BLOCK_LINES) this.loneBlock = this.topText(lines.filledCount());
    const headLines = countOf('\n', this.sample.head.text) + 1;
    this.above = Math.min(headLines, records.first[titles] ?? lines.filledCount());
    const end = (records.last.at(-1) ?? Infinity) + 1;
    this.below = end < this.tailStart ? 0 : Math.max(0, lines.filledCount() - end);
    this.recordCount = records.first.length - titles;
    this.gap = gapOf(lines, list, titles);
    this.needsGap =
      list.hasLabelledLines === true || (Boolean(options.eachGroup) && Boolean(records.groups?.at(-1)));
  }

  /** The text of the first lines. */
  topText(count: number): string {
    return count > 0 && count <= this.lines.count ? this.lines.slice(0, count - 1) : '';
  }

  /** The text of the last lines, down to the last filled one. */
  bottomText(count: number): string {
    const end = this.lines.filledCount();
    return count > 0 && count <= end - this.above ? this.lines.slice(end - count, end - 1) : '';
  }

  /** The file in four parts. `ending` has its last, blank lines. */
  sections(): Record<'top' | 'body' | 'bottom' | 'ending', Section> {
    const { file, lines, sample, above } = this;
    const skipped = file.lineCount - lines.count;
    const fromEnd = (line: number): [number, number] =>
      line + skipped <= above
        ? [above, file.positionOf(sample.head, above)]
        : [line + skipped, file.positionOf(sample.tail, line - this.tailStart)];
    const filled = Math.max(lines.filledCount(), this.tailStart);
    const cuts = [
      [0, 0],
      [above, file.positionOf(sample.head, above)],
      fromEnd(filled - this.below),
      fromEnd(filled),
      [file.lineCount, file.size],
    ];
    const [top, body, bottom, ending] = cuts.slice(1).map(([end, to], at): Section => {
      const [line, from] = cuts[at];
      return { source: file.source, from, to, line, count: end - line };
    });
    return { top, body, bottom, ending };
  }
}

/** Nothing where the engine refuses the lines; it then says why of the merged text. */
function flatListOf(block: Block, options: Options, name: string): List | undefined {
  const { format } = block.passage;
  const isData =
    options.record === 'auto' && format !== 'text' && format !== 'markdown' && !isDelimited(format);
  const list = isData ? undefined : listOf(block, options);
  if (isRefusal(list)) return undefined;
  if (list && !list.isEnclosed) return list;
  throw new Refused(
    wouldBreak(
      0,
      `${name} is one document of items or sections, which joining it to another would break; sort the files one by one.`,
    ),
  );
}

/** Lines in which a pattern finds no key may be data, so only those without any value are titles. */
function plainReading(block: Block, list: List, options: Options): { titles?: number; hasKeyless?: boolean } {
  const plain = orderBlock(block, { ...options, ...NO_KEY, thenBy: [] }, UNWATCHED, list);
  if (!('titles' in plain)) return {};
  return { titles: plain.titles, hasKeyless: plain.keys[0].forms.includes(0, plain.titles) };
}

function gapOf(lines: Lines, { records: { first, last } }: List, from: number): string | undefined {
  const end = Math.min(first.length, from + SAMPLE_RECORDS);
  for (let record = from + 1; record < end; record++)
    if (first[record] === last[record - 1] + 1) return undefined;
  const gap = end > from + 1 ? lines.slice(last[from] + 1, first[from + 1] - 1) : undefined;
  return gap === undefined || hasWords(gap) ? undefined : gap;
}

/** Blank lines, rules and borders have none. */
export function hasWords(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}
