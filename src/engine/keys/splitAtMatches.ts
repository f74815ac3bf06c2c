import { compilePattern } from '../options/compilePattern';
import type { KeyOptions } from '../options/Options';
import { spread } from '../text/spread';
import type { List } from '../tree/List';
import { linesOfRecord, recordsFrom } from '../tree/Records';
import type { Watch } from './Locator';

/** The user decides before a guess: in guessed records of several lines, each further line that the pattern matches starts a record. */
export function splitAtMatches(list: List, { pattern, ignoreCase }: KeyOptions, watch: Watch): List {
  const { lines, records } = list;
  const regex = compilePattern(pattern, ignoreCase) as RegExp;
  const starts: number[] = [];
  for (let record = 0; record < records.first.length; record++) {
    const { head, last } = linesOfRecord(records, record);
    const matched = spread(head, last + 1, Infinity).filter((line) => {
      watch.tick(lines.firstLine + line);
      return regex.test(lines.slice(line));
    });
    starts.push(records.first[record]);
    for (const line of matched.slice(1)) starts.push(line);
  }
  watch.rest();
  if (starts.length === records.first.length) return list;
  return {
    ...list,
    kind: 'line',
    records: recordsFrom(lines, starts, records.last[records.last.length - 1] + 1),
    inner: undefined,
  };
}
