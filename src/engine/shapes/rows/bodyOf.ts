import type { Profile } from '../../profile/Profile';
import { MOST_HEADER_LINES } from '../../text/Block';
import { startsWithHash } from '../../text/codeLines';
import type { Lines } from '../../text/Lines';
import { spread, type LineRange } from '../../text/spread';
import { isRemark } from '../repeats/comments';
import { markdownRule } from '../table/rules';
import { markdownEnd } from '../table/Table';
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
    spread(first, end, 20).filter((line) => isRemark(profile, line)).length > 1;
  if (to - from < 2 || spread(from, to, 50).some((line) => startsWithHash(lines, line))) return range;
  return { from: isBlock(range.from, from) ? from : range.from, to: isBlock(to, range.to) ? to : range.to };
}

/** Lines cut at the header of each table, also of each Markdown table. One range where there is at most one. */
export function tablesIn(profile: Profile, range: LineRange): LineRange[] {
  const drawn = markdownTables(profile.lines, range);
  if (drawn.length > 0) {
    const size = drawn.reduce((sum, { from, to }) => sum + to - from, 0);
    return drawn.length > 1 && 3 * size > range.to - range.from ? drawn : [range];
  }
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

/** Of a longer text, searching for further tables would cost more than it finds. */
const MOST_LINES = 20_000;

function markdownTables(lines: Lines, { from, to }: LineRange): LineRange[] {
  const tables: LineRange[] = [];
  for (let rule = to - from > MOST_LINES ? -1 : markdownRule(lines, from, to); rule >= 0;) {
    const end = markdownEnd(lines, rule, to);
    tables.push({ from: rule - 1, to: end });
    rule = markdownRule(lines, end, to);
  }
  return tables;
}
