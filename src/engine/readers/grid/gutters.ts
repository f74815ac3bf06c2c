/** A gutter is a stretch of the screen that every row leaves blank. Two blanks wide, it is no chance. */
import type { Profile } from '../../profile/Profile';
import { phrasesOf, type Word, wordsOf } from '../../profile/words';
import type { LineRange } from '../../text/spread';
import { inkedRuns, inkOf, WIDEST } from './alignedColumns';

const SAMPLE_ROWS = 60;

/** How many gutters of two or more blanks part some lines into columns. */
export function countGutters(profile: Profile, { from, to }: LineRange): number {
  const { lines } = profile;
  const sample = profile.sample(from, to, SAMPLE_ROWS);
  if (sample.length < 3 || !sample.some((line) => /\S {2}/.test(lines.slice(line).slice(0, WIDEST))))
    return 0;
  const rows = sample.map((line) => wordsOf(lines.text, lines.start(line), lines.end(line)));
  const columns = phrasesOf(inkedRuns(inkOf(rows), 0));
  // A gutter that most rows do not reach across is only a margin.
  const parts = ({ left }: Word): boolean =>
    2 * rows.filter((row) => row[0].left < left && row[row.length - 1].left >= left).length > rows.length;
  return columns.slice(1).filter(parts).length;
}
