import { type Options, readsWholeText } from '../options/Options';
import { Profile } from '../profile/Profile';
import { isDocComment } from '../readers/lines/comments';
import type { Block } from '../text/Block';
import { spread } from '../text/spread';
import type { List } from '../tree/List';
import { chosenRecords } from '../tree/Records';

/** For `eachGroup`: a blank line starts a group, or with `"comment"` a comment too, and a comment or a title that heads one stays. */
export function inGroups(list: List, { lines, passage }: Block, options: Options): List {
  const profile = Profile.of(lines, passage.format);
  const { records } = list;
  const { heads, last } = records;
  const hasComment = (record: number): boolean =>
    heads !== undefined &&
    records.first[record] < heads[record] &&
    !isDocComment(lines, records.first[record], heads[record]);
  const startsGroup = (record: number): boolean =>
    record === 0 ||
    (options.eachGroup === 'comment' && hasComment(record)) ||
    spread(last[record - 1] + 1, records.first[record], 10).some((line) => lines.isBlank(line));
  const isTitle = (line: number): boolean =>
    lines.slice(line).trimEnd().endsWith(':') ||
    (!readsWholeText(options) &&
      profile.tokens(line).every(({ class: kind }) => kind === 'word' || kind === 'mark') &&
      profile.hasDigits(line + 1));
  const isHeading = (record: number, isAlone: boolean): boolean =>
    (!heads && profile.isComment(records.first[record])) ||
    (!isAlone && list.isTitle !== undefined && !list.table && isTitle(last[record]));
  const first = records.first.slice();
  const groups = new Uint32Array(first.length);
  const kept: number[] = [];
  let [group, isTop] = [0, true];
  for (let record = 0; record < first.length; record++) {
    if (startsGroup(record) || records.groups?.[record] !== records.groups?.[record - 1])
      [group, isTop] = [group + 1, true];
    groups[record] = group;
    const isAlone = record + 1 === first.length || startsGroup(record + 1);
    if (isTop && isHeading(record, isAlone)) continue;
    // Where the next record has a comment too, each is its record's own.
    if (
      isTop &&
      heads &&
      hasComment(record) &&
      (options.eachGroup === 'comment' || (!isAlone && !hasComment(record + 1)))
    )
      first[record] = heads[record];
    isTop = false;
    kept.push(record);
  }
  return {
    ...list,
    records: chosenRecords({ ...records, first: heads ? first : records.first, groups }, kept),
    readPiece: undefined,
  };
}
