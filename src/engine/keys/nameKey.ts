/** Where the records of a list have their names: the key of `type: "text"` when no option says where it is. */
import type { KeyOptions } from '../options/Options';
import { Profile } from '../profile/Profile';
import { CLOSE_FIT } from '../profile/RowModel';
import type { Format } from '../text/Format';
import type { Lines } from '../text/Lines';
import { SAMPLE_SIZE, spread } from '../text/spread';
import { type FieldStyle, isQuoted } from '../tree/fields/Field';
import { fieldsIn, walkFields } from '../tree/fields/walkFields';
import { HEAD_LINE, IMPORT, type List, type OwnKey } from '../tree/List';
import { isDense, linesOfRecord } from '../tree/Records';
import { isNull } from './bareName';

const SAMPLE_RECORDS = 100;
/** What stands before the name in an import. */
const IMPORT_WORDS =
  /^(?:(?:pub(?:\(\w+\))?|global|export)\s+)?(?:#\s*|@)?(?:import|include|from|use|using|require\w*|extern crate|mod)\b[\s(]*/;
/** A name in code or data, up to the sign that ties a value to it. */
const TIED_NAME =
  /((?:- +|, *)?)("(?:[^"\\\n]|\\.)*"|'[^'\n]*'|(?:[^\n"'=:([{<]|::)+?)[ \t?]*(?:=(?!=)|:(?![:/]))/y;
/** The same in plain lines, such as `otter==1.4` and `otter: 3`. */
const PARTED_NAME = /()([^\s=<>!~:]+(?= *[=<>!~])|[^\n=<>!~:\t]+?(?= *(?:: |\t)))/y;

/** An own key, or the options that name a field. Nothing where the name is all of the line. */
export function nameKey(list: List, format: Format): OwnKey | Pick<KeyOptions, 'field'> | undefined {
  const { lines, records, fields } = list;
  const sample = spread(0, records.first.length, SAMPLE_RECORDS).filter(
    (record) => !lines.isBlank(records.first[record]),
  );
  const heads = sample.map((record) => linesOfRecord(records, record).head);
  if (list.areSections || heads.length === 0) return HEAD_LINE;
  if (!fields && !records.heads && !isDense(records)) return belowComments(format);
  if (
    sample.every((record) => list.roleOf?.(record) === IMPORT) &&
    IMPORT_WORDS.test(lines.slice(heads[0]).trimStart())
  )
    return AFTER_IMPORT;

  const pattern = fields ? TIED_NAME : PARTED_NAME;
  const names = heads.map((head) => nameOn(lines, head, pattern)?.[2]);
  const distinct = new Set(names).size;
  if (!fields)
    return !names.includes(undefined) && distinct >= CLOSE_FIT * names.length && distinct > 1
      ? tiedName(pattern)
      : isDense(records)
        ? undefined
        : HEAD_LINE;
  // Records that all start alike, as objects and elements do, are named by the first value in which they differ.
  const openings = new Set(
    heads.map((head, at) => names[at] ?? /^[\s,-]*(<[^\s>]*|[^([{]*)/.exec(lines.slice(head))?.[1]),
  );
  const field =
    openings.size === 1 || (fields.isIndented && !fields.areNamed && !names.includes(undefined))
      ? firstDiffering(list, sample)
      : undefined;
  return field === undefined
    ? openings.size === 1 && openings.has('')
      ? firstField(fields)
      : tiedName(pattern)
    : { field };
}

export function hasTiedName(lines: Lines, line: number): boolean {
  return nameOn(lines, line, TIED_NAME) !== null;
}

function nameOn(lines: Lines, line: number, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = lines.contentStart(line);
  return pattern.exec(lines.text);
}

/** The name before the sign, or else the record's first line. */
function tiedName(pattern: RegExp): OwnKey {
  return {
    locate(lines, head, last, reader): boolean {
      const name = nameOn(lines, head, pattern);
      if (!name)
        return (
          !isNull(
            lines.text,
            lines.contentStart(head),
            lines.end(head) - Number(lines.text[lines.end(head) - 1] === ','),
          ) && HEAD_LINE.locate(lines, head, last, reader)
        );
      const start = name.index + name[1].length;
      const quotes = Number(isQuoted(lines.text, start, start + name[2].length));
      // All that stands between the quotes is the name, such as the dots of `"..."`.
      return (quotes === 1 ? (reader.verbatim ?? reader) : reader).readText(
        lines.text,
        start + quotes,
        start + name[2].length - quotes,
      );
    },
  };
}

/** The first line of a record that is no comment. */
function belowComments(format: Format): OwnKey {
  return {
    locate(lines, head, last, reader): boolean {
      const profile = Profile.of(lines, format);
      let line = head;
      while (line < last && profile.isComment(line)) line++;
      return HEAD_LINE.locate(lines, line, last, reader);
    },
  };
}

const AFTER_IMPORT: OwnKey = {
  locate(lines, head, last, reader): boolean {
    const start = lines.contentStart(head);
    const words = IMPORT_WORDS.exec(lines.text.slice(start, lines.end(head)))?.[0] ?? '';
    return reader.readText(lines.text, start + words.length, lines.end(last));
  },
};

function firstField(style: FieldStyle): OwnKey {
  return {
    locate: (lines, head, last, reader) =>
      walkFields(
        lines.text,
        lines.start(head),
        lines.end(last),
        style,
        ({ start, end }) => !isNull(lines.text, start, end) && reader.readText(lines.text, start, end),
      ),
  };
}

/** The path of the first value that most records have, and that is not the same in all. */
function firstDiffering({ lines, records, fields }: List, sample: number[]): string | undefined {
  const all = sample.map((record) => {
    const { head, last } = linesOfRecord(records, record);
    return fieldsIn(lines.text, lines.start(head), lines.end(last), fields as FieldStyle);
  });
  const textsAt = (place: string): string[] =>
    all
      .flatMap((own) => own.filter((field) => field.place === place).slice(0, 1))
      .map(({ start, end }) => lines.text.slice(start, end));
  // The fullest record gives the order of the fields, whichever record comes first.
  const model = all.reduce((best, own) => (own.length > best.length ? own : best));
  const found = model.find(
    ({ place }) => 2 * textsAt(place).length > all.length && new Set(textsAt(place)).size > 1,
  );
  if (!found || found.isOwn || found.place === '') return undefined;
  return found.path !== '' && model.find(({ path }) => path === found.path) === found
    ? found.path
    : found.place;
}

/** With `values`, the listed words are looked for in the records' names if some name has one. */
export function namesHold({ lines, records, fields }: List, values: string[]): boolean {
  const words = new Set(values.map((word) => word.trim().toLowerCase()));
  const isListed = (record: number): boolean =>
    words.has(
      nameOn(lines, linesOfRecord(records, record).head, TIED_NAME)?.[2]
        .replace(/^["']|["']$/g, '')
        .toLowerCase() ?? '',
    );
  return fields?.areNamed === true && spread(0, records.first.length, 10 * SAMPLE_SIZE).some(isListed);
}

/** All of a record but for the separator at its end, which belongs to its place. */
export const WHOLE_RECORD: OwnKey = {
  locate(lines, head, last, reader): boolean {
    const end = lines.end(last);
    return reader.readText(lines.text, lines.start(head), end - Number(lines.text[end - 1] === ','));
  },
};
