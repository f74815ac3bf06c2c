/** The simplest reading: each line, or each row of a table, is a record. */
import { readsWholeText } from '../../options/Options';
import { CLOSE_FIT } from '../../profile/RowModel';
import { isRefusal, type Refusal } from '../../Result';
import { commonest } from '../../text/commonest';
import type { Lines } from '../../text/Lines';
import { isMissing } from '../../text/marks';
import type { LineRange } from '../../text/spread';
import { chosenRecords, lineRecords, type Records, recordsWithin } from '../Records';
import { isRemark } from '../repeats/comments';
import { DECLARED, scoreOf } from '../score';
import type { Piece, Shape, ShapeInput, ShapeReading } from '../Shape';
import { hasDelimiter } from '../table/Cells';
import { closingLine } from '../table/closingLine';
import { endOfRows } from '../table/rules';
import type { Table } from '../table/Table';
import { withWrapped } from './withWrapped';

/** So many lines say how alike the lines are. */
const SAMPLE_LINES = 60;

export function rowReading(input: ShapeInput): ShapeReading | Refusal {
  const { profile, options, block } = input;
  const table = input.table();
  if (isRefusal(table)) return table;
  const isTable =
    table !== undefined &&
    table.cells.delimiter !== ' ' &&
    (options.record !== 'line' || hasDelimiter(table.cells));
  const { from, to } = rowsBetween(input, table);
  const reading = {
    title: isTable ? 'Table rows' : 'Lines',
    record: 'line' as const,
    shape: (): Shape => rowShape(input, table, isTable, { from, to }),
  };
  if (table?.isDeclared || options.record === 'line') return { ...reading, score: DECLARED };
  if (table && hasDelimiter(table.cells))
    return {
      ...reading,
      score: scoreOf({ regular: 1, keyed: 1, covered: 1, evidence: table.names && 'header' }),
    };
  const { frame } = input.body();
  const sample = profile.sample(from, to, SAMPLE_LINES);
  const shareOf = (test: (line: number) => boolean): number =>
    sample.length === 0 ? 1 : sample.filter(test).length / sample.length;
  const holdsKey = (line: number): boolean =>
    profile.hasDigits(line) || profile.tokens(line).at(-1)?.class === 'missing';
  const { item: marks } = commonest(sample.map((line) => profile.lead(line).marks));
  const alike = shareOf((line) => frame.isRow(line) && (frame.isTable || profile.lead(line).marks === marks));
  const isHeaded = isTable && table.names !== undefined;
  const explained = to - (input.body().header?.first ?? from);
  return {
    ...reading,
    score: scoreOf({
      // Lines are the reading to fall back on, however little they have in common.
      regular: isHeaded ? alike ** 2 : 0.7 + 0.3 * alike,
      keyed: isHeaded && frame.model.valueCount === 0 ? 1 : shareOf(holdsKey),
      covered: block.isPointed ? 1 : explained / Math.max(1, input.to - input.from),
      evidence: isHeaded ? 'header' : undefined,
    }),
  };
}

/** The lines of the body. Counts that the user gives replace what was found. */
function rowsBetween(input: ShapeInput, table: Table | undefined): LineRange {
  const { block, options } = input;
  const found = table ? { from: table.heldLines, to: table.endLine } : input.body();
  // In a plain list, a line that has the key which the user asks for is a record, whatever it looks like.
  const model = table && hasDelimiter(table.cells) ? undefined : input.body().frame.model;
  const isList =
    model &&
    !table &&
    (readsWholeText(options) ? !model.isAligned : options.type !== 'auto' && model.width <= 2);
  const holdsHeader = options.header === 'auto' && !isList && (!block.marks || table?.names !== undefined);
  const from = holdsHeader ? Math.max(input.from, found.from) : input.from;
  const isDelimitedTable = table !== undefined && hasDelimiter(table.cells);
  if (options.footer !== 'auto' || block.marks) {
    const end = isDelimitedTable
      ? table.endLine
      : table?.names
        ? endOfRows(block.lines, block.lines.filledCount())
        : input.to;
    return { from, to: Math.min(input.to, end) };
  }
  const to = Math.min(input.to, found.to);
  return { from, to: isDelimitedTable ? closingLine(block.lines, table.rows, table.cells, from, to) : to };
}

function rowShape(
  input: ShapeInput,
  table: Table | undefined,
  isTable: boolean,
  { from, to }: LineRange,
): Shape {
  const { block, profile, options } = input;
  const { lines } = block;
  const mayWrap = table?.names && !hasDelimiter(table.cells) && options.record === 'auto';
  const wrapped = mayWrap ? withWrapped(input, { from, to }) : undefined;
  const rows = wrapped ?? (table ? recordsWithin(table.rows, from, to) : lineRecords(from, to));
  const staysBlank = options.eachGroup || (isLoose(lines, from, to) && (!table?.names || to - from > 3));
  const filled = (all: Lines, records: Records): Records =>
    staysBlank
      ? chosenRecords(
          records,
          [...records.first.keys()].filter((record) => !all.isBlank(records.first[record])),
        )
      : records;
  const rowsIn = wrapped
    ? undefined
    : table
      ? table.rowsIn
      : (piece: Lines): Records => lineRecords(0, piece.count);
  const readPiece =
    rowsIn &&
    ((piece: Lines, isLast: boolean): Piece | Refusal => {
      const records = rowsIn(piece, isLast);
      return isRefusal(records) ? records : { records: filled(piece, records) };
    });
  const isRow = (line: number): boolean => {
    if (table && hasDelimiter(table.cells))
      return table.names !== undefined || table.width > 1 || isMissing(lines.slice(line));
    const tokens = profile.tokens(line);
    const mayBeRow =
      tokens.some((token) => token.class === 'missing' && /\p{L}/u.test(token.text)) ||
      profile.hasDigits(line) ||
      (tokens.length === 1 && tokens[0].text === '-');
    const { header, frame } = input.body();
    const startsAlike =
      block.isPointed && profile.lead(line).traits.at(-1) === profile.lead(to - 1).traits.at(-1);
    return (
      header !== undefined ||
      (mayBeRow &&
        !isRemark(profile, line) &&
        !frame.model.lacksWording(tokens) &&
        (startsAlike || frame.model.fit(tokens) >= CLOSE_FIT))
    );
  };
  const below =
    options.footer === 'auto' || table?.endLine === to
      ? lines.filledCount() - Math.max(to, (wrapped?.last.at(-1) ?? 0) + 1)
      : 0;
  return {
    name: isTable ? 'table' : 'line',
    records: filled(lines, rows),
    table,
    readPiece,
    isRow,
    linesBelow: Math.max(0, below),
  };
}

/** Whether a blank line parts every record from the next. A title on top does not count. */
function isLoose(lines: Lines, from: number, to: number): boolean {
  if (to - from < 3 || !lines.isBlank(to - 2)) return false;
  for (let line = from + 2; line < to; line++)
    if (!lines.isBlank(line) && !lines.isBlank(line - 1)) return false;
  return true;
}
