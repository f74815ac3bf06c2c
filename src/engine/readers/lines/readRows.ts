/** The simplest reading: each line, or each row of a table, is a record. */
import { readsWholeText } from '../../options/Options';
import { Profile } from '../../profile/Profile';
import { CLOSE_FIT } from '../../profile/RowModel';
import { phrasesOf } from '../../profile/words';
import { type Doubt, isRefusal, type Refusal } from '../../Result';
import type { Block } from '../../text/Block';
import { firstWhere } from '../../text/firstWhere';
import { isDelimited } from '../../text/Format';
import type { Lines } from '../../text/Lines';
import { isMissing, isRule } from '../../text/marks';
import { type LineRange, spread } from '../../text/spread';
import { PLAIN_LINE, SYNTAXES, syntaxOf } from '../../text/syntaxes';
import { ALIGNED, hasDelimiter } from '../../tree/Cells';
import type { FieldStyle } from '../../tree/fields/Field';
import type { List, Piece } from '../../tree/List';
import {
  chosenRecords,
  isDense,
  lineRecords,
  type Records,
  recordsWithin,
  someRecords,
} from '../../tree/Records';
import type { Table } from '../../tree/Table';
import { lineName, quoted } from '../../wording';
import { readParagraphs } from '../blocks/readParagraphs';
import { closingLine } from '../grid/closingLine';
import { countGutters } from '../grid/gutters';
import { nestedRows } from '../grid/nestedRows';
import { withoutRules } from '../grid/tableRows';
import { withWrapped } from '../grid/withWrapped';
import type { PlainText, Reader } from '../PlainText';
import { withComments, withHeadingComment } from './comments';
import { frameDoubts } from './frameDoubts';

/** So many lines say how alike the lines are. */
const SAMPLE_LINES = 60;
/** Below a header, this share of the lines have to be rows. */
const LEAST_ROWS = 0.85;

/** A table that its file's kind, its borders or its header shows to be one. */
export const readTable: Reader = (text, isAsked) => {
  const table = text.table();
  if (isRefusal(table)) return table;
  if (!table || (!table.isStated && !table.names)) return undefined;
  const list = readRows(text, isAsked);
  if (table.isStated || hasDelimiter(table.cells) || isRefusal(list) || !list) return list;
  const { frame } = text.body();
  const sample = spread(0, list.records.first.length, SAMPLE_LINES)
    .map((record) => list.records.first[record])
    .filter((line) => !list.lines.isBlank(line));
  const areRows = sample.filter((line) => frame.isRow(line)).length >= LEAST_ROWS * sample.length;
  return areRows && table.cells.delimiter !== ' ' && !areStanzas(text, table) ? list : undefined;
};

/** In blocks of names and values, the first line looks like a header. But a header would come again with the same words. */
function areStanzas(text: PlainText, { width, heldLines }: Table): boolean {
  const { profile } = text;
  const blocks = width <= 2 || profile.hasLineWith('\n') ? readParagraphs(text, false) : undefined;
  if (!blocks || isRefusal(blocks) || width <= 2) return blocks !== undefined;
  const tops = spread(0, blocks.records.first.length, SAMPLE_LINES).map((at) => blocks.records.first[at]);
  const countOf = (texts: string[]): number => new Set(texts).size;
  return (
    heldLines === tops[0] + 1 &&
    countOf(tops.map((line) => profile.content(line).replaceAll(' ', ''))) > 1 &&
    [0, 1].every(
      (below) => countOf(tops.map((line) => profile.lead(Math.min(line + below, text.to - 1)).name)) === 1,
    )
  );
}

/** The header is one line with one wide gap, so it may be a name and a value of several words. */
function isPair(profile: Profile, { heldLines }: Table): boolean {
  return (
    heldLines === 1 &&
    phrasesOf(profile.tokens(0)).length === 2 &&
    countGutters(profile, { from: 0, to: profile.lines.filledCount() }) <= 1
  );
}

/** Rows that gutters part into columns are no outline and no blocks, however they start. */
export const readAligned: Reader = (text, isAsked) => {
  const { profile, body } = text;
  const isSolid = (): boolean =>
    2 * (body().to - body().from) > text.to - text.from &&
    spread(body().from, body().to).every((line) => !profile.lines.isBlank(line));
  return !isAsked && countGutters(profile, body()) > 1 && isSolid() ? readRows(text, false) : undefined;
};

export const readRows: Reader = (text) => {
  const { block, profile, options } = text;
  const { lines } = block;
  const table = text.table();
  if (isRefusal(table)) return table;
  const hasCells = table !== undefined && hasDelimiter(table.cells);
  const isTable = hasCells || (table?.cells.delimiter === ALIGNED && options.record !== 'line');
  const { from, to } = rowsBetween(text, table);
  const mayWrap = table?.names && !hasCells && options.record === 'auto';
  // The frame takes what the last row wraps for closing lines.
  const joined = mayWrap ? withWrapped(lines, table.cells, lineRecords(from, text.to)) : undefined;
  const wrapped =
    joined && !isDense(joined)
      ? someRecords(
          joined,
          0,
          firstWhere(0, joined.first.length, (row) => joined.first[row] >= to),
        )
      : undefined;
  const staysBlank = options.eachGroup || (isLoose(lines, from, to) && (!table?.names || to - from > 3));
  const isPlain = options.record === 'auto' && !hasCells && options.missingKey === 'last';

  const recordsIn = (own: Profile, rows: Records): Records => {
    const filled = staysBlank
      ? chosenRecords(
          rows,
          [...rows.first.keys()].filter((row) => !own.lines.isBlank(rows.first[row])),
        )
      : rows;
    return isPlain ? withComments(own, filled) : filled;
  };
  const rowsIn = wrapped
    ? undefined
    : table
      ? table.rowsIn
      : (piece: Lines): Records => lineRecords(0, piece.count);
  const readPiece = (piece: Lines, isLast: boolean): Piece | Refusal => {
    const rows = rowsIn?.(piece, isLast) as Records | Refusal;
    return isRefusal(rows) ? rows : { records: recordsIn(Profile.of(piece, profile.format), rows) };
  };
  const rows = wrapped ?? (table ? recordsWithin(table.rows, from, to) : lineRecords(from, to));
  const records = isPlain
    ? withHeadingComment(profile, recordsIn(profile, betweenRules(profile, rows)))
    : recordsIn(profile, rows);
  const below =
    options.footer === 'auto' || table?.endLine === to
      ? lines.filledCount() - Math.max(to, (wrapped?.last.at(-1) ?? 0) + 1)
      : 0;
  const isLatex = table?.cells.delimiter === '&';
  const fields = table ? undefined : jsonFields(profile, text);
  const list: List = {
    kind: isTable ? 'table' : 'line',
    lines,
    records,
    isStated: table?.isStated === true,
    holdsFields: !table?.names || table.width <= 2 || (!hasCells && isPair(profile, table)),
    table,
    fields,
    separators:
      isLatex || !isCsv(block, table, records)
        ? { syntax: syntaxOf(profile.format) ?? PLAIN_LINE, marks: [isLatex ? '\\\\' : ','] }
        : undefined,
    readPiece: rowsIn && !records.groups ? readPiece : undefined,
    isTitle: (line) => (fields ? !lines.slice(line).includes('{') : !isRow(text, table, line, to)),
    linesBelow: Math.max(0, below),
    doubts: block.marks ? [] : [...frameDoubts(text, table, records), ...negationDoubts(text)],
  };
  return (
    (table?.isStated &&
      !isDelimited(profile.format) &&
      options.record === 'auto' &&
      nestedRows(text, list)) ||
    list
  );
};

/** In an ignore file, a `!` line undoes the patterns above it. */
function negationDoubts({ profile, options }: PlainText): Doubt[] {
  const { lines, format } = profile;
  const line =
    format === 'ignore' && options.missingKey === 'last'
      ? spread(0, lines.count, Infinity).find((at) => lines.text[lines.start(at)] === '!')
      : undefined;
  if (line === undefined) return [];
  const message = `${quoted(lines.slice(line))} on ${lineName(lines.firstLine + line)} undoes the patterns above it, so the new order may ignore other files.`;
  const remedy = {
    title: 'Keep Each ! Line Below Its Pattern',
    options: { pattern: '^[^!].*', type: 'text', missingKey: 'withPrevious' },
  } as const;
  return [{ message, remedy, ifMoved: true }];
}

/** JSON Lines are JSON, and the dictionaries that Python prints are near enough. */
export function jsonFields({ lines }: Profile, { from, to }: LineRange): FieldStyle | undefined {
  const sample = spread(from, to, SAMPLE_LINES).filter((line) => !lines.isBlank(line));
  const objects = sample.filter((line) => /^\{["']/.test(lines.text.substr(lines.contentStart(line), 2)));
  return 2 * objects.length > sample.length ? { syntax: SYNTAXES.json } : undefined;
}

/** In `a,3,` above `b,1,x` the final comma stands before an empty cell. In `[1, 2],` a bracket opens first. */
function isCsv({ lines, passage }: Block, table: Table | undefined, { first }: Records): boolean {
  if (isDelimited(passage.format) || table?.isStated) return true;
  const ends = [first.at(-2), first.at(-1)].map((line) =>
    line === undefined ? '' : lines.slice(line).slice(0, 2000),
  );
  const isTight = /^[^\s[({]*,\S/.test(ends[1]) && ends[0].split(',').length === ends[1].split(',').length;
  return isTight || (table?.cells.delimiter === ',' && !/^\s*[\w.]*[[({]/.test(ends[1]));
}

/** Rules between the lines stay where they are, and no line crosses one. */
function betweenRules(profile: Profile, rows: Records): Records {
  const own = profile.hasLineWith('-=*_#~+\u007f') ? withoutRules(profile.lines, rows) : rows;
  if (own === rows) return rows;
  const { first, last } = own;
  let group = 0;
  const groups = first.map(
    (line, at) => (group += Number(at > 0 && line > last[at - 1] + 1 && !profile.lines.isBlank(line - 1))),
  );
  // A rule between all rows only parts them.
  return group === 0 || group === first.length - 1 ? own : { ...own, groups };
}

/** The lines of the body. Counts that the user gives replace what was found. */
function rowsBetween(text: PlainText, table: Table | undefined): LineRange {
  const { block, options } = text;
  const { lines } = block;
  if (!table && jsonFields(text.profile, text)) return text;
  const found = table ? { from: table.heldLines, to: table.endLine } : text.body();
  const hasCells = table !== undefined && hasDelimiter(table.cells);
  // In a plain list, a line that has the key which the user asks for is a record, whatever it looks like.
  const model = table ? undefined : text.body().frame.model;
  const isList =
    model && (readsWholeText(options) ? !model.isAligned : options.type !== 'auto' && model.width <= 2);
  // So is a selected one that the user's pattern matches. A title that it does not match still stays on top.
  const isMatched = options.pattern !== '' && !table && !block.isPointed && !block.isWhole;
  const holdsHeader =
    options.header === 'auto' && !isList && !isMatched && (!block.marks || table?.names !== undefined);
  const from = holdsHeader ? Math.max(text.from, found.from) : text.from;
  if (options.footer !== 'auto' || block.marks) {
    const end = hasCells ? table.endLine : table?.names ? endOfRows(lines) : text.to;
    return { from, to: Math.min(text.to, end) };
  }
  const to = Math.min(text.to, found.to);
  if (hasCells) return { from, to: closingLine(lines, table.rows, table.cells, from, to) };
  // With `record: "line"`, the brackets round a list are still no items of it.
  const isEnclosed = to > 1 && /^\s*[\]})]+[,;]?\s*$/.test(lines.slice(to - 1));
  return { from, to: to - Number(isEnclosed) };
}

/** Rules at the bottom are no rows. */
function endOfRows(lines: Lines): number {
  let end = lines.filledCount();
  while (end > 1 && isRule(lines.slice(end - 1))) end--;
  return lines.filledCount(end);
}

/** Whether a line at the top is one of the rows, although it has no key. */
function isRow(
  { block, profile, body }: PlainText,
  table: Table | undefined,
  line: number,
  to: number,
): boolean {
  if (table && hasDelimiter(table.cells))
    return table.names !== undefined || table.width > 1 || isMissing(block.lines.slice(line));
  const tokens = profile.tokens(line);
  const mayBeRow =
    tokens.some((token) => token.class === 'missing' && /\p{L}/u.test(token.text)) ||
    profile.hasDigits(line) ||
    (tokens.length === 1 && tokens[0].text === '-');
  const { header, frame } = body();
  const startsAlike = block.isPointed && profile.lead(line).form === profile.lead(to - 1).form;
  return (
    header !== undefined ||
    (mayBeRow &&
      !profile.isComment(line) &&
      !frame.model.lacksWording(tokens) &&
      (startsAlike || frame.model.fit(tokens) >= CLOSE_FIT))
  );
}

/** Whether a blank line parts every record from the next. A title on top does not count. */
function isLoose(lines: Lines, from: number, to: number): boolean {
  if (to - from < 3 || !lines.isBlank(to - 2)) return false;
  for (let line = from + 2; line < to; line++)
    if (!lines.isBlank(line) && !lines.isBlank(line - 1)) return false;
  return true;
}
