/** Records that each start with the same label, as `Host web` and `#EXTINF` do, with no blank lines to part them. */
import { MODEL_ROWS, Profile } from '../../profile/Profile';
import { CLOSE_FIT } from '../../profile/RowModel';
import { commonest } from '../../text/commonest';
import { type LineRange, spread } from '../../text/spread';
import { type List, type Piece, withOwnKey } from '../../tree/List';
import { type Records, recordsFrom } from '../../tree/Records';
import { Kind } from '../../values/firstValue';
import { areStamped, FIRST_STAMP } from '../log/stamps';
import type { Reader } from '../PlainText';

/** The label is looked for among this many lines at the top. */
const TOP_LINES = 300;

export const readOpened: Reader = (text, isAsked) => {
  const { profile, from, to, options } = text;
  const { lines } = profile;
  const top = spread(from, Math.min(to, from + TOP_LINES)).filter((line) => !lines.isBlank(line));
  // Lines that are all alike are a list, whatever words they share.
  if (!isAsked && areAlike(profile, top.slice(0, MODEL_ROWS))) return undefined;
  // Openers share their label, or at least their marks, as `== Oak` and `== Elm` do.
  const [opener] = (['name', 'marks'] as const)
    .flatMap((by) => {
      const names = top.map((line) => profile.lead(line)[by]);
      const label = [...new Set(names)].find(
        (name) => name !== '' && opensRecords(profile, top, names, name),
      );
      return label === undefined ? [] : { by, label, at: names.indexOf(label) };
    })
    .sort((a, b) => a.at - b.at);
  if (!opener) return undefined;

  const cut = (own: Profile, range: LineRange): Records => {
    const starts = spread(range.from, range.to, Infinity).filter(
      (line) => !own.lines.isBlank(line) && own.lead(line)[opener.by] === opener.label,
    );
    return recordsFrom(own.lines, starts, range.to);
  };
  const records = cut(profile, { from, to });
  const list: List = {
    kind: 'section',
    lines,
    records,
    isStated: false,
    holdsFields: true,
    hasLabelledLines: true,
    inner: (record) => text.listsIn({ from: records.first[record] + 1, to: records.last[record] + 1 }),
    readPiece:
      options.footer === 'auto'
        ? (piece): Piece => ({
            records: cut(Profile.of(piece, profile.format), { from: 0, to: piece.count }),
          })
        : undefined,
  };
  return areStamped(lines, records)
    ? { ...list, kind: 'entry', ownKey: FIRST_STAMP, readPiece: withOwnKey(list.readPiece, FIRST_STAMP) }
    : list;
};

function areAlike(profile: Profile, sample: number[]): boolean {
  const formOf = (line: number): string => {
    const { form, isField } = profile.lead(line);
    return isField ? `${line}` : `${form} ${profile.hasDigits(line)}`;
  };
  return commonest(sample.map(formOf)).count > CLOSE_FIT * sample.length;
}

/** Lines with the label never follow each other, and what follows them starts alike. */
function opensRecords(profile: Profile, lines: number[], names: string[], label: string): boolean {
  const starts = [...names.keys()].filter((at) => names[at] === label);
  const isApart = starts.every((at) =>
    at + 1 < names.length ? names[at + 1] !== label : lines.length === TOP_LINES,
  );
  if (starts.length < 2 || !isApart || 2 * starts[0] > names.length) return false;
  const opener = profile.lead(lines[starts[0]]);
  if (profile.isComment(lines[starts[0]]) && !opener.isField) return false;
  // A sign or a bracket of a value opens nothing, and neither does a word in a value's place.
  const startsWithValue = (at: number): boolean => profile.tokens(lines[at])[0]?.class === 'value';
  if (starts.some(startsWithValue)) return false;
  const seconds = starts.filter((at) => at + 1 < lines.length).map((at) => profile.lead(lines[at + 1]));
  const endOf = (at: number): unknown => profile.tokens(lines[Math.min(at, lines.length - 1)]).at(-1)?.kind;
  // Rows that end in like values are one list, whatever they start with.
  if (
    !opener.isField &&
    starts.every(
      (at) =>
        endOf(at) !== Kind.none &&
        endOf(at) === endOf(at + 1) &&
        !profile.lead(lines[at + 1] ?? lines[at]).isField,
    )
  )
    return false;
  const areBareValues = starts.every((at) => startsWithValue(Math.min(at + 1, lines.length - 1)));
  const isMarked =
    opener.marks !== '' &&
    !(areBareValues && /^\W*\w*\d/.test(profile.content(lines[starts[0]]))) &&
    seconds.every(({ marks }) => marks !== opener.marks);
  const isRepeated =
    !(areBareValues && !profile.hasDigits(lines[starts[0]])) &&
    commonest(seconds.map(({ name }) => name)).count >= Math.max(2, CLOSE_FIT * seconds.length);
  return isMarked || (isRepeated && (starts.length > 2 || opener.isField));
}
