import { Brackets } from '../../text/Brackets';
import type { Lines } from '../../text/Lines';
import type { LineRange } from '../../text/spread';
import { YAML_FLOW, YAML_NAME } from '../../text/syntaxes';
import { anchorsIn } from '../../tree/dependenciesAmong';
import { firstValueKey, withNumericNames } from '../../tree/fields/literals';
import { type Dependency, FIXED, type List } from '../../tree/List';
import { linesOfRecord, type OwnLines, type Records, recordsOf } from '../../tree/Records';
import { readItems } from '../syntax/readItems';
import { Indentation } from './Indentation';

const DOCUMENT_MARK = /^(?:---|\.\.\.)(?:\s|$)/;
const DASHES = /^(?:-(?: +|$))+/;
/** What may follow a name whose value is on the lines below: an anchor, a tag and a comment. */
const NO_VALUE = /^\s*(?:[&!]\S*\s*)*(?:#.*)?$/;

/** The documents of a YAML text if it has several, or else its top list. */
export function readYaml(lines: Lines): List[] {
  // A dash may stand in the column of its name, and a closing bracket in that of its opening line.
  const indentation = new Indentation(lines, (line) => {
    const start = lines.contentStart(line);
    const isDeeper = ']}'.includes(lines.text[start]) || (lines.text[start] === '-' && isDashed(lines, line));
    return lines.text[start] === '#'
      ? -1
      : 2 * (start - lines.start(line)) + Number(isDeeper) + Number(lines.text[start] !== '-' && isDeeper);
  });
  const marks = [-1];
  for (let line = 0; line < lines.count; line++)
    if ('-.'.includes(lines.text[lines.start(line)]) && DOCUMENT_MARK.test(lines.slice(line)))
      marks.push(line);
  const documents = marks
    .map((mark, at) => ({ from: mark + 1, to: lines.filledCount(marks[at + 1] ?? lines.count, mark + 1) }))
    .filter(({ from, to }) => indentation.depths.subarray(from, to).some((depth) => depth >= 0));
  if (documents.length < 2) return documents.map((range) => listIn(indentation, range));

  const records = recordsOf(
    documents.map(({ from }) => from),
    documents.map(({ to }) => to - 1),
  );
  return [
    { ...dataList(lines, records, false), inner: (record) => [listIn(indentation, documents[record])] },
  ];
}

function isDashed(lines: Lines, line: number): boolean {
  return DASHES.test(
    lines.text.slice(lines.contentStart(line), Math.min(lines.end(line), lines.contentStart(line) + 2)),
  );
}

function dataList(lines: Lines, records: Records, areNamed: boolean): List {
  const fields = { syntax: YAML_FLOW, isIndented: true, areNamed };
  const ownKey = withNumericNames(firstValueKey(fields), { lines, records });
  const limits = (chosen: number[]): Dependency[] =>
    anchorsIn(
      lines,
      chosen.map((record) => linesOfRecord(records, record)),
    );
  return {
    kind: 'item',
    lines,
    records,
    isStated: true,
    isEnclosed: true,
    holdsFields: true,
    fields,
    ownKey,
    limits,
  };
}

/** With `dashed`, the list is a map whose first name stands on that line, after the dash of the item that holds it. */
function listIn(indentation: Indentation, range: LineRange, dashed?: number): List {
  const { lines } = indentation;
  const records =
    dashed === undefined ? indentation.siblings(range) : afterDash(indentation, dashed, range.to);
  const { head } = linesOfRecord(records, 0);
  const areNamed = dashed !== undefined || (records.first.length > 0 && !isDashed(lines, head));
  const isTemplate = (record: number): boolean =>
    /^\s*(?:\{[{%]|%)/.test(lines.slice(linesOfRecord(records, record).head));
  return {
    ...dataList(lines, records, areNamed),
    separators: dashed === undefined ? undefined : { syntax: YAML_FLOW, marks: ['-'] },
    roleOf: (record) => (isTemplate(record) ? FIXED : 'member'),
    inner: (record) => listsIn(indentation, linesOfRecord(records, record), areNamed),
  };
}

function afterDash(indentation: Indentation, dashed: number, to: number): Records {
  const { lines, depths } = indentation;
  const column = lines.indent(dashed) + (DASHES.exec(lines.slice(dashed).trimStart())?.[0].length ?? 0);
  let second = dashed + 1;
  while (second < to && (depths[second] < 0 || depths[second] > 2 * column)) second++;
  let last = second - 1;
  while (last > dashed && depths[last] < 0) last--;
  const rest = indentation.siblings({ from: last + 1, to });
  const withFirst = (line: number, others: Uint32Array): Uint32Array => Uint32Array.of(line, ...others);
  return {
    first: withFirst(dashed, rest.first),
    heads: withFirst(dashed, rest.heads ?? rest.first),
    last: withFirst(last, rest.last),
    areRows: false,
  };
}

function listsIn(indentation: Indentation, { head, last }: OwnLines, isNamed: boolean): List[] {
  const { lines } = indentation;
  if (head === last) return [];
  const text = lines.slice(head).trimStart();
  const dashes = DASHES.exec(text)?.[0] ?? '';
  const name = YAML_NAME.exec(text.slice(dashes.length))?.[0] ?? '';
  const value = text.slice(dashes.length + name.length);
  const below = { from: head + 1, to: last + 1 };
  if (dashes.lastIndexOf('-') > 0 && !isNamed)
    return mapsAfterDashes(indentation, { head, last }, dashes.length, name !== '');
  if (name !== '' && !isNamed) return [listIn(indentation, below, head)];
  if (/^\s*[[{]/.test(value))
    return readItems(new Brackets(lines.part(head, last), YAML_FLOW)).inner?.(0) ?? [];
  return NO_VALUE.test(value) ? [listIn(indentation, below)] : [];
}

/** In `- - a: 1` several sequences start on one line. Their items keep their order, and the maps in them are lists. */
function mapsAfterDashes(
  indentation: Indentation,
  { head, last }: OwnLines,
  width: number,
  isMap: boolean,
): List[] {
  const { lines, depths } = indentation;
  let end = head + 1;
  while (end <= last && (depths[end] < 0 || depths[end] >= 2 * (lines.indent(head) + width))) end++;
  const rest = indentation.siblings({ from: end, to: last + 1 });
  return [
    ...(isMap ? [listIn(indentation, { from: head + 1, to: end }, head)] : []),
    ...[...rest.first.keys()].flatMap((item) => listsIn(indentation, linesOfRecord(rest, item), false)),
  ];
}
