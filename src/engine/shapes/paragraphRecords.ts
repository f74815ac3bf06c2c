import type { Lines } from '../text/Lines';
import { type Records, recordsOf } from './Records';

/** The blocks between blank lines. */
export function paragraphRecords(lines: Lines, from: number, to: number): Records {
  const first: number[] = [];
  const last: number[] = [];
  for (let line = from; line < to; line++) {
    if (lines.isBlank(line)) continue;
    first.push(line);
    while (line + 1 < to && !lines.isBlank(line + 1)) line++;
    last.push(line);
  }
  return recordsOf(first, last);
}
