/** Where markers can stand round a list without breaking the text. */
import { isCodeOrData, readDocument } from '../../readers/readDocument';
import { innerTextAt } from '../../text/innerText';
import type { Lines } from '../../text/Lines';
import type { Passage } from '../../text/Passage';
import type { LineSpan } from '../../text/scope';
import { deepestRuns } from '../../tree/walk';
import { markerOn } from '../markerOn';
import { isFrontMatter } from './commentSigns';
import type { UsedSort } from './usedSort';

/** What has to be the first line of its file. */
const FIRST_LINE = /^(?:#!|<\?|<!doctype)/i;

/** The lines to put the markers round, from the best choice to the last one. */
export function placesFor(
  passage: Passage,
  { span, records, isStated }: UsedSort,
  language: string,
): LineSpan[] {
  const { raw } = passage;
  const own = trimmed(raw, span);
  if (passage.format === 'markdown' && !isFrontMatter(raw, own.first)) return [markdownBlock(passage, own)];
  const isCode = isCodeOrData(passage) || passage.format === 'markdown';
  // In plain text a table's header may stand above the lines that were sorted.
  const places = isCode
    ? [isStated ? trimmed(raw, records) : own, own]
    : [own, grown(raw, own, (text) => text.trim() !== '')];
  return places
    .map((place) => (language === 'dockerfile' ? place : wholeStatement(raw, place)))
    .map((place) => (place.first === 0 && FIRST_LINE.test(raw.slice(0)) ? { ...place, first: 1 } : place));
}

/** Without the blank lines at both ends, and without the markers there that enclose all or none of the rest. */
export function trimmed(lines: Lines, span: LineSpan): LineSpan {
  let { first, last } = span;
  while (first < last && lines.isBlank(first)) first++;
  while (first < last && lines.isBlank(last)) last--;
  const words = Array.from({ length: last - first + 1 }, (_, at) => markerOn(lines.slice(first + at))?.word);
  let depth = 0;
  const closesEarly = words.slice(0, -1).some((word) => {
    depth += Number(word === 'start') - Number(word === 'end');
    return depth === 0;
  });
  if (first < last && (words[0] === 'end' || (words[0] === 'start' && !closesEarly)))
    return trimmed(lines, { first: first + 1, last });
  const isOpen =
    words.filter((word) => word === 'end').length > words.filter((word) => word === 'start').length;
  return first < last && words.at(-1) === 'end' && isOpen
    ? trimmed(lines, { first, last: last - 1 })
    : { first, last };
}

function grown(lines: Lines, span: LineSpan, belongs: (text: string) => boolean): LineSpan {
  let { first, last } = span;
  const isPart = (line: number): boolean => belongs(lines.slice(line)) && !markerOn(lines.slice(line));
  while (first > 0 && isPart(first - 1)) first--;
  while (last + 1 < lines.count && isPart(last + 1)) last++;
  return { first, last };
}

/** A comment would end a line that a backslash continues. */
function wholeStatement(lines: Lines, span: LineSpan): LineSpan {
  let { first, last } = span;
  while (first > 0 && lines.slice(first - 1).endsWith('\\')) first--;
  while (last + 1 < lines.count && lines.slice(last).endsWith('\\')) last++;
  return { first, last };
}

/** A comment would cut a table, a list or a paragraph in two, and is text in a fence. */
function markdownBlock(passage: Passage, span: LineSpan): LineSpan {
  const { raw } = passage;
  const inner = innerTextAt(raw, span.first);
  if (inner && span.last <= inner.last + 1)
    return inner.isFenced ? { first: inner.first - 1, last: Math.min(raw.count - 1, inner.last + 1) } : span;
  const run = deepestRuns(readDocument(passage), span).find(({ from, to }) => to - from > 1);
  if (run?.list.areSections) return span;
  if (run) {
    const { lines, records } = run.list;
    return trimmed(raw, {
      first: lines.firstLine + records.first[0],
      last: lines.firstLine + (records.last.at(-1) ?? 0),
    });
  }
  const isTable = raw.slice(span.last).includes('|');
  return grown(raw, span, (text) => (isTable ? text.includes('|') : !/^\s*(?:$|#|```|~~~)/.test(text)));
}
