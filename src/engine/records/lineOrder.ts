import { type Arrangement, EMPTY } from './arrange';
import type { Lines } from './Lines';

export interface LineOrder {
  /** The input line for each output line. */
  sources: Uint32Array;
  /** The output line for each input line; `EMPTY` for one that was removed. */
  targets: Uint32Array;
}

/** Spells an arrangement out in lines. With `dropsGaps`, blank lines go with an emptied place below them. */
export function lineOrder(
  lines: Lines,
  { units, places, placed }: Arrangement,
  dropsGaps: boolean,
): LineOrder {
  const { first, last } = units;
  const sources = new Uint32Array(lines.count);
  const oneLineEach =
    first === last || (first.buffer === last.buffer && first.byteOffset === last.byteOffset);
  const offset = first[0];
  // The usual case, where a record's number gives its line, saves two reads from far-off memory for each.
  const isDense = oneLineEach && first[first.length - 1] - offset === first.length - 1;
  let count = 0;
  let line = 0;
  for (let at = 0; at < places.length; at++) {
    const record = placed[at];
    for (const gapEnd = first[places[at]]; line < gapEnd; line++) {
      if (record !== EMPTY || !dropsGaps || !lines.isBlank(line)) sources[count++] = line;
    }
    line = last[places[at]] + 1;
    if (record === EMPTY) continue;
    if (isDense) sources[count++] = offset + record;
    else for (let moved = first[record]; moved <= last[record]; moved++) sources[count++] = moved;
  }
  while (line < lines.count) sources[count++] = line++;

  const targets = new Uint32Array(lines.count).fill(EMPTY);
  for (let target = 0; target < count; target++) targets[sources[target]] = target;
  return { sources: sources.subarray(0, count), targets };
}
