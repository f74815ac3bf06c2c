/** Sorts the lines of one region or rule, without parting any marker from what it encloses. */
import type { Watch } from '../keys/Locator';
import { MovedLines } from '../MovedLines';
import type { Options } from '../options/Options';
import type { Report } from '../report/Report';
import { sortText } from '../sortText';
import type { Format } from '../text/Format';
import type { Excerpt, Passage } from '../text/Passage';
import { excerptFor, hasStructure } from '../text/scope';
import { lineName } from '../wording';
import { type Row, textOf } from './Draft';
import type { ListSpan } from './listsAtPath';
import { writeOptions } from './markerOptions';
import type { Region } from './pairMarkers';

export interface SpanSort {
  rows: Row[];
  /** The same with blank lines for the markers. */
  unmarked: Row[];
  format: Format;
  span: ListSpan;
  options: Options;
  /** The regions inside the span, by the lines that their markers are on now. */
  inner: Region[];
  watch: Watch;
}

/** Why lines were left as they are. */
export interface Trouble {
  message: string;
  line?: number;
}

/**
 * The span's new lines; nothing if it is in order. The sort does not see the markers inside the span,
 * since it would take an end marker for a comment on the next record.
 */
export function sortSpan(sort: SpanSort): Row[] | Trouble | undefined {
  const { unmarked: rows, span, inner } = sort;
  const markers = new Set(inner.flatMap(({ start, end }) => [start, end]));
  const seen = markers.size > 0 ? rows.filter((_, line) => !markers.has(line)) : rows;
  const last = span.last - markers.size;
  if (last < span.first) return undefined;
  const report = reportOf(seen, { ...span, last }, sort);
  const trouble = troubleOf(report);
  // A message counts lines, so it is best made with all of them in place.
  if (trouble)
    return markers.size > 0
      ? (troubleOf(reportOf(rows, span, sort)) ?? { message: trouble.message })
      : trouble;
  if (report.edits.length === 0) return undefined;
  if (report.edits.some(({ firstLine, lastLine }) => firstLine < span.first || lastLine > last))
    return { message: 'The sort would move lines outside the region; put the markers round whole records.' };
  return withMarkers(sortedRows(seen, span.first, last, report), sort, markers);
}

/** One excerpt serves all the regions of a text, so that its brackets are read once. */
const wholeTexts = new WeakMap<Row[], { document: Excerpt; passages: Map<string, Passage> }>();

function reportOf(rows: Row[], span: ListSpan, { format, options, watch }: SpanSort): Report {
  const text = (first: number, last: number): string => textOf(rows.slice(first, last + 1));
  const source = { lineCount: rows.length, format, text };
  const read = wholeTexts.get(rows) ?? {
    document: excerptFor(source, [span]),
    passages: new Map<string, Passage>(),
  };
  if (hasStructure(source)) wholeTexts.set(rows, read);
  return sortText({ ...read, scope: [span], options }, watch);
}

function troubleOf({ result, line, remedies }: Report): Trouble | undefined {
  if (result.outcome !== 'refused' && result.warnings.length === 0) return undefined;
  const cause = result.outcome === 'refused' ? result.message : result.warnings[0];
  const remedy = remedies.find(({ answers }) => result.reason === 'noKeys' || answers === cause);
  const given = Object.entries(remedy?.options ?? {}).filter(
    ([, value]) => ![null, '', 'auto'].includes(value as string),
  );
  const hint =
    given.length > 0 ? ` For "${remedy?.title}", set ${writeOptions(Object.fromEntries(given))}.` : '';
  return { message: cause + hint, line };
}

function sortedRows(rows: Row[], first: number, last: number, { edits, moves }: Report): Row[] {
  let texts = rows.slice(first, last + 1).map(({ text }) => text);
  for (const { firstLine, lastLine, text } of edits.toReversed())
    texts = texts.slice(0, firstLine - first).concat(text.split('\n'), texts.slice(lastLine + 1 - first));
  const moved = new MovedLines(moves);
  const sorted: Row[] = [];
  for (let line = first; line <= last; line++) {
    const place = moved.after(line) - first;
    if (place >= 0) sorted[place] = { text: texts[place], origin: rows[line].origin };
  }
  return sorted;
}

/** Puts each outermost inner region's markers back round its lines, which must have stayed together and in order. */
function withMarkers(sorted: Row[], { rows, inner }: SpanSort, markers: Set<number>): Row[] | Trouble {
  let result = sorted;
  let done = -1;
  for (const { start, end } of inner.toSorted((a, b) => a.start - b.start)) {
    if (start < done) continue;
    done = end;
    const whole = rows.slice(start, end + 1);
    const own = whole.filter((_, at) => !markers.has(start + at));
    // An empty region has no line to follow, so it stays below the line above it.
    const anchor = own.at(0) ?? rows[start - 1];
    const place = result.findIndex(({ origin }) => origin === anchor?.origin) + Number(own.length === 0);
    if (own.some(({ origin }, at) => result[place + at]?.origin !== origin))
      return {
        line: start,
        message: `The sort round the region on ${lineName(start)} would part or reorder its lines; put that region inside one record, or remove it.`,
      };
    let next = place;
    const restored = whole.map((row, at) => (markers.has(start + at) ? row : result[next++]));
    result = result.slice(0, place).concat(restored, result.slice(next));
  }
  return result;
}
