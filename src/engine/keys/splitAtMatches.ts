import { compilePattern } from '../options/compilePattern';
import type { Options } from '../options/Options';
import { spread } from '../text/spread';
import type { List } from '../tree/List';
import { linesOfRecord, recordsFrom } from '../tree/Records';
import type { Watch } from './Locator';

/** The user decides before a guess: in guessed records of several lines, each further line that the pattern matches starts a record. */
export function splitAtMatches(list: List, { pattern, ignoreCase, header }: Options, watch: Watch): List {
  const { lines, records } = list;
  const regex = compilePattern(pattern, ignoreCase) as RegExp;
  const matches = (line: number): boolean => {
    watch.tick(lines.firstLine + line);
    return regex.test(lines.slice(line));
  };
  // A line above the first record is no title if the pattern matches it too.
  const above = header === 'auto' && !list.table ? spread(0, records.first[0], Infinity).filter(matches) : [];
  const starts: number[] = [];
  for (let record = 0; record < records.first.length; record++) {
    const { head, last } = linesOfRecord(records, record);
    const matched = spread(head, last + 1, Infinity).filter(matches);
    starts.push(records.first[record]);
    for (const line of matched.slice(1)) starts.push(line);
  }
  watch.rest();
  if (starts.length === records.first.length) return list;
  return {
    ...list,
    kind: 'line',
    records: recordsFrom(lines, [...above, ...starts], records.last[records.last.length - 1] + 1),
    inner: undefined,
  };
}
