/** Which lines a cursor means. */
import type { Options } from '../options/Options';
import { isRefusal, type Refusal } from '../Result';
import { headingsOf } from '../shapes/headings';
import { descend, type Item, type List, touching } from '../shapes/items/List';
import { outlineOf } from '../shapes/items/Outline';
import { sectionList } from '../shapes/sectionShape';
import { placeOfStamps, stampIn } from '../shapes/stamps';
import { isDelimited } from '../text/Format';
import type { Lines } from '../text/Lines';
import type { Passage } from '../text/Passage';
import type { LineSpan, Mark } from '../text/scope';
import { runAround } from '../text/spread';
import { SYNTAXES } from '../text/syntaxes';
import { sharedField } from './fieldAt';
import { itemsAt } from './itemsAt';
import { plainListAt } from './plainListAt';
import { type PointedList, spanOf } from './PointedList';

/** In document lines. Nothing if there is no list. */
export function listAtCursor(
  passage: Passage,
  cursor: Mark,
  options: Options,
): PointedList | Refusal | undefined {
  const { lines } = passage;
  const line = cursor.line - lines.firstLine;
  const offset = lines.start(line) + cursor.from;
  const isStructured =
    options.record !== 'line' && options.record !== 'paragraph' && options.record !== 'entry';
  const list = isDelimited(passage.format)
    ? { first: 0, last: lines.count - 1 }
    : ((isStructured
        ? (sectionsAt(passage, line, offset, options) ?? itemsAt(passage, line, offset, options))
        : undefined) ?? plainListAt(passage, line, options));
  if (!list || isRefusal(list)) return list;
  return list.first < list.last
    ? { ...list, first: lines.firstLine + list.first, last: lines.firstLine + list.last }
    : undefined;
}

/** The lines that hold all the records on which there are marks. */
export function spanOfMarks(passage: Passage, span: LineSpan, options: Options): LineSpan {
  if (options.record === 'line' || options.record === 'paragraph') return span;
  const { lines } = passage;
  const own = { first: span.first - lines.firstLine, last: span.last - lines.firstLine };
  const headings = headingsOf(passage).filter(({ head }) => head > own.first && head <= own.last);
  const outline =
    headings.length > 0
      ? { root: sectionList(lines, headingsOf(passage)) }
      : outlineOf(passage, options.record === 'item');
  if (outline && !isRefusal(outline)) {
    const items = touching(descend(outline.root, own).list, own);
    if (items.length > 1)
      [own.first, own.last] = [
        Math.min(own.first, items[0].first),
        Math.max(own.last, items[items.length - 1].last),
      ];
  } else if (!isDelimited(passage.format)) {
    const place = placeOfStamps(lines, 0, lines.count, false);
    const continues = (line: number): boolean =>
      place === undefined
        ? lines.indent(line) > lines.indent(own.first)
        : stampIn(lines, line)?.place !== place;
    while (place !== undefined && own.first > 0 && continues(own.first)) own.first--;
    while (own.last + 1 < lines.count && continues(own.last + 1)) own.last++;
  }
  return { first: lines.firstLine + own.first, last: lines.firstLine + own.last };
}

function sectionsAt(
  passage: Passage,
  line: number,
  offset: number,
  options: Options,
): PointedList | undefined {
  const { lines, format } = passage;
  const headings = headingsOf(passage, options.record === 'section');
  if (headings.length === 0) return undefined;
  const isOnHeading = headings.some(({ first, last }) => first <= line && line <= last);
  const { list, outer } = descend(sectionList(lines, headings), { first: line, last: line });
  const isConfiguration = format === 'toml' || format === 'ini';
  const itemsOf = (siblings: List): Item[] =>
    isConfiguration ? likeTables(lines, siblings, line) : siblings.items;
  if (isOnHeading || options.record === 'section') return spanOf(itemsOf(list));
  if (!isConfiguration) return undefined;
  const style = { syntax: SYNTAXES[format], toLineEnd: true };
  for (const siblings of [list, ...outer.reverse()]) {
    const field = sharedField(lines, siblings, line, offset, style);
    if (field !== undefined) return spanOf(itemsOf(siblings), field);
  }
  return undefined;
}

/** The run of tables with the heading of the one on a line, as `[[package]]` has. All, if that one is alone. */
function likeTables(lines: Lines, { items }: List, line: number): Item[] {
  const own = Math.max(
    0,
    items.findLastIndex(({ first }) => first <= line),
  );
  const isLike = (at: number): boolean => lines.slice(items[at].head) === lines.slice(items[own].head);
  const { from, to } = runAround({ from: 0, to: items.length }, own, isLike);
  return to - from > 1 ? items.slice(from, to) : items;
}
