import type { LineRange } from '../../text/spread';
import { type Records, recordsOf } from '../../tree/Records';
import type { PlainText } from '../PlainText';

/**
 * The rows of an aligned table in which a long cell goes on in further lines, which leave the first column empty
 * and are unlike the rows. Nothing if it has no such line.
 */
export function withWrapped(
  { profile, body, to: end }: PlainText,
  { from, to }: LineRange,
): Records | undefined {
  const { lines } = profile;
  const { header, frame } = body();
  const second = header && profile.tokens(header.names).at(1);
  if (!second || !frame.model.isAligned) return undefined;
  const isWrapped = (line: number): boolean =>
    lines.indent(line) >= second.left &&
    !lines.isBlank(line) &&
    !lines.isBlank(line - 1) &&
    !profile.isRule(line) &&
    !frame.isRow(line) &&
    !frame.isTotal(line, true);
  let first = from + 1;
  while (first < to && !isWrapped(first)) first++;
  if (first >= to) return undefined;
  const [tops, bottoms]: number[][] = [[], []];
  // The frame takes what the last row wraps for a closing line.
  for (let line = from; line < to || (line < end && isWrapped(line)); line++) {
    if (line > from && isWrapped(line)) bottoms[bottoms.length - 1] = line;
    else bottoms[tops.push(line) - 1] = line;
  }
  return recordsOf(tops, bottoms);
}
