import type { Lines } from '../../text/Lines';
import type { LineRange } from '../../text/spread';
import { type Records, recordsOf } from '../../tree/Records';

/** The nesting of lines by their indentation, found in one pass for all levels. */
export class Indentation {
  /** Each line's depth; -1 for a blank line or a comment. */
  readonly depths: Int32Array;
  /** For each line that has a depth, the next line that is no deeper. */
  private readonly next: Uint32Array;

  /** `depthOf` may count a line as a little deeper than it stands, as a closing bracket is. */
  constructor(
    readonly lines: Lines,
    depthOf: (line: number) => number,
  ) {
    const depths = (this.depths = new Int32Array(lines.count));
    this.next = new Uint32Array(lines.count).fill(lines.count);
    const open: number[] = [];
    for (let line = 0; line < lines.count; line++) {
      depths[line] = lines.isBlank(line) ? -1 : depthOf(line);
      if (depths[line] < 0) continue;
      while (open.length > 0 && depths[open[open.length - 1]] >= depths[line])
        this.next[open.pop() as number] = line;
      open.push(line);
    }
  }

  /** Each line that no other in the range holds, with the deeper lines below it and the comments above it. */
  siblings({ from, to }: LineRange): Records {
    const { lines, depths, next } = this;
    const [first, heads, last]: number[][] = [[], [], []];
    let head = from;
    while (head < to && depths[head] < 0) head++;
    for (; head < to; head = next[head]) {
      let top = head;
      while (top > (last.at(-1) ?? from - 1) + 1 && !lines.isBlank(top - 1)) top--;
      // A comment at the end is the record's own if it is indented like its other lines.
      let end = Math.min(next[head], to) - 1;
      while (end > head && depths[end] < 0 && (lines.isBlank(end) || lines.depth(end) <= lines.depth(head)))
        end--;
      first.push(top);
      heads.push(head);
      last.push(end);
    }
    const records = recordsOf(first, last);
    return first.some((line, at) => line < heads[at])
      ? { ...records, heads: Uint32Array.from(heads) }
      : records;
  }
}

/** Whether each level of some lines has one width. An odd depth is that of a closing bracket, and no level. */
export function hasEvenLevels({ depths }: Indentation, { from, to }: LineRange): boolean {
  const widths = [depths[from]];
  let level = 0;
  for (const depth of depths.subarray(from, to)) {
    if (depth < 0 || depth % 2 === 1) continue;
    if (depth > widths[level]) level++;
    else while (level > 0 && widths[level] > depth) level--;
    if ((widths[level] ??= depth) !== depth) return false;
  }
  return true;
}
