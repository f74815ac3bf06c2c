import { Lines } from '../text/Lines';
import { joinLines } from './joinLines';
import type { LineOrder } from './lineOrder';
import { joinRepeats } from './repeatedLines';

/** Replaces whole document lines, from the start of the first to the end of the last. */
export interface Edit {
  firstLine: number;
  lastLine: number;
  text: string;
}

/** The smallest replacement of lines that gives the new order; nothing if the text would be the same. */
export function buildEdit(
  lines: Lines,
  order: LineOrder,
  patches: Map<number, string>,
  repeats?: Uint8Array,
): Edit | undefined {
  const { sources, targets } = order;
  const removed = lines.count - sources.length;
  let [from, to] = [0, sources.length];
  // One line is always left to replace, so that removed lines take their line breaks along.
  while (from < to - 1 && sources[from] === from && !patches.has(from)) from++;
  while (from < to - 1 && sources[to - 1] === to - 1 + removed && !patches.has(to - 1 + removed)) to--;

  const joined = (start: number, end: number): string =>
    repeats
      ? joinRepeats(lines, sources.subarray(start, end), repeats.subarray(start, end))
      : joinLines(lines, sources.subarray(start, end));
  const pieces: string[] = [];
  let next = from;
  const patched = [...patches]
    .map(([line, text]) => ({ at: targets[line], text }))
    .filter(({ at }) => at < to);
  for (const { at, text } of patched.sort((a, b) => a.at - b.at)) {
    if (at > next) pieces.push(joined(next, at));
    pieces.push(text);
    next = at + 1;
  }
  if (next < to) pieces.push(joined(next, to));
  const text = pieces.length === 1 ? pieces[0] : pieces.join(lines.eol);
  const last = to - 1 + removed;
  if (text === lines.slice(from, last)) return undefined;
  return { firstLine: lines.firstLine + from, lastLine: lines.firstLine + last, text };
}

/** Some lines after some edits. */
export function edited(lines: Lines, edits: Edit[]): Lines {
  let [text, done] = ['', 0];
  for (const edit of edits) {
    text += lines.text.slice(done, lines.start(edit.firstLine - lines.firstLine)) + edit.text;
    done = lines.end(edit.lastLine - lines.firstLine);
  }
  return new Lines(text + lines.text.slice(done), lines.firstLine);
}
