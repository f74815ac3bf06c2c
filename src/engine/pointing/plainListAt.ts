/** Which lines a cursor means in text whose language declares no items: the nearest siblings that repeat what it is on. */
import type { Options } from '../options/Options';
import { Profile } from '../profile/Profile';
import { isRefusal } from '../Result';
import { FENCE, headingsOf } from '../shapes/headings';
import { readingsOf } from '../shapes/readingsOf';
import { recordAt } from '../shapes/Records';
import { isRagged } from '../shapes/repeats/nestedReading';
import { Nesting } from '../shapes/repeats/Nesting';
import { type Body, bodyOf, tablesIn } from '../shapes/rows/bodyOf';
import { CLOSE } from '../shapes/score';
import type { ShapeReading } from '../shapes/Shape';
import { placeOfStamps, stampIn } from '../shapes/stamps';
import type { Passage } from '../text/Passage';
import type { LineSpan } from '../text/scope';
import { type LineRange, runAround, spread } from '../text/spread';
import { likeSiblings } from './likeSiblings';
import type { PointedList } from './PointedList';
import { outerRepeat } from './outerRepeat';
import { inputOn, type Search, spanOfRange } from './Search';

/** Each step inwards reads its lines again. */
const MOST_LEVELS = 32;
/** So long a run of lines without indentation is the list, and what is round it is not read. */
const LONG_RUN = 5000;

export function plainListAt(passage: Passage, line: number, options: Options): PointedList | undefined {
  const { lines, format } = passage;
  if (lines.isBlank(line)) return undefined;
  const profile = Profile.of(lines, format);
  const headings = headingsOf(passage);
  const section = {
    from: (headings.findLast(({ last }) => last < line)?.last ?? -1) + 1,
    to: headings.find(({ first }) => first > line)?.first ?? lines.count,
  };
  // A Markdown table may follow a heading or a sentence without an empty line between.
  const isFramed = (at: number): boolean =>
    /^\s*(?:[|│┃║]|\+[-=+]+$|[┌├└┏┡╔╠╚╭╰][─━═])/.test(lines.slice(at));
  if (isFramed(line) && (isFramed(line - 1) || isFramed(line + 1)))
    return spanOfRange(runAround(section, line, isFramed));
  const run = runAround(
    section,
    line,
    (at) => !lines.isBlank(at) && !(format === 'markdown' && FENCE.test(lines.slice(at))),
  );
  if (options.record !== 'auto' && options.record !== 'indent')
    return spanOfRange(options.record === 'line' ? run : section);
  const search = { passage, profile, line, options };
  return tableAt(search, run) ?? logAt(search, run) ?? siblingsAt(search, section, run);
}

/** The cursor's own table, from its header to its last closing line, where rows are the best reading of that. */
function tableAt(search: Search, run: LineRange): LineSpan | undefined {
  const { profile, line } = search;
  const own = tablesIn(profile, run).find(({ from, to }) => from <= line && line < to) ?? run;
  const body = bodyOf(profile, own, line);
  const top = body.header?.first;
  const isInside = line >= (top ?? body.from) && line < body.to;
  const range = isInside && top !== undefined ? { from: top, to: own.to } : own;
  const input = inputOn(search, range);
  const readings = readingsOf(input);
  if (isRefusal(readings)) return undefined;
  const table = input.table();
  const hasNames = !isRefusal(table) && table?.names !== undefined;
  const isRows =
    readings[0].record === 'line' || (readings[0].record === 'entry' && readings[0].shape().linesBelow);
  const isPlain = isAlignedBody(search, body, own.from);
  return (isRows && isInside && (hasNames || isPlain)) || isFlat(profile, readings, range)
    ? spanOfRange(range)
    : undefined;
}

/** Among like lines with a ragged margin, and in a very long run, a deeper line is no list of its own. */
function isFlat(profile: Profile, [best, second]: ShapeReading[], { from, to }: LineRange): boolean {
  const mayBeRagged = second?.record === 'indent' && best.score - second.score <= CLOSE;
  return best.record === 'line' && (mayBeRagged || to - from > LONG_RUN || isRagged(profile, { from, to }));
}

/** Rows in columns, which are not the fields or the children of a line above them. */
function isAlignedBody({ profile, line }: Search, { frame, from, to }: Body, top: number): boolean {
  return (
    frame.isTable &&
    frame.model.isAligned &&
    to - from > 2 &&
    !profile.lead(line).isField &&
    profile.depth(line) <= profile.depth(top) + 8
  );
}

function logAt(search: Search, run: LineRange): LineSpan | undefined {
  const { lines, format } = search.passage;
  const all = { from: 0, to: lines.count };
  const place = format === 'text' ? placeOfStamps(lines, 0, lines.count, false) : undefined;
  if (place === undefined || !spread(run.from, run.to, 200).some((at) => stampIn(lines, at)?.place === place))
    return undefined;
  const readings = readingsOf(inputOn(search, all));
  return !isRefusal(readings) && readings[0].record === 'entry' ? spanOfRange(all) : undefined;
}

/** Goes outward from the line's own siblings, through each record that holds them, to the sections. */
function siblingsAt(search: Search, section: LineRange, run: LineRange): PointedList {
  const { profile, line } = search;
  const nesting = new Nesting(profile, section, search.options.record === 'indent');
  const levels = [section];
  let siblings = nesting.siblings(section);
  for (
    let record = recordAt(siblings, line);
    levels.length < MOST_LEVELS;
    record = recordAt(siblings, line)
  ) {
    const inside = nesting.inside(siblings.first[record], siblings.last[record]);
    if (line < inside.from || line >= inside.to) break;
    levels.unshift(inside);
    siblings = nesting.siblings(inside);
  }
  const own = likeSiblings(profile, siblings, line, run);
  const outer = outerRepeat(search, levels, own);
  return outer ?? spanOfRange(own.range);
}
