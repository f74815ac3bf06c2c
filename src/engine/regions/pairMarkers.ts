import type { Options } from '../options/Options';
import { quoted } from '../wording';
import { errorAt, type Finding } from './Finding';
import type { Marker } from './findMarkers';
import { readOptions } from './markerOptions';

/** The lines of two markers that belong together. */
export interface Region {
  start: number;
  end: number;
  /** Missing if the region may not be sorted, because of a bad marker. */
  options?: Options;
}

/** The regions from the last start to the first, so that each comes before the one round it. */
export function pairMarkers(markers: Marker[]): { regions: Region[]; errors: Finding[]; strays: number[] } {
  const regions: Region[] = [];
  const errors: Finding[] = [];
  const strays: number[] = [];
  const open: Marker[] = [];
  const stray = ({ line }: Marker, message: string): void => {
    strays.push(line);
    errors.push(errorAt(line, message));
  };
  const unclosed = (marker: Marker): void =>
    stray(marker, 'This marker has no end; add "sort-lines: end" in a comment below the list.');
  const lacksEnd = markers.reduce((sum, one) => sum + balanceOf(one), 0) > 0;

  for (const marker of markers) {
    const { word, rest, indent, line } = marker;
    if (word === 'start') open.push(marker);
    else if (word !== 'end') stray(marker, `A marker says "start" or "end", not ${quoted(word)}.`);
    else if (open.length === 0)
      stray(marker, 'This marker has no start; add one above the list, or remove it.');
    else {
      // Where an end is missing, the indentation shows which start lacks it.
      const aligned = open.findLastIndex((start) => start.indent === indent);
      const [start, ...inner] = open.splice(lacksEnd ? aligned : -1);
      inner.forEach(unclosed);
      const options = readOptions(start.rest);
      if (typeof options === 'string') errors.push(errorAt(start.line, options));
      if (rest !== '') errors.push(errorAt(line, 'An end marker takes no options; move them to the start.'));
      const isGood = typeof options !== 'string' && rest === '' && (strays.at(-1) ?? -1) < start.line;
      regions.push({ start: start.line, end: line, options: isGood ? options : undefined });
    }
  }
  open.forEach(unclosed);
  return { regions: regions.sort((a, b) => b.start - a.start), errors, strays };
}

function balanceOf({ word }: Marker): number {
  return Number(word === 'start') - Number(word === 'end');
}
