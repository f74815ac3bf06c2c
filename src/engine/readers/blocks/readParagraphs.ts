/** Blocks between blank lines or `---`, as subtitles, commits and `name: value` stanzas are. */
import type { Options } from '../../options/Options';
import type { Profile } from '../../profile/Profile';
import { CLOSE_FIT } from '../../profile/RowModel';
import { isLetterOrDigit } from '../../text/chars';
import type { Lines } from '../../text/Lines';
import { isRule } from '../../text/marks';
import { type LineRange, spread } from '../../text/spread';
import { type List, withOwnKey } from '../../tree/List';
import { linesOfRecord, type OwnLines, type Records, recordsOf, someRecords } from '../../tree/Records';
import { areStamped, FIRST_STAMP } from '../log/stamps';
import type { PlainText, Reader } from '../PlainText';

/** So many blocks, and so many lines of each, say what they have in common. */
const [SAMPLE_BLOCKS, SAMPLE_LINES] = [40, 40];

export const readParagraphs: Reader = (text, isAsked) => {
  const { profile, from, to } = text;
  if (!isAsked && !profile.hasLineWith('\n-%/^$*=~')) return undefined;
  const all = paragraphsOf(text, isAsked);
  if (isAsked) return all;
  const { records, lines } = all;
  const sample = spread(0, records.first.length, SAMPLE_BLOCKS);
  const tall = sample.filter((record) => {
    const { head, last } = linesOfRecord(records, record);
    return spread(head + 1, last + 1, SAMPLE_LINES).some(
      (line) => !lines.isBlank(line) && lines.depth(line) <= lines.depth(head),
    );
  });
  if (tall.length < 2 || 2 * tall.length < sample.length) return undefined;

  // Blocks are records if they repeat their labels. Groups of like lines have no label just once.
  const labels = tall.map((record) => onlyLabels(profile, linesOfRecord(records, record)));
  const shared = new Set(
    labels
      .flat()
      .filter(
        (label) => labels.filter((own) => own.includes(label)).length >= Math.max(2, CLOSE_FIT * tall.length),
      ),
  );
  const repeats = (own: string[], at: number): boolean => {
    const { head, last } = linesOfRecord(records, tall[at]);
    return (
      shared.has(profile.lead(head).name) || 3 * own.filter((label) => shared.has(label)).length > last - head
    );
  };
  if (2 * labels.filter(repeats).length <= labels.length) return undefined;

  // Where the first block's opening line stands inside the others, the blank lines are within the records.
  const opens = (record: number): boolean => {
    const { name, isField } = profile.lead(linesOfRecord(records, record).head);
    return shared.has(name) || isField;
  };
  if (shared.has(profile.lead(records.first[0]).name) && 2 * tall.filter(opens).length <= tall.length)
    return undefined;

  const isLike = (record: number): boolean =>
    onlyLabels(profile, linesOfRecord(records, record)).some((label) => shared.has(label));
  const own = withoutEnds(records, isLike, text.options);
  if (sample.filter(isLike).length < CLOSE_FIT * Math.min(sample.length, own.first.length)) return undefined;
  const whole = withoutCutEnds(text, own);
  return {
    ...all,
    records: whole,
    isStated: true,
    ...(areStamped(lines, whole) && {
      kind: 'entry',
      ownKey: FIRST_STAMP,
      readPiece: withOwnKey(all.readPiece, FIRST_STAMP),
    }),
    linesBelow: to - 1 - (whole.last.at(-1) ?? to - 1),
    inner: (record) =>
      text.listsIn({ from: Math.max(from, whole.first[record]), to: whole.last[record] + 1 }),
  };
};

/** All blocks, alike or not. Unless `isEach`, a deeper block belongs to the one above, as a commit's message does. */
export function paragraphsOf({ profile, from, to, listsIn }: PlainText, isEach: boolean): List {
  const { lines } = profile;
  const cut = (own: Lines, range: LineRange): Records => {
    const starts: number[] = [];
    // A line of marks alone, such as `---` or `%%`, parts blocks too, unless it underlines a title.
    const isMarks = (line: number): boolean =>
      /^([-%/^$*=~])\1*$/.test(own.slice(line)) && (line < 2 ? line === 0 : !own.isBlank(line - 2));
    const isGap = (line: number): boolean =>
      own.isBlank(line) ||
      (!isEach && !isLetterOrDigit(own.text.charCodeAt(own.start(line))) && isMarks(line));
    const last: number[] = [];
    for (let line = range.from; line < range.to; line++) {
      if (isGap(line)) continue;
      const top = starts.at(-1);
      if (top === undefined || (isGap(line - 1) && (isEach || own.depth(line) <= own.depth(top) + 1)))
        starts.push(line);
      last[starts.length - 1] = line;
    }
    return recordsOf(starts, last);
  };
  const records = cut(lines, { from, to });
  return {
    kind: 'paragraph',
    lines,
    records,
    isStated: false,
    holdsFields: true,
    hasLabelledLines: true,
    isTitle: isEach ? (): boolean => true : undefined,
    inner: (record) =>
      records.first.length > 1 || records.first[0] > from
        ? listsIn({ from: records.first[record], to: records.last[record] + 1 })
        : [],
    readPiece: (piece) => ({ records: cut(piece, { from: 0, to: piece.count }) }),
  };
}

/** The labels that a record has on just one of its lines. */
export function onlyLabels(profile: Profile, { head, last }: OwnLines): string[] {
  const labels = spread(head, Math.min(last + 1, head + SAMPLE_LINES))
    .filter(
      (line) => !profile.lines.isBlank(line) && !(profile.isComment(line) && !profile.lead(line).isField),
    )
    .map((line) => profile.lead(line).name);
  return labels.filter((label) => labels.indexOf(label) === labels.lastIndexOf(label));
}

/** Without the records at the two ends that are unlike the others, unless the options count the lines there. */
export function withoutEnds(
  records: Records,
  isLike: (record: number) => boolean,
  { header, footer }: Options,
): Records {
  let [from, to] = [0, records.first.length];
  while (header === 'auto' && from < to && !isLike(from)) from++;
  while (footer === 'auto' && to > from && !isLike(to - 1)) to--;
  return someRecords(records, from, to);
}

/** Without a block that goes on above or below the selection. */
function withoutCutEnds({ block: { passage, offset, lines } }: PlainText, records: Records): Records {
  const all = passage.lines;
  const below = offset + lines.count;
  const next = spread(below, Math.min(all.count, below + 3)).find((line) => !all.isBlank(line));
  const isCutAbove =
    records.first[0] === 0 && offset > 0 && !all.isBlank(offset - 1) && !isRule(all.slice(offset - 1));
  const isCutBelow =
    records.last.at(-1) === lines.count - 1 &&
    next !== undefined &&
    !isRule(all.slice(next)) &&
    (next === below || all.depth(next) > lines.depth(records.first[0]) + 1);
  return someRecords(records, Number(isCutAbove), isCutBelow ? -1 : undefined);
}
