/** Ways to cut lines into records that need no language: between separators, and at a repeated opening line. */
import { isLiteral, isTelling } from '../../profile/leads';
import type { Profile } from '../../profile/Profile';
import { CLOSE_FIT } from '../../profile/RowModel';
import { commonest } from '../../text/commonest';
import type { Lines } from '../../text/Lines';
import { type LineRange, spread } from '../../text/spread';
import { type Records, recordsOf } from '../Records';
import { isRemark } from './comments';

/** The blocks between blank lines, or between lines that are just `separator`, such as `---` or `%`. */
export function paragraphsIn(lines: Lines, { from, to }: LineRange, separator?: string): Records {
  const first: number[] = [];
  const last: number[] = [];
  const ends = (line: number): boolean =>
    separator === undefined ? lines.isBlank(line) : lines.slice(line) === separator;
  for (let line = from; line < to; line++) {
    if (lines.isBlank(line) || ends(line)) continue;
    const top = line;
    while (line + 1 < to && !ends(line + 1)) line++;
    first.push(top);
    last.push(lines.filledCount(line + 1, top) - 1);
  }
  return recordsOf(first, last);
}

/** The line of punctuation alone that recurs most, but for a bracket and the underline of a title. */
export function separatorIn(profile: Profile, { from, to }: LineRange): string | undefined {
  const { lines } = profile;
  const marks = spread(from, to, Infinity).filter((line) => /^[-=*%^!/#$~_.+]+$/.test(lines.slice(line)));
  const texts = marks.map((line) => lines.slice(line));
  const { item, count } = commonest(texts);
  const underlines = marks.filter(
    (line) =>
      line > from &&
      lines.slice(line) === item &&
      (line - 2 < from || lines.isBlank(line - 2)) &&
      !lines.isBlank(line - 1),
  );
  return count > 1 && 2 * underlines.length <= count ? item : undefined;
}

/** Each line with a trait and all up to the next, with the comments just above it. A shallower line ends a record too. */
export function openedBy(profile: Profile, { from, to }: LineRange, trait: string, depth: number): Records {
  const { lines } = profile;
  const [first, heads, last]: number[][] = [[], [], []];
  // Most lines are turned away by their first characters, without being cut into tokens.
  const start = isLiteral(trait) ? trait.slice(trait.indexOf(' ') + 1) : '';
  let isOpen = false;
  for (let line = from; line < to; line++) {
    if (lines.isBlank(line)) continue;
    const own = profile.depth(line);
    if (
      own === depth &&
      lines.text.startsWith(start, lines.contentStart(line)) &&
      profile.lead(line).traits.includes(trait)
    ) {
      let top = line;
      while (
        heads.length > 0 &&
        top - 1 > heads[heads.length - 1] &&
        isRemark(profile, top - 1) &&
        !isRemark(profile, line)
      )
        top--;
      if (isOpen) last[last.length - 1] = lines.filledCount(top, heads[heads.length - 1] + 1) - 1;
      first.push(top);
      heads.push(line);
      last.push(line);
      isOpen = true;
    } else if ((isOpen &&= own >= depth)) last[last.length - 1] = line;
  }
  const records = { ...recordsOf(first, last), heads: Uint32Array.from(heads) };
  // The first record has its comment too if the others have theirs.
  if (2 * first.filter((top, at) => top < heads[at]).length >= first.length - 1 && first.length > 1)
    while (records.first[0] > from && isRemark(profile, records.first[0] - 1)) records.first[0]--;
  return records;
}

/** So many records say how the others start and end. */
const SAMPLE_RECORDS = 100;

/**
 * Cuts off what is not the records' own: above the usual first line of the first, and below the usual last
 * line of any, as `END:VCALENDAR` below `END:VEVENT`.
 */
export function withinUsualEnds(profile: Profile, records: Records): Records {
  const { lines } = profile;
  const count = records.first.length;
  if (count < 2) return records;
  const [first, last] = [records.first.slice(), records.last.slice()];
  const heads = (records.heads ?? first).slice();
  const usualTrait = (of: number[]): string | undefined => {
    const traits = of.flatMap((line) => profile.lead(line).traits.filter(isTelling));
    const { item, count: holders } = commonest(traits);
    return holders >= CLOSE_FIT * of.length ? item : undefined;
  };
  const has =
    (trait: string | undefined) =>
    (line: number): boolean =>
      trait !== undefined && profile.lead(line).traits.includes(trait);
  const others = spread(1, count, SAMPLE_RECORDS);
  const seen = new Set(
    others.flatMap((record) =>
      spread(heads[record], last[record] + 1, 50).map((line) => profile.lead(line).label),
    ),
  );
  const opening = spread(heads[0], last[0] + 1, Infinity).find(
    has(usualTrait(others.map((record) => heads[record]))),
  );
  if (opening !== undefined && opening > heads[0] && !seen.has(profile.lead(opening - 1).label))
    first[0] = heads[0] = opening;

  const earlier = spread(0, count - 1, SAMPLE_RECORDS);
  const closer = usualTrait(earlier.map((record) => last[record]));
  const isClosed =
    closer?.startsWith('line ') === true && earlier.every((record) => last[record] > heads[record]);
  for (let record = isClosed ? 0 : count; record < count; record++) {
    if (lines.slice(last[record]).trim() === closer?.slice(5)) continue;
    last[record] = spread(heads[record] + 1, last[record], Infinity).find(has(closer)) ?? last[record];
  }
  // The last record ends before a paragraph that starts as none in the others does.
  const paragraphsOf = (record: number): number[] =>
    spread(heads[record] + 1, Math.min(last[record], heads[record] + 400) + 1, Infinity).filter(
      (line) => lines.isBlank(line - 1) && !lines.isBlank(line),
    );
  const startOf = (line: number): string =>
    `${profile.depth(line)} ${profile.lead(line).marks && profile.lead(line).marks + profile.lead(line).label}`.replace(
      /[-*+] .*/,
      '-',
    );
  const starts = new Set(earlier.flatMap(paragraphsOf).map(startOf));
  const stranger =
    count > 2
      ? paragraphsOf(count - 1).find(
          (line) =>
            !starts.has(startOf(line)) &&
            (starts.size === 0 || profile.depth(line) <= profile.depth(heads[0])),
        )
      : undefined;
  if (stranger !== undefined) last[count - 1] = lines.filledCount(stranger) - 1;
  return { ...records, first, heads, last };
}
