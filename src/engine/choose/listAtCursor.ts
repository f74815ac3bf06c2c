/** Which records a cursor means. It walks up the tree, to the nearest records that repeat what it is on. */
import type { Options } from '../options/Options';
import { NO_KEY } from '../options/optionTable';
import { MODEL_ROWS, Profile } from '../profile/Profile';
import { paragraphsOf } from '../readers/blocks/readParagraphs';
import { gridsIn } from '../readers/grid/findGrids';
import { tablesIn } from '../readers/lines/bodyOf';
import { ownsComment } from '../readers/lines/comments';
import { bodyAround, isCodeOrData, readAsSections, readDocument } from '../readers/readDocument';
import { plainText } from '../readers/readPlainText';
import { isRefusal } from '../Result';
import { blockOf } from '../text/Block';
import { isDelimited } from '../text/Format';
import type { Passage } from '../text/Passage';
import type { LineSpan, Mark } from '../text/scope';
import { type LineRange, runAround, spread } from '../text/spread';
import { FIXED, IMPORT, type List } from '../tree/List';
import { linesOfRecord, recordAt, someRecords } from '../tree/Records';
import { listsInside } from '../tree/walk';
import { spanOfRun } from './blocksOf';
import { listOf } from './listOf';
import { type CursorLevel, PointedName } from './PointedName';

/** The lines to sort, and the `record` that reads them as the cursor found them. */
export interface PointedList extends LineSpan {
  record?: Options['record'];
}

/** Only the nearest levels are asked, so that deep nesting costs no more than its text. */
const MOST_LEVELS = 8;
/** Each level of plain text reads its lines again, so the walk down ends there. */
const MOST_PLAIN_LEVELS = 32;

export function listAtCursor(passage: Passage, cursor: Mark, options: Options): PointedList | undefined {
  const { lines } = passage;
  const line = cursor.line - lines.firstLine;
  const spanOf = ({ from, to }: LineRange): LineSpan => ({
    first: lines.firstLine + from,
    last: lines.firstLine + to - 1,
  });
  if (isDelimited(passage.format)) return spanOf({ from: 0, to: lines.count });
  const [grid] = isCodeOrData(passage) ? [] : gridsIn(lines, { from: line, to: line + 1 });
  if (grid && options.record !== 'auto') return spanOf(grid);
  if (options.record === 'line' || options.record === 'paragraph' || options.record === 'entry') {
    const body = bodyAround(passage, line);
    return spanOf(options.record === 'line' ? runAround(body, line, (at) => !lines.isBlank(at)) : body);
  }

  const levels = (
    grid ? plainLevels(passage, grid, cursor.line, options) : levelsAt(passage, cursor.line, options)
  )
    .slice(-MOST_LEVELS)
    .reverse()
    .map(withRun);
  const lists = levels.filter(
    ({ from, to, list }) => to - from > 1 && (options.record !== 'section' || list.areSections),
  );
  // A name is a field of the record round it only as far up as the lists hold fields.
  const reach =
    levels.findIndex(({ list, from, to }) => !list.holdsFields && to - from > 1) + 1 || levels.length;
  const point = new PointedName(passage, cursor, levels[0]);
  const chosen =
    lists.find((level) => levels.indexOf(level) < reach && point.isFieldOf(level)) ??
    lists.find((level) => point.isRepeatedIn(level)) ??
    (lists[0] === levels[0] || !point.isOnValue ? lists[0] : undefined) ??
    levels.find(({ list, record }) => record >= 0 && isRefusal(list.limits?.([record], false))) ??
    levels[0];
  return chosen && spanOfLevel(passage, point.trimmed(chosen), options, chosen !== levels.at(-1));
}

/** From the outermost in. */
function levelsAt(passage: Passage, line: number, options: Options): Omit<CursorLevel, 'from' | 'to'>[] {
  const levels: Omit<CursorLevel, 'from' | 'to'>[] = [];
  const levelIn = (lists: List[]): Omit<CursorLevel, 'from' | 'to'> | undefined =>
    lists
      .map((list) => ({ list, record: recordAt(list.records, line - list.lines.firstLine) }))
      .findLast(({ record }) => record >= 0);
  const stated = options.record === 'section' ? readAsSections(passage) : readDocument(passage);
  for (let level = levelIn(stated); level; level = levelIn(listsInside(level.list, level.record)))
    levels.push(level);
  const body = bodyAround(passage, line - passage.lines.firstLine);
  const isInBody =
    line - passage.lines.firstLine >= body.from && levels.every(({ list }) => list.areSections);
  return isCodeOrData(passage) || !isInBody
    ? levels
    : [...levels, ...plainLevels(passage, body, line, options)];
}

/** The lists round a document line in some lines without a language. */
function plainLevels(
  passage: Passage,
  body: LineRange,
  line: number,
  options: Options,
): Omit<CursorLevel, 'from' | 'to'>[] {
  const levels: Omit<CursorLevel, 'from' | 'to'>[] = [];

  const unkeyed = { ...options, ...NO_KEY, thenBy: [] };
  const { firstLine } = passage.lines;
  const text = plainText(
    blockOf(passage, { first: firstLine + body.from, last: firstLine + body.to - 1, isPointed: true }),
    unkeyed,
  );
  let [list]: (List | undefined)[] = text.listsIn({ from: 0, to: text.to });
  for (let count = 0; list && count < MOST_PLAIN_LEVELS; count++) {
    const own: List = partAround(passage, list, line, unkeyed) ?? list;
    const record = recordAt(own.records, line - own.lines.firstLine);
    levels.push({ list: own, record });
    list =
      record < 0
        ? undefined
        : listsInside(own, record).find(
            ({ lines }) => line >= lines.firstLine && line < lines.firstLine + lines.count,
          );
  }
  return levels;
}

/** Plain lines may hold several lists. They are parted at blank lines, and then at each header. */
function partAround(passage: Passage, list: List, line: number, options: Options): List | undefined {
  const { lines } = list;
  if (list.inner || list.table?.isStated) return undefined;
  const text = plainText(
    blockOf(passage, { first: lines.firstLine, last: lines.firstLine + lines.count - 1, isPointed: true }),
    options,
  );
  const paragraphs = text.profile.hasLineWith('\n') ? paragraphsOf(text, true) : undefined;
  if (paragraphs && paragraphs.records.first.length > 1 && !isHeaderApart(list, line - lines.firstLine))
    return paragraphs;
  const tables = tablesIn(text.profile, text);
  const own = tables.find(({ from, to }) => from <= line - lines.firstLine && line - lines.firstLine < to);
  return own && tables.length > 1 ? text.listsIn(own).at(0) : undefined;
}

/** A blank line may stand between a header and its rows. */
function isHeaderApart({ table, lines, records }: List, line: number): boolean {
  const top = records.first[0];
  return (
    table?.names !== undefined &&
    top > 0 &&
    lines.isBlank(top - 1) &&
    spread(top, line + 1, Infinity).every((at) => !lines.isBlank(at))
  );
}

/** The run of records of the cursor's sort. Among plain lines, a bullet means the run of bullets. */
function withRun({ list, record }: Omit<CursorLevel, 'from' | 'to'>): CursorLevel {
  const { records, lines, roleOf } = list;
  const all = { from: 0, to: records.first.length };
  if (record < 0 || list.table?.names) return { list, record, ...all };
  const role = roleOf?.(record);
  if (role === FIXED) return { list, record, from: record, to: record + 1 };
  const profile = Profile.of(lines, 'text');
  const bulletOf = (at: number): string =>
    /^(?:[-*+•>]|\d+[.)])(?= \S)/.exec(profile.content(linesOfRecord(records, at).head))?.[0].slice(-1) ?? '';
  const bullet = roleOf || list.ownKey?.type ? '' : bulletOf(record);
  const isLike = (at: number): boolean =>
    roleOf ? roleOf(at) === role : bullet === '' || bulletOf(at) === bullet;
  // Many short lines without a value are no rows of one table with the cursor's, but part several.
  const sizeOf = (at: number): number => profile.tokens(records.first[at]).length;
  const isShort = (at: number): boolean =>
    2 * sizeOf(at) < sizeOf(record) && !profile.hasDigits(records.first[at]);
  const sample = list.isStated || list.inner ? [] : spread(0, all.to, MODEL_ROWS);
  const isParted = 3 * sample.filter(isShort).length > sample.length;
  const run = runAround(all, record, (at) => isLike(at) && !(isParted && isShort(at)));
  const touches = (at: number): boolean =>
    at < record
      ? records.last[at] + 1 === records.first[at + 1]
      : records.last[at - 1] + 1 === records.first[at];
  const isGrouped = role === IMPORT || (role !== 'member' && list.fields?.syntax.blankLinesGroup);
  const group = isGrouped ? runAround(run, record, touches) : run;
  return { list, record, ...(group.to - group.from > 1 ? group : run) };
}

function spanOfLevel(passage: Passage, level: CursorLevel, options: Options, isInner: boolean): PointedList {
  const { list, from, to } = level;
  const { lines, records } = list;
  // A header, a title or a total is read with the rows, so that it is known for what it is.
  const isFramed =
    from === 0 && to === records.first.length && (!list.inner || level.record < 0) && !list.isEnclosed;
  const span = isFramed
    ? { first: lines.firstLine, last: lines.firstLine + lines.count - 1 }
    : spanOfRun(level);
  // At the top of a text, a comment may head the whole list.
  if (!isFramed && !(isInner && list.isEnclosed) && from === 0 && !ownsComment(lines, records, from, to))
    span.first = lines.firstLine + linesOfRecord(records, from).head;
  if (options.record !== 'auto' || !list.inner || list.isEnclosed) return span;
  const again = listOf(blockOf(passage, { ...span, isPointed: true }), { ...options, ...NO_KEY, thenBy: [] });
  const own = someRecords(records, from, to);
  const isSame = !isRefusal(again) && again.records.first.length === own.first.length;
  return isSame || list.kind === 'table' || list.kind === 'inline' ? span : { ...span, record: list.kind };
}
