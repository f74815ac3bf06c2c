/** Which lines a cursor means. */
import type { Options } from '../options/Options';
import { isRefusal, type Refusal } from '../Result';
import { type Field, FieldFinder, fieldsIn } from '../shapes/fields/FieldFinder';
import type { FieldStyle } from '../shapes/fields/walkFields';
import { headingsOf } from '../shapes/headings';
import { kindOfStatement } from '../shapes/items/declarations';
import { sharedRefusal } from '../shapes/items/itemShape';
import { descend, type Item, type List, touching } from '../shapes/items/List';
import { type Outline, outlineOf } from '../shapes/items/Outline';
import { sectionList } from '../shapes/sectionShape';
import { wouldBreak } from '../shapes/Shape';
import { placeOfStamps, stampIn } from '../shapes/stamps';
import { isDelimited } from '../text/Format';
import type { Lines } from '../text/Lines';
import type { Passage } from '../text/Passage';
import type { LineSpan, Mark } from '../text/scope';
import { SYNTAXES } from '../text/syntaxes';
import { afterNames } from '../values/afterNames';
import { lineName } from '../wording';
import { plainListAt } from './plainListAt';

export interface PointedList extends LineSpan {
  /** The path of the value at the cursor, where the list's items have it. */
  field?: string;
  /** The reading that repeats what was pointed at, where another is the best of these lines. */
  record?: Options['record'];
}

/** Each step outwards reads all of the list again. */
const MOST_STEPS = 16;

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

function spanOf(items: Item[], field?: string): PointedList {
  return { first: items[0].first, last: items[items.length - 1].last, field };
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
  const isLike = (item?: Item): boolean =>
    item !== undefined && lines.slice(item.head) === lines.slice(items[own].head);
  let [from, to] = [own, own + 1];
  while (isLike(items[from - 1])) from--;
  while (isLike(items[to])) to++;
  return to - from > 1 ? items.slice(from, to) : items;
}

function itemsAt(
  passage: Passage,
  line: number,
  offset: number,
  options: Options,
): PointedList | Refusal | undefined {
  const outline = outlineOf(
    passage,
    options.record === 'item',
    plainListAt(passage, line, { ...options, record: 'line' }),
  );
  if (!outline || isRefusal(outline)) return options.record === 'indent' ? undefined : outline;
  const { lines, scan } = outline;
  const here = { first: line, last: line };
  const path = descend(outline.root, here);
  let lists = [path.list, ...path.outer.reverse()];
  let [item] = touching(lists[0], here);
  if (!item) return undefined;
  // Inside a comment or a text of several lines, the lines are no items.
  if (scan?.inside[line] === 1 && scan.inside[line + 1] === 1 && scan.codeEnd[line] > 0) return undefined;

  for (const list of lists.slice(0, MOST_STEPS)) {
    if (!outline.isData && list.kind !== 'commas') break;
    // The cells of a row are its fields, and no list.
    if (/^<t[dh][\s>]/.test(lines.text.substr(lines.contentStart(touching(list, here)[0]?.head ?? line), 4)))
      continue;
    const field = sharedField(lines, list, line, offset, outline.fields);
    if (field !== undefined) return whole(outline, list, line, field);
    if (isElement(outline, list, line)) break;
  }
  // On the line that opens or closes a list, with no value there, the cursor means that list.
  const inner = lists[0].inner(item, item);
  const hasValue = afterNames(lines.text, lines.start(line), lines.end(line)) >= 0;
  const opensObject = isElement(outline, lists[0], line) && lists[0].items.length > 1;
  // So does a value that shares such a line with the bracket of a literal, rather than the statements around.
  const isInLiteral =
    lists[0].kind === 'statements' &&
    inner?.kind === 'commas' &&
    /[[{]$/.test(inner.opening ?? '') &&
    [scan?.within[line], scan?.within[line + 1]].some(
      (bracket) => bracket && bracket.first >= item.head && bracket.from <= offset && offset <= bracket.to,
    );
  if (inner && inner.items.length > 1 && (isInLiteral || (!hasValue && !opensObject))) {
    lists = [inner];
    item = inner.items.find(({ role }) => role !== 'fixed') ?? inner.items[0];
  }
  return whole(outline, lists[0], item.head);
}

/** All of a list; of statements, the run of like ones around a line. */
function whole(
  { lines, scan, isData }: Outline,
  list: List,
  line: number,
  field?: string,
): PointedList | Refusal {
  const { items } = list;
  const stuck = items.find(({ role }) => role === 'stuck');
  if (stuck && (items.length > 1 || list.isShared)) return sharedRefusal(lines, stuck);
  const at = items.findIndex(({ last }) => last >= line);
  let isLike = ({ role }: Item): boolean => role !== 'fixed' || list.kind === 'commas';
  if (scan && !isData && list.kind === 'statements' && !/\benum\b|const\s*\($/.test(list.opening ?? '')) {
    const kindOf = (item: Item): string => kindOfStatement(scan, item).replace('constant', 'declaration');
    const kind = kindOf(items[at]);
    if (kind === 'control') {
      const head = lines.firstLine + items[at].head;
      return wouldBreak(
        head,
        `The cursor is in a statement (${lineName(head)}) and not in a list; put it on an item of a list, an enum or a run of constants.`,
      );
    }
    isLike = (item): boolean => item.role === 'fixed' || kindOf(item) === kind;
  } else if (scan?.syntax === SYNTAXES.toml || scan?.syntax === SYNTAXES.ini) {
    isLike = ({ head }): boolean => list.kind === 'commas' || lines.text[lines.contentStart(head)] !== '[';
  } else if (scan) isLike = (): boolean => true;
  let [from, to] = [at, at + 1];
  while (from > 0 && isLike(items[from - 1])) from--;
  while (to < items.length && isLike(items[to])) to++;
  const run = items.slice(from, to);
  return run.filter(({ role }) => role === 'movable').length > 1
    ? spanOf(run, field)
    : { first: line, last: line };
}

/** Whether the item on a line is one of many without names, so that no path leads through it. */
function isElement({ lines, scan }: Outline, list: List, line: number): boolean {
  const [item] = touching(list, { first: line, last: line });
  const startOf = ({ head }: Item): string => lines.text.substr(lines.contentStart(head), 200);
  if (!item) return false;
  if (!scan) return (item.role !== 'fixed' && /^-\s/.test(startOf(item))) || list.opening === '[';
  if (scan.syntax.brackets !== 'tags') return list.opening?.endsWith('[') ?? /^[[{]/.test(startOf(item));
  const tagOf = (other: Item): string | undefined => /^<[^\s/>]+/.exec(startOf(other))?.[0];
  return list.items.filter((other) => tagOf(other) === tagOf(item)).length > 1;
}

/** The path of the value at an offset, if two or more of the list's items have it. */
function sharedField(
  lines: Lines,
  list: List,
  line: number,
  offset: number,
  style: FieldStyle,
): string | undefined {
  const texts = list.items.flatMap((item): [number, number][] =>
    item.parts?.length ? item.parts : [[lines.start(item.head), lines.end(item.last)]],
  );
  const own = texts.find(([from, to]) => from <= lines.end(line) && to >= offset);
  const field = own && fieldAt(lines, own[0], own[1], line, offset, style);
  // The name of a member is its own, and no path into it.
  const isOwnName = field && style.unwraps && /^\s*["']?$/.test(lines.text.slice(own[0], field.nameStart));
  if (!field || isOwnName) return undefined;
  const finder = new FieldFinder(field.path, style, false);
  return texts.some((text) => text !== own && finder.find(lines.text, text[0], text[1]))
    ? field.path
    : undefined;
}

/** The field of a record that an offset is in; else the next on its line, else the last. */
export function fieldAt(
  lines: Lines,
  from: number,
  to: number,
  line: number,
  offset: number,
  style: FieldStyle,
): Field | undefined {
  const onLine = fieldsIn(
    lines.text,
    from,
    to,
    style,
    ({ nameStart }) => nameStart > Math.min(offset, lines.end(line)),
  ).filter(({ nameStart, end }) => nameStart <= lines.end(line) && end >= lines.start(line));
  return onLine.find(({ end }) => end + 1 >= offset) ?? onLine.at(-1);
}
