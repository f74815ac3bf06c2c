import { MODEL_ROWS, Profile } from '../../profile/Profile';

import { spread } from '../../text/spread';
import { PLAIN_LINE } from '../../text/syntaxes';
import { HEAD_LINE } from '../../tree/List';
import { linesOfRecord, recordAt, type Records, someRecords } from '../../tree/Records';
import { Kind } from '../../values/firstValue';
import { withHeadingComment } from '../lines/comments';
import { readRows } from '../lines/readRows';
import type { Reader } from '../PlainText';
import { headKey } from './headKey';
import { hasEvenLevels, Indentation } from './Indentation';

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
    isStated: isAsked || hasEvenLevels(indentation, { from: head, to: text.to }),
    holdsFields: true,
    hasLabelledLines: true,
    ownKey: headKey(profile, records),
    separators: { syntax: PLAIN_LINE, marks: [','] },
    isTitle: (line) => options.header === 'auto' && records.last[recordAt(records, line)] === line,
    inner: (record) =>
      text.listsIn({ from: linesOfRecord(records, record).head + 1, to: records.last[record] + 1 }),
    readPiece: (piece) => ({
      ownKey: HEAD_LINE,
      records: indentationOf(Profile.of(piece, profile.format)).siblings({ from: 0, to: piece.count }),
    }),
  };
};

/** Indentation is nesting if each level has one width, or if the deeper lines are unlike the others. */
function isNested(profile: Profile, indentation: Indentation, records: Records): boolean {
  const heads = records.heads ?? records.first;
  const { lines } = profile;
  const deeper: number[] = [];
  for (let record = 0; record < heads.length && deeper.length < MODEL_ROWS; record++)
    for (const line of spread(heads[record] + 1, records.last[record] + 1, MODEL_ROWS))
      if (indentation.depths[line] >= 0) deeper.push(line);
  if (deeper.length === 0) return false;

  const tops = spread(0, heads.length, MODEL_ROWS).map((record) => heads[record]);
  // Numbers that are aligned on the right are indented by their length.
  const edgesOf = (some: number[]): Set<number | undefined> =>
    new Set(
      some.map(
        (line) =>
          profile.tokens(line).find((token) => token.class === 'value' || token.class === 'missing')?.right,
      ),
    );
  const [edge, ...others] = edgesOf(deeper);
  const reachesEdge = (line: number): boolean =>
    edge !== undefined &&
    profile
      .tokens(line)
      .slice(0, 2)
      .some(({ left, right, kind }) => kind !== Kind.none && left < edge && right >= edge);
  const isPadded =
    others.length === 0 &&
    tops.some(reachesEdge) &&
    (profile.tokens(deeper[0])[0].class !== 'word' ||
      tops.every((line) => reachesEdge(line) || !profile.hasValue(line)));
  const forms = new Set(tops.map((line) => formOf(profile, line)));
  const areAlike = 2 * deeper.filter((line) => forms.has(formOf(profile, line))).length > deeper.length;
  if (isPadded && areAlike) return false;
  return (
    !areAlike ||
    (deeper.length > 1 &&
      lines.depth(deeper[0]) > lines.depth(heads[0]) + 1 &&
      hasEvenLevels(indentation, { from: heads[0], to: records.last[heads.length - 1] + 1 }))
  );
}

function formOf(profile: Profile, line: number): string {
  return `${profile.lead(line).form} ${profile.hasDigits(line)}`;
}
