import { EMPTY } from '../../text/Lines';
import type { LineSpan } from '../../text/scope';
import type { Places, Ranks } from './Chart';

/** The lines of the records with these ranks, as runs in document order. */
export function spansOf({ records, rest, origin, first, last }: Places, ranks: Ranks): LineSpan[] {
  const runs = (ranks.from >= records.length ? rest : [ranks]).map(({ from, to }) =>
    records.subarray(from, to),
  );
  const all = new Uint32Array(runs.reduce((sum, run) => sum + run.length, 0));
  let length = 0;
  for (const run of runs) {
    all.set(run, length);
    length += run.length;
  }
  const present = all.filter((record) => first[record] !== EMPTY);
  const [starts, ends] = [first, last].map((lines) => present.map((record) => origin + lines[record]).sort());
  const spans: LineSpan[] = [];
  starts.forEach((start, at) => {
    const previous = spans.at(-1);
    if (previous?.last === start - 1) previous.last = ends[at];
    else spans.push({ first: start, last: ends[at] });
  });
  return spans;
}
