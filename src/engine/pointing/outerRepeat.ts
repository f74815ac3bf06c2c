import { isLiteral } from '../profile/leads';
import { isRefusal } from '../Result';
import { headingsOf } from '../shapes/headings';
import { descend, recordsOfItems } from '../shapes/items/List';
import { readingsOf } from '../shapes/readingsOf';
import { recordAt, type Records } from '../shapes/Records';
import { ownLines } from '../shapes/repeats/Repetition';
import { sectionList } from '../shapes/sectionShape';
import type { LineSpan } from '../text/scope';
import { type LineRange, spread } from '../text/spread';
import type { Siblings } from './likeSiblings';
import type { PointedList } from './PointedList';
import { inputOn, type Search, spanOfRange } from './Search';

/**
 * The records round the cursor that each have a line like the pointed one, as each BibTeX entry has a `year`.
 * Nothing where the line's own siblings are the list.
 */
export function outerRepeat(
  search: Search,
  levels: LineRange[],
  siblings: Siblings,
): PointedList | undefined {
  const { profile, line, passage } = search;
  const lead = profile.lead(line);
  const isUnique = (trait: string): boolean =>
    !siblings.heads.some((head) => head !== line && profile.lead(head).traits.includes(trait));
  const label = `label ${lead.label}`;
  // Among like lines, only a name that is the line's alone can mean a field of a larger record.
  const isField =
    lead.label !== '' && isUnique(label) && (lead.isField || levels.length > 1 || !siblings.isList);
  const traits = [
    isField && label,
    !siblings.isList && lead.traits.find((trait) => trait.startsWith('fields')),
  ];
  if (!profile.hasDigits(line) && !lead.isField && siblings.heads.length > 1 && lead.form !== 'a')
    return undefined;
  for (const trait of traits.filter((some) => typeof some === 'string')) {
    const repeats = (records: Records, offset: number): boolean =>
      isRepeatedIn(search, records, offset, trait, siblings.isList);
    for (const level of levels) {
      const found =
        repeatingReading(search, level, repeats) ??
        repeatingReading(search, twinsRange(search, level, trait), repeats);
      if (found) return found;
    }
    const headings = headingsOf(passage);
    const { list, outer } = descend(sectionList(passage.lines, headings), { first: line, last: line });
    for (const { items } of headings.length > 1 && !(siblings.isList && !lead.isField)
      ? [list, ...outer.reverse()]
      : [])
      if (repeats(recordsOfItems(items, 0), 0))
        return { first: items[0].first, last: items[items.length - 1].last };
  }
  return openedList(search, levels[0]);
}

/** Like lines may each open a record of several, as `#EXTINF` does in a playlist. */
function openedList(search: Search, level: LineRange): PointedList | undefined {
  const readings = readingsOf(inputOn(search, level));
  if (isRefusal(readings) || readings[0].record === 'line' || readings[0].record === 'indent')
    return undefined;
  const { records } = readings[0].shape();
  const own = recordAt(records, search.line - level.from);
  const opens = own >= 0 && ownLines(records, own).first === search.line - level.from;
  return opens ? spanOfRange(likeRange(search, records, level.from)) : undefined;
}

/** The paragraphs from the first line like the pointed one to the last, where the records fill only a part of the text. */
function twinsRange(search: Search, level: LineRange, trait: string): LineRange {
  const { lines } = search.passage;
  const [top, bottom] = [
    Math.max(level.from, search.line - MOST_LINES),
    Math.min(level.to, search.line + MOST_LINES),
  ];
  const twins = spread(top, bottom, Infinity).filter((line) => isTwin(search, line, trait));
  const range = { from: twins.at(0) ?? search.line, to: (twins.at(-1) ?? search.line) + 1 };
  while (range.from > level.from && !lines.isBlank(range.from - 1)) range.from--;
  while (range.to < level.to && !lines.isBlank(range.to)) range.to++;
  return range;
}

/** So far from the cursor such lines are looked for. */
const MOST_LINES = 5000;

function isTwin({ profile, line }: Search, other: number, trait: string): boolean {
  return (
    Math.abs(profile.depth(other) - profile.depth(line)) <= 1 &&
    !profile.lines.isBlank(other) &&
    profile.lead(other).traits.includes(trait)
  );
}

function repeatingReading(
  search: Search,
  level: LineRange,
  repeats: (records: Records, offset: number) => boolean,
): PointedList | undefined {
  const readings = readingsOf(inputOn(search, level), true);
  for (const reading of isRefusal(readings) ? [] : readings) {
    const { records } = reading.shape();
    if (reading.record === 'line' || !repeats(records, level.from)) continue;
    // Without its unlike ends, too little may be left to show what repeats.
    for (const range of [likeRange(search, records, level.from), level]) {
      const again = readingsOf(inputOn(search, range), true);
      const rank = isRefusal(again) ? -1 : again.findIndex(({ record }) => record === reading.record);
      if (rank >= 0 || reading.record !== 'section')
        return { ...spanOfRange(range), record: rank === 0 ? undefined : reading.record };
    }
  }
  return undefined;
}

/** So many records say whether a line repeats. */
const SAMPLE_RECORDS = 200;

function twinsIn(search: Search, { first, last }: LineSpan, offset: number, trait: string): number[] {
  return spread(offset + first, offset + Math.min(last, first + 400) + 1, Infinity).filter((line) =>
    isTwin(search, line, trait),
  );
}

/** The pointed line is its record's first of the kind, and other records have one such line too. */
function isRepeatedIn(
  search: Search,
  records: Records,
  offset: number,
  trait: string,
  needsMost: boolean,
): boolean {
  const own = recordAt(records, search.line - offset);
  if (own < 0 || records.first[own] === records.last[own]) return false;
  if (twinsIn(search, ownLines(records, own), offset, trait)[0] !== search.line) return false;
  const counts = spread(0, records.first.length, SAMPLE_RECORDS).map(
    (record) => twinsIn(search, ownLines(records, record), offset, trait).length,
  );
  const holders = counts.filter((count) => count > 0);
  const isOnce = isLiteral(trait) || 2 * holders.filter((count) => count === 1).length > holders.length;
  return holders.length > 1 && isOnce && (needsMost ? 2 : 5) * holders.length >= counts.length;
}

/** Without the records at either end that start otherwise than the pointed one and share no labelled line with it. */
function likeRange({ profile, line }: Search, records: Records, offset: number): LineRange {
  const own = recordAt(records, line - offset);
  const labelsOf = (record: number): string[] => {
    const { first, last } = ownLines(records, record);
    return spread(offset + first, offset + last + 1, 60)
      .map((at) => profile.lead(at).label || profile.lead(at).form)
      .filter((label) => /[\p{L}\d]/u.test(label));
  };
  const labels = new Set(labelsOf(own));
  const pointed = profile.lead(line).label || profile.lead(line).form;
  const isLike = (record: number): boolean => {
    const others = labelsOf(record);
    return (
      others.includes(pointed) ||
      (records.last[record] > ownLines(records, record).first &&
        labels.has(others[0]) &&
        others[0] === labelsOf(own)[0]) ||
      2 * others.filter((label) => labels.has(label)).length > Math.max(1, others.length)
    );
  };
  let [from, to] = [0, records.first.length];
  while (from < own && !isLike(from)) from++;
  while (to - 1 > own && !isLike(to - 1)) to--;
  return { from: offset + records.first[from], to: offset + records.last[to - 1] + 1 };
}
