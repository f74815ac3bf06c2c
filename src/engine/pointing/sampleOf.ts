import type { Block } from '../Block';
import { MOST_HEADER_LINES } from '../records/detectDialect';
import { Lines } from '../records/Lines';

/** Enough lines to tell which key fits best, and few enough to try dozens of keys at once. */
const SAMPLE_LINES = 2000;
const LENGTH_PER_LINE = 250;
/** How far a cut may move to stay out of a quoted cell. */
const LONGEST_CELL = 50;

/** Up to `most` lines of a block that include a document line: from the block's top if they reach it. */
export function sampleOf(
  block: Block,
  documentLine: number = block.firstLine,
  most: number = SAMPLE_LINES,
): Block {
  const lines = new Lines(block.text);
  const line = Math.max(0, Math.min(lines.count - 1, documentLine - block.firstLine));
  const fits = (first: number, last: number): boolean =>
    last - first < most && lines.end(last) - lines.start(first) <= most * LENGTH_PER_LINE;
  if (fits(0, lines.count - 1)) return block;

  const first = fits(0, Math.min(lines.count - 1, 2 * line))
    ? 0
    : rowStart(block, lines, 0, Math.max(0, line - 2 * LONGEST_CELL));
  let last = line;
  while (last + 1 < lines.count && fits(first, last + 1)) last++;
  last = Math.max(line, rowStart(block, lines, first, last + 1) - 1);
  const top = first > 0 ? lines.slice(0, Math.min(first, MOST_HEADER_LINES) - 1) : undefined;
  return {
    ...block,
    text: lines.slice(first, last),
    firstLine: block.firstLine + first,
    above: block.above ?? top,
    marks: block.marks?.filter(
      (mark) => mark.line >= block.firstLine + first && mark.line <= block.firstLine + last,
    ),
  };
}

/** `line`, or the next line before which the quotes since `from` are balanced. */
function rowStart({ format, text }: Block, lines: Lines, from: number, line: number): number {
  if (format === 'text') return line;
  let isOpen = false;
  let quote = text.indexOf('"', lines.start(from));
  for (let cut = line; cut <= Math.min(lines.count, line + LONGEST_CELL); cut++) {
    for (; quote >= 0 && quote < lines.start(cut); quote = text.indexOf('"', quote + 1)) isOpen = !isOpen;
    if (!isOpen) return cut;
  }
  return line;
}
