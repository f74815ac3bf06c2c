/** Follows a rule's dotted path down the tree of records. */
import { readDocument } from '../readers/readDocument';
import type { Passage } from '../text/Passage';
import type { Scope } from '../text/scope';
import { JSON_STRING } from '../text/syntaxes';
import type { List } from '../tree/List';
import { linesOfRecord } from '../tree/Records';
import { listsInside } from '../tree/walk';
import { quoted } from '../wording';
import { errorAt, type Finding } from './Finding';

/** A property or an assignment, a table's heading, a tag, and a Markdown heading. */
const PROPERTY = new RegExp(String.raw`^(${JSON_STRING}|'[^']*'|[^\s"'[{<#:=-][^:=]*?)\s*[:=]`);
const TABLE = /^\[\[?([^[\]]+)\]/;
const TAG = /^<([^\s/<>!?]+)/;
const HEADING = /^#+ +(.*)/;

/** Lists are followed into each other only so deep. */
const MOST_LEVELS = 100;

/** The lines of a list, or with `marks` its place within one line. */
export type ListSpan = Scope[number];

/** A record's name, and the text after it on its line. An item of an array has none. */
export function nameOf(list: List, record: number): { name: string; value: string } | undefined {
  const line = list.lines.slice(linesOfRecord(list.records, record).head).trimStart();
  // The first name of a map in a YAML list stands after that list's dash.
  const text = list.separators?.marks.includes('-') ? line.replace(/^- +/, '') : line;
  const match = list.areSections
    ? (TABLE.exec(text) ?? HEADING.exec(text))
    : (TAG.exec(text) ?? PROPERTY.exec(text));
  return match ? { name: unquoted(match[1].trim()), value: text.slice(match[0].length) } : undefined;
}

function unquoted(name: string): string {
  try {
    return name.startsWith('"') ? String(JSON.parse(name)) : name.replace(/^'(.*)'$/, '$1');
  } catch {
    return name;
  }
}

/** Every list that a path names, from the top. The path leads through each item of an array on its way. */
export function listsAtPath(passage: Passage, path: string): (ListSpan | Finding)[] {
  const follow = (lists: List[], rest: string, level: number): (ListSpan | Finding)[] =>
    lists.flatMap((list) =>
      Array.from(list.records.first.keys()).flatMap((record) => {
        const named = nameOf(list, record);
        if (named?.name === rest) return listsOf(list, record, named.value, path);
        if (level > MOST_LEVELS || (named && !rest.startsWith(`${named.name}.`))) return [];
        const further = named ? rest.slice(named.name.length + 1) : rest;
        const inner = listsInside(list, record);
        const { head, last } = linesOfRecord(list.records, record);
        const isHidden = inner.length === 0 && hasName(list.lines.slice(head, last), further);
        return isHidden
          ? errorAt(
              list.lines.firstLine + head,
              `A rule cannot reach ${quoted(path)} within one line; put each name of the path on a line of its own.`,
            )
          : follow(inner, further, level + 1);
      }),
    );
  return follow(readDocument(passage), path, 0);
}

function hasName(text: string, path: string): boolean {
  const [name] = path.split('.');
  return text.includes('{') && (text.includes(`"${name}"`) || text.includes(`${name}:`));
}

function listsOf(list: List, record: number, value: string, path: string): (ListSpan | Finding)[] {
  const { lines } = list;
  const { head, last } = linesOfRecord(list.records, record);
  const line = lines.firstLine + head;
  const inner = listsInside(list, record);
  // Lines that hold only one record would mean the list inside that record.
  if (inner.length > 0) return inner.filter(({ records }) => records.first.length > 1).map(spanOf);
  if (list.areSections) return last > head ? [{ first: line + 1, last: lines.firstLine + last }] : [];
  if (/^\s*(?:[[{]\s*[\]}]|null\b|$)/.test(value) || (head < last && /^\s*[[{]\s*$/.test(value))) return [];
  const brackets = /^(\s*[[{])(.*)[\]}]/.exec(value);
  if (!brackets || head < last)
    return [errorAt(line, `A rule names ${quoted(path)}, which is no list here.`)];
  const from = lines.slice(head).length - value.length + brackets[1].length;
  return [{ first: line, last: line, marks: [{ line, from, to: from + brackets[2].length }] }];
}

function spanOf({ lines, records }: List): ListSpan {
  return { first: lines.firstLine + records.first[0], last: lines.firstLine + (records.last.at(-1) ?? 0) };
}
