/** Which list a block of selected lines means. The options decide first, then the document's language, and then the lines. */
import { type Options, readsWholeText } from '../options/Options';
import { givenLines, keysOf, NO_KEY } from '../options/optionTable';
import { gridsIn } from '../readers/grid/findGrids';
import { asksForColumns } from '../readers/grid/tableIn';
import { readInline } from '../readers/inline/readInline';
import { bracketsOf, headingsIn, isCodeOrData, readAsSections, readDocument } from '../readers/readDocument';
import { plainText, readPlainText } from '../readers/readPlainText';
import { quickJsonList } from '../readers/syntax/plainJsonList';
import { isRefusal, type Refusal } from '../Result';
import { type Block, blockOf } from '../text/Block';
import { isDelimited } from '../text/Format';
import { type InnerText, innerTexts } from '../text/innerText';
import { type Excerpt, type Passage, passageOf } from '../text/Passage';
import type { LineSpan, Mark } from '../text/scope';
import { spread } from '../text/spread';
import { syntaxOf } from '../text/syntaxes';
import { countersOf } from '../tree/counters';
import { type List, wouldBreak } from '../tree/List';
import { partOf } from '../tree/partOf';
import { chosenRecords, linesOfRecord, recordAt } from '../tree/Records';
import { deepestRuns, type Run, touchedRuns } from '../tree/walk';
import { lineName } from '../wording';
import { inGroups } from './inGroups';

export function listOf(block: Block, options: Options): List | Refusal {
  if (block.items) return readInline(block, options);
  const text = plainText(block, options);
  const found = statedList(block, options) ?? readPlainText(text);
  if (isRefusal(found)) return found;
  const table =
    found.table ?? (asksForColumns(options) || isDelimited(block.passage.format) ? text.table() : undefined);
  if (isRefusal(table)) return table;
  const list = { ...found, table };
  return block.marks ? markedPart(list, block.marks, options) : withOptions(list, block, options);
}

/** A list with the groups and the list numbers that the options ask for. */
export function withOptions(list: List, block: Block, options: Options): List {
  const grouped = options.eachGroup ? inGroups(list, block, options) : list;
  const counters = options.renumber ? countersOf(block, grouped) : undefined;
  // List numbers and inner lists need all of the text at hand.
  return options.renumber || options.depth !== 1 ? { ...grouped, counters, readPiece: undefined } : grouped;
}

/** The runs of records that the document's language states in some document lines. */
export function statedRuns(passage: Passage, span: LineSpan, { record }: Options): Run[] {
  if (record === 'line' || record === 'paragraph' || record === 'entry') return [];
  if (record !== 'section') return deepestRuns(readDocument(passage), span);
  const lists = readAsSections(passage);
  const deepest = deepestRuns(lists, span).filter(({ list }) => list.areSections);
  return deepest.length > 0 ? deepest : touchedRuns(lists, span).filter(({ list }) => list.areSections);
}

/** Nothing where the language says nothing of the lines: in prose, or inside a comment or a string. */
function statedList(block: Block, options: Options): List | Refusal | undefined {
  const { passage, lines } = block;
  const { header, footer } = block.marks ? { header: 0, footer: 0 } : options;
  const span = {
    first: lines.firstLine + givenLines(header),
    last: lines.firstLine + lines.filledCount() - 1 - givenLines(footer),
  };
  const plain = quickJsonList(block, options);
  if (plain) return plain;
  const runs = statedRuns(passage, span, options);
  const run = runs.find(({ from, to }) => to - from > 1) ?? runs.at(0);
  if (options.record === 'section' && run) return partOf(run, block, span);
  if (!isCodeOrData(passage))
    return options.record === 'auto' || options.record === 'indent'
      ? proseList(block, options, span, run)
      : undefined;

  const fault = run && faultIn(passage, span);
  const head = run ? run.list.lines.firstLine + linesOfRecord(run.list.records, run.from).head : 0;
  const isInside = run && run.to - run.from === 1 && (head < span.first || head > span.last);
  return fault ?? (run && !isInside ? partOf(run, block, span) : edgeIn(passage, span));
}

/** The lines inside a comment or a string are plain text, but the line that opens or closes one has to stay. */
function edgeIn(passage: Passage, { first, last }: LineSpan): Refusal | undefined {
  if (!syntaxOf(passage.format) || first >= last) return undefined;
  const { inside, lines } = bracketsOf(passage);
  const edge = spread(first, last + 1, Infinity).find(
    (line) => inside[line - lines.firstLine] !== inside[line - lines.firstLine + 1],
  );
  return edge === undefined
    ? undefined
    : wouldBreak(
        edge,
        `A comment, string or tag opens or closes on ${lineName(edge)}; select only the lines inside it.`,
      );
}

/** A bracket or a string among the lines that does not close. One elsewhere in the document does no harm. */
function faultIn(passage: Passage, { first, last }: LineSpan): Refusal | undefined {
  if (!syntaxOf(passage.format)) return undefined;
  const { faults, tooDeep, lines } = bracketsOf(passage);
  const fault =
    tooDeep ?? faults.find(({ line }) => lines.firstLine + line >= first && lines.firstLine + line <= last);
  if (!fault) return undefined;
  const line = lines.firstLine + fault.line;
  const cause = `On ${lineName(line)}, ${fault.cause}`;
  return tooDeep
    ? { refused: 'tooLarge', line, message: `${cause}; sort a smaller part of the text.` }
    : wouldBreak(line, `${cause}, so the items cannot be told apart; correct it first.`);
}

/** Sections move if they hold keys, and bullets if they are most of the lines. Nothing else may cross a heading or a fence. */
function proseList(
  block: Block,
  options: Options,
  span: LineSpan,
  run: Run | undefined,
): List | Refusal | undefined {
  const { passage, offset, lines } = block;
  if (run && run.to - run.from > 1 && isMeant(run, block, options)) return partOf(run, block, span);
  const { from, to } = plainText(block, options);
  const range = { from: offset + from, to: offset + to };
  if (gridsIn(passage.lines, range).length > 0) return undefined;
  const heading = headingsIn(passage, range).at(0)?.first;
  const fence =
    passage.format === 'markdown'
      ? innerTexts(passage.lines).find(
          ({ first, last, isFenced }) => isFenced && last >= range.from - 1 && first <= range.to,
        )
      : undefined;
  if (heading === undefined && !fence) return undefined;
  const line = lines.firstLine - offset + (heading ?? Math.max(range.from, (fence as InnerText).first - 1));
  return wouldBreak(
    line,
    heading === undefined
      ? `Lines would cross the fence on ${lineName(line)}; select lines on one side of it, or sort at the cursor.`
      : `Lines would cross the heading on ${lineName(line)}, and the headings hold no keys; select the lines of one section, or sort at the cursor.`,
  );
}

export function isMeant({ list, from, to }: Run, block: Block, options: Options): boolean {
  const { lines, records } = list;
  if (!list.areSections)
    return (
      2 * (records.last[to - 1] - records.first[from] + 1) > block.lines.filledCount() ||
      gridsIn(lines, { from: block.offset, to: block.offset + block.lines.count }).length === 0
    );
  const numbered = spread(from, to).filter((record) =>
    /\p{Nd}/u.test(lines.slice(linesOfRecord(records, record).head)),
  );
  const namesKey =
    options.pattern !== '' || options.field !== '' || readsWholeText(options) || block.isPointed;
  return options.column === null && (namesKey || numbered.length > 1);
}

/** Only the records that hold a mark. */
function markedPart(list: List, marks: Mark[], { header, footer }: Options): List {
  const marked = marks
    .map(({ line }) => recordAt(list.records, line - list.lines.firstLine))
    .filter((record, at, all) => record >= 0 && (at === 0 || record !== all[at - 1]));
  const kept = marked.slice(givenLines(header), Math.max(0, marked.length - givenLines(footer)));
  return { ...list, records: chosenRecords(list.records, kept) };
}

/** All of an excerpt, as a sort with these options sees it. */
export function wholeBlock(excerpt: Excerpt, options: Options): Block {
  const passage = passageOf(
    excerpt,
    keysOf(options).map(({ pattern }) => pattern),
  );
  return blockOf(passage, { first: 0, last: passage.raw.count - 1 });
}

/** The list that the block has, with the columns that a `column` would find in it. */
export function listWithColumns(block: Block, options: Options): List | Refusal {
  const plain = { ...options, ...NO_KEY, thenBy: [] };
  const list = listOf({ ...block, marks: undefined }, plain);
  if (isRefusal(list) || list.table || list.inner || list.fields) return list;
  const asked = listOf({ ...block, marks: undefined }, { ...plain, column: 1 });
  return isRefusal(asked) ? list : asked;
}
