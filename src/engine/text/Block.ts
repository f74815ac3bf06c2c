import type { Doubt } from '../Result';
import { isDelimited } from './Format';
import type { Lines } from './Lines';
import { type Passage, seenColumn } from './Passage';
import type { Mark, Scope, Span } from './scope';

/** How far down a table's titles and header may reach. */
export const MOST_HEADER_LINES = 100;

/** Whole lines of a passage that are sorted together. */
export interface Block {
  passage: Passage;
  /** The line of the passage on which the block starts. */
  offset: number;
  /** As a person sees them, and as the document has them. */
  lines: Lines;
  raw: Lines;
  /** If set, only the records with a mark move. In document order, and in seen columns. */
  marks?: Mark[];
  /** The cursor led to these lines, or to their key. */
  isPointed: boolean;
  /** All of the document, and not because of the cursor. */
  isWhole: boolean;
  /** Set where each of the block's lines is an item of the one document line `lines.firstLine`. */
  items?: LineItems;
}

export interface LineItems {
  /** The document line, and where it has the items and the selections. */
  text: string;
  spans: Span[];
  selected: Span[];
  /** Why the cursor may not have meant them. */
  doubt?: Doubt;
}

export function blockOf(passage: Passage, { first, last, marks, isPointed = false }: Scope[number]): Block {
  const offset = first - passage.raw.firstLine;
  const raw = passage.raw.part(offset, offset + last - first);
  const lines = passage.lines === passage.raw ? raw : passage.lines.part(offset, offset + last - first);
  const isWhole = !isPointed && !marks && first === 0 && raw.count >= passage.lines.filledCount();
  return {
    passage,
    offset,
    lines,
    raw,
    isPointed,
    isWhole,
    marks: marks?.map((mark) => seenMark(passage, mark)),
  };
}

export function seenMark(passage: Passage, { line, from, to }: Mark): Mark {
  return { line, from: seenColumn(passage, line, from), to: seenColumn(passage, line, to) };
}

/** How far up the header of selected rows is looked for, outside a CSV document. */
const MOST_ROWS_ABOVE = 500;

/** The top of the table that a block may be part of. */
export function linesAbove({ passage: { lines, format }, offset }: Block): Lines | undefined {
  let top = isDelimited(format) ? 0 : offset;
  while (top > Math.max(0, offset - MOST_ROWS_ABOVE) && !lines.isBlank(top - 1)) top--;
  return top < offset ? lines.part(top, Math.min(offset, top + MOST_HEADER_LINES) - 1) : undefined;
}
