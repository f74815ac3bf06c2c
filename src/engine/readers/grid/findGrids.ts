/** Finds the tables that borders and rules state, in any style. */
import { firstWhere } from '../../text/firstWhere';
import type { Lines } from '../../text/Lines';
import { isRule } from '../../text/marks';
import { remembered } from '../../text/remembered';
import { type LineRange, spread } from '../../text/spread';

/** Lines `from` to `to` are the table, with its rules. */
export interface Grid extends LineRange {
  /** The characters that part its cells. */
  bars: string;
  /** The runs of rows between its rules. */
  bands: LineRange[];
}

const DRAWN_BARS = '│┃║';
const LATEX_RULE = /^\s*\\(?:hline|(?:top|mid|bottom|cmid)rule|cline)\b[^&]*$/;

/** The bars that part a line's cells, if it has any. */
function barsOf(line: string): string | undefined {
  if (/[│┃║]/.test(line)) return DRAWN_BARS;
  return line.includes('|') ? '|' : line.includes('&') ? '&' : undefined;
}

function isGridRule(line: string): boolean {
  return LATEX_RULE.test(line) || isRule(line.replace(/^[\s>]+/, ''));
}

export const findGrids = remembered((lines: Lines): Grid[] => {
  const { text } = lines;
  if (!['|', ...DRAWN_BARS, '\\\\'].some((mark) => text.includes(mark))) return [];
  const runs: (Grid & { rules: number })[] = [];
  let run: (typeof runs)[number] | undefined;
  for (let line = 0; line < lines.count; line++) {
    const own = lines.slice(line);
    const isRuled = isGridRule(own);
    const bars = isRuled ? undefined : barsOf(own);
    if (!isRuled && !bars) {
      // The rows of a Markdown table may go on below an empty line.
      if (!lines.isBlank(line) || run?.bands.at(-1)?.to !== run?.to || run?.rules !== 1) run = undefined;
      continue;
    }
    if (run && (startsAnother(lines, run, line, isRuled) || (bars && isForeign(lines, run, line, bars))))
      run = undefined;
    if (!run) runs.push((run = { from: line, to: line, bars: '', bands: [], rules: 0 }));
    const band = run.bands.at(-1);
    if (!bars) run.rules++;
    else if (band?.to === run.to) band.to = line + 1;
    else run.bands.push({ from: line, to: line + 1 });
    if (bars && run.bars !== DRAWN_BARS) run.bars = bars;
    run.to = line + 1;
  }
  return runs.filter((grid) => isStated(lines, grid));
});

/** Prose below a table may have an ampersand or a bar too, but it does not start as the rows do. */
function isForeign(lines: Lines, { bars, bands, to }: Grid, line: number, own: string): boolean {
  if (own === '&' && bars !== '' && bars !== '&' && !lines.slice(line).includes('\\\\')) return true;
  const startOf = (at: number): string => lines.text[lines.contentStart(at)];
  return to < line && bands.length > 0 && startOf(bands[0].from) === '|' && startOf(line) !== '|';
}

/** A top border below a bottom one starts another table, and so does a second header with its rule. */
function startsAnother(lines: Lines, { from, to, bands }: Grid, line: number, isRuled: boolean): boolean {
  const isBelowRule = bands.length > 0 && bands[bands.length - 1].to < to;
  if (isRuled)
    return (
      to < line ||
      (isBelowRule &&
        (bands.length > 1 || lines.slice(line) === lines.slice(from)) &&
        !lines.slice(line).includes('\\'))
    );
  if (bands.length < 2 || line + 1 >= lines.count || !isGridRule(lines.slice(line + 1))) return false;
  const isMarkdown =
    bands[0].from === from &&
    !isBelowRule &&
    /^[\s>|:-]*$/.test(lines.slice(line + 1)) &&
    lines.slice(line + 1).includes('|');
  return (
    lines.slice(line) === lines.slice(bands[0].from) ||
    (isMarkdown && (to < line || !/\d/.test(lines.slice(line))))
  );
}

/** Bars alone may be code, or the delimiter of a file without borders. */
function isStated(lines: Lines, { bars, bands, rules }: Grid & { rules: number }): boolean {
  const rows = bands
    .flatMap(({ from, to }) => spread(from, to, 10))
    .slice(0, 40)
    .filter((line) => !lines.isBlank(line));
  const all = (pattern: RegExp): boolean =>
    rows.length > 1 && rows.slice(0, -1).every((line) => pattern.test(lines.slice(line)));
  if (bars === '&') return all(/\\\\/);
  return rows.length > 1 && (rules > 0 || all(/^[\s>]*[|│┃║].*[|│┃║]/));
}

/** The grids that reach into some lines. */
export function gridsIn(lines: Lines, { from, to }: LineRange): Grid[] {
  const grids = findGrids(lines);
  const first = firstWhere(0, grids.length, (at) => grids[at].to > from);
  return grids.slice(
    first,
    firstWhere(first, grids.length, (at) => grids[at].from >= to),
  );
}
