/** Turns a selection into the blocks that are each sorted on their own. */
import type { Options } from '../options/Options';
import { NO_KEY } from '../options/optionTable';
import { Profile } from '../profile/Profile';
import { readParagraphs } from '../readers/blocks/readParagraphs';
import { gridsIn } from '../readers/grid/findGrids';
import { tablesIn } from '../readers/lines/bodyOf';
import { ownsComment, withComments } from '../readers/lines/comments';
import { readEntries } from '../readers/log/readEntries';
import { placeOfStamps, stampIn } from '../readers/log/stamps';
import type { PlainText } from '../readers/PlainText';
import { isCodeOrData } from '../readers/readDocument';
import { plainText } from '../readers/readPlainText';
import { quickJsonList } from '../readers/syntax/plainJsonList';
import { isRefusal } from '../Result';
import { type Block, blockOf } from '../text/Block';
import { isDelimited } from '../text/Format';
import type { Passage } from '../text/Passage';
import type { LineSpan, Scope } from '../text/scope';
import { spread } from '../text/spread';
import { lineRecords, linesOfRecord } from '../tree/Records';
import type { Run } from '../tree/walk';
import { isMeant, statedRuns } from './listOf';

/** So many tables say whether a text is made of tables. */
const SAMPLE_TABLES = 10;

/** One block, or one for each of the tables or lists that it holds. */
export function blocksOf(passage: Passage, span: Scope[number], options: Options): Block[] {
  const block = blockOf(passage, span);
  if (
    span.marks ||
    options.record !== 'auto' ||
    options.header !== 'auto' ||
    options.footer !== 'auto' ||
    quickJsonList(block, options)
  )
    return [block];
  const runs = statedRuns(passage, span, options).filter(({ from, to }) => to - from > 1);
  const isStated =
    runs.length > 0 && (isCodeOrData(passage) || runs.every((run) => isMeant(run, block, options)));
  const parts = isStated
    ? runs.map(spanOfRun)
    : isCodeOrData(passage) || isDelimited(passage.format)
      ? []
      : tableSpans(block, options);
  if (parts.length < 2) return [block];
  return parts.map(({ first, last }) =>
    blockOf(passage, {
      first: Math.max(first, span.first),
      last: Math.min(last, span.last),
      isPointed: span.isPointed,
    }),
  );
}

export function spanOfRun({ list: { lines, records }, from, to }: Run): LineSpan {
  return { first: lines.firstLine + records.first[from], last: lines.firstLine + records.last[to - 1] };
}

/** Tables inside the entries of a log move with those. */
function tableSpans(block: Block, options: Options): LineSpan[] {
  const { passage, lines, offset } = block;
  const all = { from: 0, to: lines.filledCount() };
  const grids = gridsIn(passage.lines, { from: offset, to: offset + all.to }).map(({ from, to }) => ({
    from: from - offset,
    to: to - offset,
  }));
  const ranges = grids.length > 0 ? grids : tablesIn(Profile.of(lines, passage.format), all);
  if (ranges.length < 2) return [];
  const text = plainText(block, { ...options, ...NO_KEY, thenBy: [] });
  const entries = readEntries(text, false);
  if (
    entries &&
    !isRefusal(entries) &&
    10 * entries.records.first.filter((line, at) => entries.records.last[at] > line).length >=
      entries.records.first.length
  )
    return [];
  const isTable = (at: number): boolean =>
    text.listsIn(ranges[at]).some(({ table, records }) => table && records.first.length > 1);
  const sample = spread(0, ranges.length, SAMPLE_TABLES);
  if (grids.length === 0 && (2 * sample.filter(isTable).length < sample.length || areStanzas(text)))
    return [];
  return ranges.map(({ from, to }) => ({ first: lines.firstLine + from, last: lines.firstLine + to - 1 }));
}

/** Blocks of names and values look like tables of two columns. */
function areStanzas(text: PlainText): boolean {
  return text.body().frame.model.width <= 2 && readParagraphs(text, false) !== undefined;
}

/** A selection with the comment just above it, where that is plainly its first record's own. Any other stays as a heading. */
export function withOwnComment(
  passage: Passage,
  span: Scope[number],
  floor: number,
  options: Options,
): Scope[number] {
  const { lines, format } = passage;
  const [first, last] = [span.first - lines.firstLine, span.last - lines.firstLine];
  const isPlain =
    options.header === 'auto' &&
    (options.record === 'auto' || options.record === 'item') &&
    !isDelimited(format);
  if (!isPlain || first <= Math.max(0, floor + 1 - lines.firstLine) || lines.isBlank(first - 1)) return span;
  const profile = Profile.of(lines, format);
  let above = first;
  while (above > 0 && profile.isComment(above - 1)) above--;
  const [run] = isCodeOrData(passage) ? statedRuns(passage, span, options) : [];
  if (!run && above === first) return span;
  const records = run?.list.records ?? withComments(profile, lineRecords(above, last + 1));
  const own = run?.list.lines ?? lines;
  const [from, to] = [run?.from ?? 0, run?.to ?? records.first.length];
  const top = own.firstLine + records.first[from];
  const isOwn =
    to - from > 1 &&
    own.firstLine + linesOfRecord(records, from).head >= span.first &&
    ownsComment(own, records, from, to);
  return isOwn && top > floor && top < span.first ? { ...span, first: top } : span;
}

/** The lines of the records that some cursors are in. */
export function spanOfMarks(passage: Passage, span: LineSpan, options: Options): LineSpan {
  const { lines } = passage;
  const [run] = statedRuns(passage, span, options);
  if (run && run.to - run.from > 1) return spanOfRun(run);
  let [first, last] = [span.first - lines.firstLine, span.last - lines.firstLine];
  if (options.record !== 'line' && !isDelimited(passage.format)) {
    const place = placeOfStamps(lines, 0, lines.count, false);
    const continues = (line: number): boolean =>
      place === undefined ? lines.indent(line) > lines.indent(first) : stampIn(lines, line)?.place !== place;
    while (place !== undefined && first > 0 && continues(first)) first--;
    while (last + 1 < lines.count && continues(last + 1)) last++;
  }
  return { first: lines.firstLine + first, last: lines.firstLine + last };
}
