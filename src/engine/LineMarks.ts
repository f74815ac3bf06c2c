import type { LineSpan } from './text/scope';

/** A key's place in the document: line, first character, end. */
export type Highlight = [number, number, number];

/** What a line can be marked as. A line may be both keyless and a record's start. */
export const LINE_FLAGS = { frame: 1, keyless: 2, recordStart: 4 } as const;

/** What a sort read in every line, as the lines stand after it. Typed arrays leave a worker without a copy. */
export interface LineMarks {
  firstLine: number;
  /** The `LINE_FLAGS` of each line from `firstLine` on. */
  flags: Uint8Array;
  /** The three numbers of each key's `Highlight`, in any order of keys. */
  keys: Int32Array;
  /** Characters count back from the end of their line, since `renumber` may have changed its start. */
  countsFromEnd: boolean;
}

/** The marks of some lines, to be drawn. */
export interface MarksInView {
  highlights: Highlight[];
  keyless: number[];
  frame?: number[];
  recordStarts?: number[];
}

export function marksIn(
  { firstLine, flags, keys, countsFromEnd }: LineMarks,
  spans: LineSpan[],
  lengthOf: (line: number) => number,
): Required<MarksInView> {
  const wanted = new Set<number>();
  for (const { first, last } of spans) for (let line = first; line <= last; line++) wanted.add(line);
  const [top, bottom] = [spans.at(0)?.first ?? 0, spans.at(-1)?.last ?? -1];
  const highlights: Highlight[] = [];
  for (let at = 0; at < keys.length; at += 3) {
    const line = keys[at];
    if (line < top || line > bottom || !wanted.has(line)) continue;
    const origin = countsFromEnd ? lengthOf(line) : 0;
    highlights.push([line, Math.max(0, origin + keys[at + 1]), Math.max(0, origin + keys[at + 2])]);
  }
  const flagged = (flag: number): number[] => [...wanted].filter((line) => flags[line - firstLine] & flag);
  return {
    highlights,
    keyless: flagged(LINE_FLAGS.keyless),
    frame: flagged(LINE_FLAGS.frame),
    recordStarts: flagged(LINE_FLAGS.recordStart),
  };
}
