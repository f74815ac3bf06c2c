import type { Profile } from '../../profile/Profile';
import type { Lines } from '../../text/Lines';
import { SYNTAXES, tokenAt } from '../../text/syntaxes';
import { chosenRecords, type Records } from '../Records';

/** `# note`, `// note`, `; note`, `-- note`, `% note`. `#fff` and `#EXTINF` are data. */
const REMARK = /^(?:\/[/*]|<!--|;|#+(?:\s|$)|%+[\s-]|--\s)/;

export function isRemark({ lines, format }: Profile, line: number): boolean {
  const start = lines.contentStart(line);
  const syntax = SYNTAXES[format];
  if (syntax)
    return tokenAt(syntax, lines.text, start)?.kind === 'comment' && !lines.text.startsWith('#!', start);
  const text = lines.text.slice(start, Math.min(lines.end(line), start + 8));
  return format === 'markdown' ? text.startsWith('<!--') : REMARK.test(text);
}

/**
 * Joins each comment to the record just below it. One that stands apart stays where it is, and so does one
 * that heads a run of records without comments of their own.
 */
export function withComments(profile: Profile, all: Records): Records {
  const { lines } = profile;
  const own = [...all.first.keys()].filter((record) => !isRemark(profile, all.first[record]));
  if (own.length === all.first.length || own.length === 0) return all;
  const records = chosenRecords(all, own);
  const heads = records.first;
  const tops = heads.map((head, at) => {
    let record = own[at];
    while (record > (own[at - 1] ?? -1) + 1 && all.last[record - 1] + 1 === all.first[record]) record--;
    return record < own[at] ? all.first[record] : head;
  });
  const hasComment = (at: number): boolean => tops[at] < heads[at];
  const leadsRun = (at: number): boolean =>
    heads[at + 1] === records.last[at] + 1 && records.last[at] === heads[at];
  const commented = [...heads.keys()].filter(hasComment);
  const allLead = hasComment(0) && commented.every(leadsRun);
  const isHeading = (at: number): boolean =>
    at === 0 ? allLead || commented.length === 1 : leadsRun(at) && (allLead || lines.isBlank(tops[at] - 1));
  for (const at of commented.filter(isHeading)) tops[at] = heads[at];
  return { ...records, first: tops, heads };
}

/** A doc comment, an attribute and a decorator belong to the item below them, and head no group. */
export function isOwnComment(lines: Lines, first: number, head: number): boolean {
  return first < head && /^\s*(?:\/\*\*|\/\/\/|#?\[|@)/m.test(lines.slice(first, head - 1));
}
