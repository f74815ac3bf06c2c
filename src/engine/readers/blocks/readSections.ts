import { nextDigit } from '../../text/chars';
import { commonest } from '../../text/commonest';
import type { Lines } from '../../text/Lines';
import type { LineRange } from '../../text/spread';
import type { FieldStyle } from '../../tree/fields/Field';
import { firstValueKey } from '../../tree/fields/literals';
import { FIXED, HEAD_LINE, type List } from '../../tree/List';
import { recordsFrom } from '../../tree/Records';
import type { Heading } from './headings';

/** How the sections of one kind of text are read. */
export interface SectionStyle {
  /** The lists in the lines between two headings. */
  body: (range: LineRange) => List[];
  /** Set where the lines are data, as in TOML and INI. */
  fields?: FieldStyle;
}

/** The lists in some lines: those above the first heading, and then the sections. */
export function readSections(
  lines: Lines,
  headings: Heading[],
  range: LineRange,
  style: SectionStyle,
): List[] {
  const above = style.body({ from: range.from, to: headings[0]?.first ?? range.to });
  if (headings.length === 0) return above;
  const starts: number[] = [];
  headings.forEach((heading, at) => {
    if (at === 0 || !isUnder(heading, headings[starts[starts.length - 1]])) starts.push(at);
  });
  const own = starts.map((at) => headings[at]);
  const records = {
    ...recordsFrom(
      lines,
      own.map(({ first }) => first),
      range.to,
    ),
    heads: Uint32Array.from(own, ({ head }) => head),
  };
  const { fields } = style;
  const areNumbered =
    own.filter(({ head }) => nextDigit(lines.text, lines.start(head), lines.end(head)) < lines.end(head))
      .length > 1;
  const titleOf = (record: number): string => lines.slice(own[record].head).trim();
  const repeated = commonest([...own.keys()].map(titleOf));
  const sections: List = {
    kind: 'section',
    lines,
    records,
    isStated: true,
    isEnclosed: true,
    holdsFields: true,
    areSections: true,
    hasLabelledLines: !fields,
    fields,
    ownKey: fields && !areNumbered ? firstValueKey(fields, 1) : HEAD_LINE,
    // Each run of `[[package]]` tables is a list, and the tables before and after it are none of them.
    roleOf:
      fields && repeated.count > 1
        ? (record): string => (titleOf(record).startsWith('[[') ? titleOf(record) : FIXED)
        : undefined,
    inner: (record) =>
      readSections(
        lines,
        headings.slice(starts[record] + 1, starts[record + 1]),
        { from: own[record].last + 1, to: records.last[record] + 1 },
        style,
      ),
  };
  return [...above, sections];
}

function isUnder({ rank, name }: Heading, other: Heading): boolean {
  return name === undefined ? rank > other.rank : name.startsWith(`${other.name}.`);
}
