import { MOST_HEADER_LINES } from '../../text/Block';
import type { Lines } from '../../text/Lines';
import { isRule } from '../../text/marks';

/** The line of a Markdown table's rule, else -1. */
export function markdownRule(lines: Lines, from: number, to: number): number {
  for (let line = from + 1; line < to; line++) {
    if (!'|-:├┡╞╠─'.includes(lines.text[lines.contentStart(line)])) continue;
    const rule = lines.slice(line);
    if (/[|+┼╇╪╬]/.test(rule) && isRule(rule) && /[|│┃║]/.test(lines.slice(line - 1))) return line;
  }
  return -1;
}

/** The rule under the header of a table in the first `count` lines, else -1. */
export function headerRule(lines: Lines, count: number): number {
  return markdownRule(lines, 0, Math.min(count, MOST_HEADER_LINES));
}

const COUNT_OF_ROWS = /^\(\d+ rows?(?: affected)?\)$|^\d+ rows? (?:in set|selected)/;

/** Rules and a count of rows at the bottom are no rows. */
export function endOfRows(lines: Lines, count: number): number {
  let end = count;
  while (end > 1 && (isRule(lines.slice(end - 1)) || COUNT_OF_ROWS.test(lines.slice(end - 1).trim()))) end--;
  return end < count ? lines.filledCount(end) : end;
}
