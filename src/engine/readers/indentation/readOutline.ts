import { MODEL_ROWS, Profile } from '../../profile/Profile';
import { spread } from '../../text/spread';
import { PLAIN_LINE } from '../../text/syntaxes';
import { linesOfRecord, recordAt, type Records, someRecords } from '../../tree/Records';
import { withHeadingComment } from '../lines/comments';
import { readRows } from '../lines/readRows';
import type { Reader } from '../PlainText';
import { Indentation } from './Indentation';

/** Plain lines with deeper lines below them. */
export const readOutline: Reader = (text, isAsked) => {
  const { profile, options, block } = text;
  const { lines } = profile;
  if (!isAsked && !profile.hasLineWith(' ')) return undefined;
  const indentationOf = (own: Profile): Indentation =>
    new Indentation(own.lines, (line) => {
      const start = own.lines.contentStart(line);
      // A brace on a line of its own and a closing bracket belong to the line above.
      const isBracket =
        ')]}'.includes(own.lines.text[start]) ||
        own.content(line).trimEnd() === '{' ||
        own.lines.text.startsWith('</', start);
      return own.isComment(line) && own.lines.indent(line) === 0
        ? -1
        : 2 * own.lines.depth(line) + Number(isBracket);
    });
  const indentation = indentationOf(profile);
  const all = indentation.siblings(text);
  if (!isAsked && !isNested(profile, indentation, all)) return undefined;

  // The lines of a record that starts above the selection stay, and so does a record that goes on below it.
  const depthOf = (record: number): number => lines.depth(linesOfRecord(all, record).head);
  const top = depthOf(all.first.length - 1);
  const below = block.offset + lines.count;
  const goesOn =
    text.to === lines.count &&
    below < block.passage.lines.count &&
    !block.passage.lines.isBlank(below) &&
    block.passage.lines.depth(below) > top;
  const whole = someRecords(
    all,
    all.first.findIndex((_, record) => depthOf(record) <= top),
    goesOn ? -1 : undefined,
  );
  const { head, last } = linesOfRecord(whole, 0);
  if (whole.first.length === 1 && last > head) {
    const inner = readOutline({ ...text, from: head + 1, to: last + 1 }, isAsked);
    return inner ?? (isAsked ? undefined : readRows({ ...text, from: head + 1, to: last + 1 }, false));
  }
  const records = withHeadingComment(profile, whole);
  return {
    kind: 'indent',
    lines,
    records,
    isStated: true,
    holdsFields: true,
    hasLabelledLines: true,
    separators: { syntax: PLAIN_LINE, marks: [','] },
    isTitle: (line) => options.header === 'auto' && records.last[recordAt(records, line)] === line,
    inner: (record) =>
      text.listsIn({ from: linesOfRecord(records, record).head + 1, to: records.last[record] + 1 }),
    readPiece: (piece) => ({
      records: indentationOf(Profile.of(piece, profile.format)).siblings({ from: 0, to: piece.count }),
    }),
  };
};

/** Indentation is nesting if each level has one width, or if the deeper lines are unlike the others. */
function isNested(profile: Profile, { depths }: Indentation, records: Records): boolean {
  const { lines } = profile;
  const heads = records.heads ?? records.first;
  const deeper: number[] = [];
  const widths = [depths[heads[0]]];
  let [level, isEven] = [0, true];
  for (let line = heads[0], next = 0; line <= records.last[records.last.length - 1]; line++) {
    const depth = depths[line];
    if (line === heads[next]) next++;
    else if (depth >= 0 && deeper.length < MODEL_ROWS) deeper.push(line);
    if (depth < 0 || depth % 2 === 1) continue;
    if (depth > widths[level]) level++;
    else while (level > 0 && widths[level] > depth) level--;
    isEven &&= (widths[level] ??= depth) === depth;
  }
  if (deeper.length === 0) return false;

  const tops = spread(0, heads.length, MODEL_ROWS).map((record) => heads[record]);
  // Numbers that are aligned on the right are indented by their length.
  const edges = [0, 1].map(
    (at) => new Set([...tops, ...deeper].map((line) => profile.tokens(line).at(at)?.right)),
  );
  const isPadded = edges.some(
    (own, at) =>
      own.size === 1 &&
      !own.has(undefined) &&
      deeper.every((line) => profile.tokens(line)[at].class === 'value'),
  );
  const forms = new Set(tops.map((line) => formOf(profile, line)));
  const areAlike = 2 * deeper.filter((line) => forms.has(formOf(profile, line))).length > deeper.length;
  if (isPadded && areAlike) return false;
  return !areAlike || (isEven && deeper.length > 1 && lines.depth(deeper[0]) > 0);
}

function formOf(profile: Profile, line: number): string {
  return `${profile.lead(line).form} ${profile.hasDigits(line)}`;
}
