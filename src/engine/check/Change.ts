import type { Remedy } from '../Result';
import type { Block } from '../text/Block';
import { isDelimited } from '../text/Format';
import { lineName, quoted } from '../wording';

/** All that the check gets to see: lines, where they went, and where the keys were. */
export interface Change {
  /** The lines that were sorted, as they stood, within the text around them. */
  block: Pick<Block, 'passage' | 'offset' | 'lines'>;
  /** The new place of each line; `EMPTY` for one that `unique` removed. */
  targets: Uint32Array;
  /** Where on a line the key of a record starts, as an offset into the lines' text. */
  keyOn(line: number): number | undefined;
  keyCount: number;
  /** How many lines `unique` removed. */
  removedLines: number;
  /** Some of the lines that should have had a key and had none. */
  keyless: number[];
  /** The line of the cursor, if that chose these lines. */
  cursorLine?: number;
  /** The text's language says that these are the items of one list, however unlike they look. */
  isStatedList?: boolean;
  /** How much of the effort for one sort this block may take, from 0 to 1. */
  share: number;
}

/** Something that was regular and no longer is. */
export interface Finding {
  /** Counted in the document. */
  line: number;
  message: string;
  /** The other readings, best first. */
  remedies: Remedy[];
  /** The option by which a user has settled it. */
  settledBy?: 'record' | 'header' | 'footer' | 'missingKey';
  /** The text would be broken, and not merely in a doubtful order. */
  breaks?: boolean;
}

/** A line in quotes with its number, for a message. */
export function named({ lines }: Change['block'], line: number): string {
  const start = lines.contentStart(line);
  const text = lines.text.slice(start, Math.min(lines.end(line), start + 100)).trimEnd();
  return `${quoted(text)} on ${lineName(lines.firstLine + line)}`;
}

export const AS_LINES: Remedy = { title: 'Sort as Plain Lines', options: { record: 'line' } };
export const AS_PARAGRAPHS: Remedy = { title: 'Sort Paragraphs', options: { record: 'paragraph' } };
export const AS_INDENTED: Remedy = { title: 'Keep Indented Lines Attached', options: { record: 'indent' } };

/** Whether a line keeps its distance from the top or from the bottom. */
export function stays({ targets, removedLines }: Change, line: number): boolean {
  return targets[line] === line || targets[line] === line - removedLines;
}

/** Whether a line of a CSV is only a part of its row, as it opens or closes a quoted cell. */
export function isPartOfRow({ passage, lines }: Change['block'], line: number): boolean {
  return isDelimited(passage.format) && lines.slice(line).split('"', 100).length % 2 === 0;
}
