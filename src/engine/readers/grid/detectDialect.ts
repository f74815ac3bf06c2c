import { isRefusal } from '../../Result';
import type { Format } from '../../text/Format';
import type { Lines } from '../../text/Lines';
import { SAMPLE_SIZE, spread } from '../../text/spread';
import { countCells } from '../../tree/Cells';
import { DelimitedCells, type Dialect } from '../../tree/DelimitedCells';
import { lineRecords } from '../../tree/Records';
import { tableRows } from './tableRows';

/** In order of preference: where two fit equally, the later is more likely part of the cells. */
const DELIMITERS = ['\t', '│', '|', ';', ','];
const SEPARATOR_LINE = /^\ufeff?"?sep=(.)"?\1*\s*$/i;
/** In prose, commas and semicolons stand in numbers and stamps and at the ends of lines. */
const NO_DELIMITER = /(?<=^|\s)[^\s\d,;]{0,2}\d[\d.,]*[^\s\d,;]{0,3}(?=\s|$)|:\d\d,\d{3}(?=[\s\]])|[,;]$/g;

/** What separates the cells in the first `count` lines. Every row of an even sample has one vote, so their order has no say. */
export function detectDialect(lines: Lines, count: number, format: Format, given: string): Dialect {
  const delimiter = given === 'auto' ? detectDelimiter(lines, count, format) : given === '\\t' ? '\t' : given;

  return { delimiter, isLiteral: delimiter === '\t' && hasStrayQuotes(lines, count) };
}

/** Most programs write tabs without quoting. Where every line has the same cells as it stands, an open quote joins none. */
function hasStrayQuotes(lines: Lines, count: number): boolean {
  if (!lines.text.includes('"')) return false;
  const sample = spread(0, count, 10 * SAMPLE_SIZE).map((line) => lines.slice(line));
  const widths = new Set(sample.filter(Boolean).map((line) => line.split('\t').length));
  return widths.size === 1 && !widths.has(1) && sample.some((line) => line.split('"').length % 2 === 0);
}

function detectDelimiter(lines: Lines, count: number, format: Format): string {
  const declared = SEPARATOR_LINE.exec(lines.slice(0));
  if (declared) return declared[1];
  if (format === 'tsv') return '\t';
  const text = lines.slice(0, Math.max(0, count - 1));
  const candidates = DELIMITERS.filter((delimiter) => text.includes(delimiter));
  if (format === 'csv' && candidates.every((delimiter) => delimiter === ',')) return ',';

  let best = { delimiter: format === 'csv' ? ',' : ' ', score: 0 };
  for (const delimiter of candidates) {
    const { filled, split, commonest } = fitOf(lines, count, delimiter, format);
    const score = (split + commonest) / filled;
    const isEnough = 2 * split > filled || (format === 'csv' && (delimiter === ',' || split > 1));
    if (isEnough && score > best.score) best = { delimiter, score };
  }
  return best.delimiter === ' ' && hasColons(lines, count) ? ':' : best.delimiter;
}

/** `root:x:0:0:root:/root:/bin/sh`: every line has as many colons, which are not those of a clock or an address. */
function hasColons(lines: Lines, count: number): boolean {
  const sample = spread(0, count, 50)
    .map((line) => lines.slice(line).slice(0, 400))
    .filter(Boolean);
  const widths = new Set(
    sample.map((line) =>
      /^[^\s:]*:(?![: ])(?=.*[g-z])(?!.*\d\d:\d\d:\d\d)/i.test(line) ? line.split(':').length : 0,
    ),
  );
  return widths.size === 1 && [...widths][0] > 3;
}

/** How many rows are not blank, how many the delimiter splits, and how many into the commonest number of cells. */
function fitOf(
  lines: Lines,
  count: number,
  delimiter: string,
  format: Format,
): { filled: number; split: number; commonest: number } {
  const dialect = { delimiter };
  const rows = tableRows(lines, count, dialect);
  const { first, last } = isRefusal(rows) ? lineRecords(0, count) : rows;
  const cells = new DelimitedCells(lines.text, dialect);
  const mayBeProse = format !== 'csv' && ',;'.includes(delimiter);
  const widths = new Map<number, number>();
  const fit = { filled: 0, split: 0, commonest: 0 };
  for (const row of spread(0, first.length, 10 * SAMPLE_SIZE)) {
    if (lines.isBlank(first[row])) continue;
    fit.filled++;
    // Tabs that indent a line separate nothing.
    const from = format !== 'csv' ? lines.contentStart(first[row]) : lines.start(first[row]);
    const width = countCells(cells, from, lines.end(last[row]));
    if (
      width === 1 ||
      (mayBeProse && isProse(lines.text.slice(from, lines.end(last[row])).trimEnd(), delimiter))
    )
      continue;
    const alike = (widths.get(width) ?? 0) + 1;
    widths.set(width, alike);
    fit.split++;
    fit.commonest = Math.max(fit.commonest, alike);
  }
  return fit;
}

function isProse(content: string, delimiter: string): boolean {
  if (content.indexOf(delimiter) === content.length - 1) return true;
  return /\s/.test(content) && !content.replace(NO_DELIMITER, '').includes(delimiter);
}
