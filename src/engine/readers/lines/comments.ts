import { COMMENT_STARTS, type Profile } from '../../profile/Profile';
import type { Lines } from '../../text/Lines';
import { spread } from '../../text/spread';
import { chosenRecords, type Records } from '../../tree/Records';

/** Joins each comment line to the line just below it. One that stands apart stays where it is. */
export function withComments(profile: Profile, all: Records): Records {
  if (!profile.hasLineWith(COMMENT_STARTS)) return all;
  const { lines } = profile;
  const isComment = all.first.map((line) => Number(profile.isComment(line)));
  const count = isComment.reduce((sum, one) => sum + one, 0);
  if (count === 0 || count > all.first.length - 2) return all;
  const own = [...all.first.keys()].filter((record) => isComment[record] === 0);
  const records = chosenRecords(all, own);
  const first = records.first.map((head, at) => {
    let record = own[at];
    while (
      !lines.isBlank(head) &&
      isComment[record - 1] === 1 &&
      all.last[record - 1] + 1 === all.first[record]
    )
      record--;
    return all.first[record];
  });
  return { ...records, first, heads: records.first };
}

/** The comment above the first record heads the list and stays, unless it is plainly that record's own. */
export function withHeadingComment({ lines }: Profile, records: Records): Records {
  if (!records.heads || ownsComment(lines, records, 0, records.first.length)) return records;
  return { ...records, first: records.first.with(0, records.heads[0]) };
}

/** A doc comment, an attribute, or a comment such as half of the records below have, belongs to the record `from`. */
export function ownsComment(
  lines: Lines,
  { first, heads = first }: Records,
  from: number,
  to: number,
): boolean {
  if (first[from] === heads[from]) return false;
  const others = spread(from + 1, to, 200);
  const commented = others.filter((record) => first[record] < heads[record]);
  return isDocComment(lines, first[from], heads[from]) || 2 * commented.length >= others.length;
}

export function isDocComment(lines: Lines, first: number, head: number): boolean {
  return first < head && /^\s*(?:\/\*\*|\/\/\/|#?\[|@)/m.test(lines.slice(first, head - 1));
}
