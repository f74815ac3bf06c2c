import { EMPTY } from '../../rewrite/arrange';
import type { LineSpan } from '../../text/scope';
import type { Places, Ranks } from './Chart';

/** The lines of the records with these ranks, as runs in document order. */
export function spansOf({ records, origin, first, last }: Places, { from, to }: Ranks): LineSpan[] {
  const present = records.subarray(from, to).filter((record) => first[record] !== EMPTY);
  const [starts, ends] = [first, last].map((lines) => present.map((record) => origin + lines[record]).sort());
  const spans: LineSpan[] = [];
  starts.forEach((start, at) => {
    const previous = spans.at(-1);
    if (previous?.last === start - 1) previous.last = ends[at];
    else spans.push({ first: start, last: ends[at] });
  });
  return spans;
}
