import { phrasesOf, type Word, wordsOf } from '../../profile/words';
import type { Lines } from '../../text/Lines';
import { spread } from '../../text/spread';
import { columnsOf } from './alignedColumns';

const MOST_TITLES = 6;

/** For each of a line's first words, whether it is a number, has digits or has none. */
export function outlineOfWords(line: string, most: number): string {
  return (line.slice(0, 400).match(/\S+/g) ?? [])
    .slice(0, most)
    .map((word) => (/^\W?\d/.test(word) ? '0' : /\d/.test(word) && most < 3 ? 'n' : 'a'))
    .join('');
}

/** How many lines, such as `total 48`, stand above aligned rows that have no header, and are unlike them all. */
export function titleLines(lines: Lines, count: number): number {
  const outlineAt = (line: number): string => outlineOfWords(lines.slice(line), 5);
  const body = spread(Math.min(MOST_TITLES, Math.ceil(count / 3)), count, 100).filter(
    (line) => !lines.isBlank(line),
  );
  if (body.length < 2 || outlineAt(0) === outlineAt(body[0])) return 0;
  const usual = new Set(body.map(outlineAt));
  const isTable =
    usual.size <= 1 + body.length / 10 &&
    [...usual].every((outline) => outline.length === 5 && outline.includes('0'));
  let titles = 0;
  while (isTable && titles < body[0] && !usual.has(outlineAt(titles))) titles++;
  if (titles === 0) return 0;

  const wordsAt = (line: number): Word[] => wordsOf(lines.text, lines.start(line), lines.end(line));
  const rows = body.map(wordsAt);
  const { columns } = columnsOf([], rows);
  const isPadded = rows.some((row) => phrasesOf(row).length > 1);
  const crossings = (words: Word[]): number =>
    columns.filter(({ start }) => words.some(({ left, right }) => left < start && right > start)).length;
  const isTitle = (words: Word[]): boolean =>
    words.length <= 2 ||
    words.some(({ to }, at) => lines.text[to - 1] === ':' && (at === 0 || crossings(words) > 1));
  const unlike = spread(0, titles).findIndex((line) => !isTitle(wordsAt(line)));
  return columns.length < 4 || !isPadded ? 0 : unlike < 0 ? titles : unlike;
}
