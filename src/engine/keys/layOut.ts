import type { KeyOptions, Options } from '../options/Options';
import { KEY_DEFAULTS } from '../options/optionTable';
import { isRefusal, type Refusal } from '../Result';
import { indentRecords } from '../shapes/indentRecords';
import { markedLines, markedSpans } from '../shapes/markedLines';
import { paragraphRecords } from '../shapes/paragraphRecords';
import { lineRecords, type Records, recordsWithin, someRecords } from '../shapes/Records';
import { Cells } from '../shapes/table/Cells';
import { detectDialect, headerRule } from '../shapes/table/detectDialect';
import { findColumn, readTable, type Table } from '../shapes/table/Table';
import { type Block, MOST_HEADER_LINES } from '../text/Block';
import { Lines } from '../text/Lines';
import { plural, quoted } from '../wording';
import type { Place } from './Locator';

/** A block cut into records, and where each of its keys is to be found. */
export interface Layout {
  lines: Lines;
  /** Without the header lines that are known before any key is read, and without the footer. */
  records: Records;
  table: Table | undefined;
  /** The first key, then those of `thenBy`. */
  keys: { key: KeyOptions; place: Place }[];
  notes: string[];
}

const DELIMITER_NAMES: Record<string, string> = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  '|': 'pipes',
  ' ': 'blanks',
};

export function layOut(block: Block, options: Options): Layout | Refusal {
  const lines = new Lines(block.text, block.firstLine);
  let count = lines.count;
  while (count > 0 && lines.isBlank(count - 1)) count--;
  const keyOptions = [options, ...options.thenBy.map((key) => ({ ...KEY_DEFAULTS, ...key }))];
  const delimiter = keyOptions.find((key) => key.delimiter !== 'auto')?.delimiter ?? 'auto';
  const hasColumn = keyOptions.some((key) => key.column !== null);
  const isTable =
    count > 0 &&
    (hasColumn || delimiter !== 'auto' || block.format !== 'text' || isMarkdownTable(lines, count));
  const table = isTable ? readTable(block, lines, count, delimiter) : undefined;
  if (isRefusal(table)) return table;

  let heldLines = table?.heldLines ?? 0;
  const columns: (number | undefined)[] = [];
  for (const { column } of keyOptions) {
    const named = table && typeof column === 'string' ? findColumn(table, column) : undefined;
    if (isRefusal(named)) return named;
    heldLines = Math.max(heldLines, named?.heldLines ?? 0);
    columns.push(typeof column === 'number' ? column : named?.column);
  }

  const records = block.marks
    ? markedRecords(lines, block, options, table?.names ? heldLines : 0)
    : blockRecords(lines, count, options, table, heldLines);
  const keys = keyOptions.map((key, index) => {
    const dialect =
      key.delimiter === 'auto' || key.delimiter === delimiter
        ? table?.dialect
        : detectDialect(lines, count, block.format, key.delimiter);
    const cells = dialect && new Cells(lines.text, dialect);
    const spans =
      block.marks && index === 0 ? markedSpans(lines, records, block.marks, key.type, cells) : undefined;
    return { key, place: { lines, records, cells, column: columns[index], spans } };
  });
  const notes = table && delimiter === 'auto' && (hasColumn || table.width > 1) ? [tableNote(table)] : [];
  if (table && table.endLine < count)
    notes.push(`${plural(count - table.endLine, 'line')} after the table stayed in place.`);
  return { lines, records, table: table && { ...table, heldLines }, keys, notes };
}

function isMarkdownTable(lines: Lines, count: number): boolean {
  if (headerRule(lines, count) < 0) return false;
  const sample = Math.min(count, MOST_HEADER_LINES);
  let rows = 0;
  for (let line = 0; line < sample; line++)
    if (lines.isBlank(line) || lines.slice(line).includes('|')) rows++;
  return 2 * rows > sample;
}

function tableNote({ dialect: { delimiter } }: Table): string {
  return `Columns are separated by ${DELIMITER_NAMES[delimiter] ?? quoted(delimiter)}.`;
}

function blockRecords(
  lines: Lines,
  count: number,
  options: Options,
  table: Table | undefined,
  heldLines: number,
): Records {
  const from = options.header === 'auto' ? heldLines : options.header;
  const to = Math.min(count - options.footer, table?.endLine ?? count);
  if (options.record === 'indent') return indentRecords(lines, from, to);
  if (options.record === 'paragraph') return paragraphRecords(lines, from, to);
  return table ? recordsWithin(table.rows, from, to) : lineRecords(from, to);
}

function markedRecords(
  lines: Lines,
  { marks = [] }: Block,
  { header, footer }: Options,
  heldLines: number,
): Records {
  const records = markedLines(lines, marks);
  const kept = someRecords(
    records,
    header === 'auto' ? 0 : header,
    Math.max(0, records.first.length - footer),
  );
  return header === 'auto' ? recordsWithin(kept, heldLines, lines.count) : kept;
}
