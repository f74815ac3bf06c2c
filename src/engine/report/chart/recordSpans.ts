import { EMPTY } from '../../text/Lines';
import type { LineSpan } from '../../text/scope';
import type { Places } from './Chart';

/** The lines from the first record in the document to the end of the last. */
export function extentOf({ records, origin, first, last }: Places): LineSpan {
  let [top, bottom] = [Infinity, 0];
  for (let rank = 0; rank < records.length; rank++) {
    const record = records[rank];
    if (first[record] === EMPTY) continue;
    top = Math.min(top, first[record]);
    bottom = Math.max(bottom, last[record]);
  }
  return { first: origin + top, last: origin + bottom };
}

/** The lines of each of the first records in the document. */
export function firstSpans({ records, origin, first, last }: Places, count: number): LineSpan[] {
  const present = records.filter((record) => first[record] !== EMPTY);
  const [starts, ends] = [first, last].map((lines) => present.map((record) => origin + lines[record]).sort());
  return Array.from(starts.subarray(0, count), (start, at) => ({ first: start, last: ends[at] }));
}
