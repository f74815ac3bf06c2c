import { EMPTY, type Lines } from '../text/Lines';
import { isDense } from '../tree/Records';
import type { Arrangement } from './arrange';

export interface LineOrder {
  /** The input line for each output line. */
  sources: Uint32Array;
  /** The output line for each input line; `EMPTY` for one that was removed. */
  targets: Uint32Array;
}

/** Spells an arrangement out in lines. With `dropsGaps`, blank lines go with an emptied place below them. */
export function lineOrder(
  lines: Pick<Lines, 'count' | 'isBlank'>,
  arrangement: Arrangement,
  dropsGaps: boolean,
): LineOrder {
  const { units, places, placed } = arrangement;
  const fillsAll =
    places[places.length - 1] - places[0] === places.length - 1 && placed[placed.length - 1] !== EMPTY;
  const sources =
    isDense(units) && fillsAll
      ? denseSources(lines.count, arrangement)
      : anySources(lines, arrangement, dropsGaps);
  return orderOf(sources, lines.count);
}

/** The order in which some of `count` lines follow each other. */
export function orderOf(sources: Uint32Array, count: number): LineOrder {
  const targets = new Uint32Array(count);
  if (sources.length < count) targets.fill(EMPTY);
  invert(sources, targets);
  return { sources, targets };
}

/** A record's number gives its line here, which saves two reads from far-off memory for each. */
function denseSources(count: number, { units, places, placed }: Arrangement): Uint32Array {
  if (placed.length === count) return placed;
  const sources = new Uint32Array(count);
  const offset = units.first[0];
  const top = offset + places[0];
  for (let line = 0; line < top; line++) sources[line] = line;
  for (let line = top + placed.length; line < count; line++) sources[line] = line;
  for (let at = 0; at < placed.length; at++) sources[top + at] = offset + placed[at];
  return sources;
}

function anySources(
  lines: Pick<Lines, 'count' | 'isBlank'>,
  { units: { first, last }, places, placed }: Arrangement,
  dropsGaps: boolean,
): Uint32Array {
  const sources = new Uint32Array(lines.count);
  let count = 0;
  let line = 0;
  for (let at = 0; at < places.length; at++) {
    const record = placed[at];
    // A record that stays in its place keeps its own blank lines.
    const gapStart = places[at] > 0 ? last[places[at] - 1] + 1 : 0;
    for (const gapEnd = first[places[at]]; line < gapEnd; line++) {
      if (record !== EMPTY || !dropsGaps || line < gapStart || !lines.isBlank(line)) sources[count++] = line;
    }
    line = last[places[at]] + 1;
    if (record === EMPTY) continue;
    for (let moved = first[record]; moved <= last[record]; moved++) sources[count++] = moved;
  }
  while (line < lines.count) sources[count++] = line++;
  return sources.subarray(0, count);
}

function invert(sources: Uint32Array, targets: Uint32Array): void {
  for (let target = 0; target < sources.length; target++) targets[sources[target]] = target;
}
