import type { Profile } from '../../profile/Profile';
import { MOST_HEADER_LINES } from '../../text/Block';
import { startsWithHash } from '../../text/marks';
import { type LineRange, spread } from '../../text/spread';
import { Frame } from './Frame';
import { type Header, headersIn } from './headers';

/** The run of like rows in some lines. What stands above and below it is frame. */
export interface Body extends LineRange {
  header?: Header;
  frame: Frame;
}

/** The body of the first table, or of lines without a header. `seed` is a line that is known to be in it. */
export function bodyOf(profile: Profile, range: LineRange, seed?: number): Body {
  const [header] = headersIn(profile, range).filter(({ first }) => seed === undefined || first <= seed);
  const isHeaded = header !== undefined && header.first - range.from <= MOST_HEADER_LINES;
  const uncommented = withoutComments(profile, range);
  const rows = isHeaded ? { from: header.rows, to: Math.max(header.rows, uncommented.to) } : uncommented;
  const frame = new Frame(profile, rows, isHeaded, seed ?? (isHeaded ? header.rows : undefined));
  const from = isHeaded ? header.rows : frame.top();
  return { from, to: frame.bottom(from), header: isHeaded ? header : undefined, frame };
}

/** Without the blocks of `#` lines above and below the others, whatever digits they hold. One line is for the frame to judge. */
function withoutComments(profile: Profile, range: LineRange): LineRange {
  const { lines } = profile;
  const isMarked = (line: number): boolean => startsWithHash(lines, line) || lines.isBlank(line);
  let { from, to } = range;
  while (from < to && isMarked(from)) from++;
  while (to > from && isMarked(to - 1)) to--;
  const isBlock = (first: number, end: number): boolean =>
    spread(first, end, 20).filter((line) => profile.isComment(line)).length > 1;
  if (to - from < 2 || spread(from, to, 50).some((line) => startsWithHash(lines, line))) return range;
  return { from: isBlock(range.from, from) ? from : range.from, to: isBlock(to, range.to) ? to : range.to };
}

/** Lines cut at the header of each table. One range where there is at most one. */
export function tablesIn(profile: Profile, range: LineRange): LineRange[] {
  const starts = headersIn(profile, range).map(({ first }) => first);
  // Rows above the first header are a table too, if they are one by their looks.
  const above = starts.length > 0 ? bodyOf(profile, { from: range.from, to: starts[0] }) : undefined;
  const hasRowsAbove =
    above?.frame.isTable &&
    above.frame.model.isAligned &&
    above.frame.model.regularity === 1 &&
    above.to - above.from > 2;
  return [range.from, ...starts.slice(hasRowsAbove ? 0 : 1)].map((from, at, all) => ({
    from,
    to: all[at + 1] ?? range.to,
  }));
}
