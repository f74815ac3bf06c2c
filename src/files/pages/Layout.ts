import { listOf, wholeBlock } from '../../engine/choose/listOf';
import { UNWATCHED } from '../../engine/keys/Locator';
import type { RecordKeys } from '../../engine/keys/RecordKeys';
import type { Options } from '../../engine/options/Options';
import { NO_KEY } from '../../engine/options/optionTable';
import { titleCount } from '../../engine/order/titleCount';
import { orderBlock } from '../../engine/orderBlock';
import { rewriteBlock } from '../../engine/rewrite/rewriteBlock';
import type { Block } from '../../engine/text/Block';
import { firstWhere } from '../../engine/text/firstWhere';
import { type Format, isDelimited } from '../../engine/text/Format';
import { spread } from '../../engine/text/spread';
import type { List, PieceReader } from '../../engine/tree/List';
import { accepted } from '../Refused';
import type { FileText } from '../text/FileText';
import { countOf, type FileSample } from '../text/sampleOf';

/** What a sample says of a whole file. */
export interface Layout {
  /** The sample, as a block with its shape. */
  block: Block;
  list: List;
  readPiece: PieceReader;
  /** The bytes that hold the records, and the line that they start on. */
  from: number;
  to: number;
  firstLine: number;
  /** How many of the sample's records are the file's first ones. */
  leading: number;

  /** The line of the file for one of the sample. Nothing between its head and its tail, or where those are cut. */
  fileLine: (line: number) => number | undefined;
}

/** Nothing for a shape that needs the whole document. */
export function layoutOf(
  file: FileText,
  sample: FileSample,
  format: Format,
  options: Options,
): Layout | undefined {
  const block = wholeBlock({ text: sample.text, firstLine: 0, format }, options);
  const { passage, lines } = block;
  const hasStructure = passage.format !== 'text' && !isDelimited(passage.format);
  if (
    hasStructure &&
    options.record !== 'line' &&
    options.record !== 'paragraph' &&
    options.record !== 'entry'
  )
    return undefined;
  const list = accepted(listOf(block, options));
  const { first, last } = list.records;
  if (!list.readPiece || first.length === 0 || movesComma(block, list, options)) return undefined;

  const headLines = countOf('\n', sample.head.text) + 1;
  const tailStart = lines.count - countOf('\n', sample.tail.text) - 1;
  const end = last[last.length - 1] + 1;
  // A log's preamble may be longer than the head; its entries are found all the same.
  if (end < tailStart || (first[0] > headLines && list.isTitle)) return undefined;
  const firstLine = Math.min(first[0], headLines);
  return {
    block,
    list,
    readPiece: list.readPiece,
    from: file.positionOf(sample.head, firstLine),
    to: file.positionOf(sample.tail, end - tailStart),
    firstLine,
    fileLine: (line) =>
      lines.count === file.lineCount || line < headLines / 2
        ? line
        : 2 * line > tailStart + lines.count
          ? line + file.lineCount - lines.count
          : undefined,
    leading: firstWhere(0, first.length, (record) => first[record] >= headLines),
  };
}

/** Whether the records are a list in which the last alone has no comma. */
function movesComma(block: Block, list: List, options: Options): boolean {
  const { records } = list;
  const count = records.first.length;
  const lastLines = spread(Math.max(0, count - 4), count).map((record) =>
    block.lines.slice(records.last[record]),
  );
  if (!lastLines.some((line) => line.includes(','))) return false;
  const ordered = orderBlock(block, { ...options, ...NO_KEY, thenBy: [] }, UNWATCHED, list);
  if (!('ranked' in ordered)) return false;
  const ranked = { ...ordered.ranked, order: ordered.keys[0].keyed.slice().reverse() };
  return rewriteBlock({ ...ordered, ranked }, { ...options, unique: false }).movedComma;
}

/** How many records stay on top of the file as titles. The sample has its first ones. */
export function titlesIn({ list, leading }: Layout, { keyed }: RecordKeys, options: Options): number {
  const first = Math.min(keyed[0], leading, list.records.first.length - 1);
  const count = titleCount(list, first, options);
  return count === first && count > 0 ? keyed[0] : count;
}
