import type { Options } from '../options/Options';
import { FENCE, headingsOf } from '../shapes/headings';
import { isNested } from '../shapes/indentShape';
import { placeOfStamps, stampIn } from '../shapes/stamps';
import type { Passage } from '../text/Passage';
import type { LineSpan } from '../text/scope';
import { spread } from '../text/spread';

const BULLET = /^\s*(?:[-*+]|\d+[.)])\s/;

/** The table, log, list or run of lines around a line, in text that has no items. */
export function runAround(passage: Passage, line: number, { record }: Options): LineSpan | undefined {
  const { lines, format } = passage;
  const headings = headingsOf(passage);
  const top = (headings.findLast(({ last }) => last < line)?.last ?? -1) + 1;
  const bottom = headings.find(({ first }) => first > line)?.first ?? lines.count;
  if (lines.isBlank(line)) return undefined;
  // A Markdown table may follow a heading or a sentence without an empty line between.
  const isFramed = (at: number): boolean =>
    /^\s*(?:[|│┃║]|\+[-=+]+$|[┌├└┏┡╔╠╚╭╰][─━═])/.test(lines.slice(at));
  const isFilled = (at: number): boolean =>
    !lines.isBlank(at) && !(format === 'markdown' && FENCE.test(lines.slice(at)));
  const runAt = (at: number, belongs = isFilled): LineSpan => {
    let [first, last] = [at, at];
    while (first > top && belongs(first - 1)) first--;
    while (last + 1 < bottom && belongs(last + 1)) last++;
    return { first, last };
  };
  if (isFramed(line)) return runAt(line, isFramed);
  const run = runAt(line);
  if (record === 'paragraph' || record === 'entry') return { first: top, last: bottom - 1 };
  if (record === 'line') return run;

  /** Takes in the runs on both sides for as long as they are of the same kind. */
  const widened = (isLike: (other: LineSpan) => boolean): LineSpan => {
    const span = { ...run };
    for (
      let at = lines.filledCount(span.first, top) - 1;
      at >= top && isFilled(at) && isLike(runAt(at));
      at = lines.filledCount(span.first, top) - 1
    )
      span.first = runAt(at).first;
    for (let at = span.last + 1; at < bottom; at++) {
      if (lines.isBlank(at)) continue;
      if (!isFilled(at) || !isLike(runAt(at))) break;
      at = span.last = runAt(at).last;
    }
    return span;
  };
  const place = format === 'text' ? placeOfStamps(lines, 0, lines.count, false) : undefined;
  const isStamped = (at: number): boolean => stampIn(lines, at)?.place === place;
  if (place !== undefined && spread(run.first, run.last + 1, 200).some(isStamped))
    return { first: 0, last: lines.count - 1 };

  const depth = lines.indent(line);
  const isDeeper = (at: number): boolean => lines.indent(at) > depth;
  if (BULLET.test(lines.slice(line))) {
    const belongs = (at: number): boolean =>
      isFilled(at) && (isDeeper(at) || (lines.indent(at) === depth && BULLET.test(lines.slice(at))));
    Object.assign(run, runAt(line, belongs));
    if (format !== 'markdown') return run;
    return widened(({ first, last }) => belongs(first) && belongs(last));
  }
  const isRecord = ({ first, last }: LineSpan): boolean =>
    first < last &&
    lines.indent(first) === lines.indent(run.first) &&
    isNested(lines, first + 1, first) &&
    isNested(lines, last, first);
  return isRecord(run) ? widened(isRecord) : run;
}
