/** Reads the header, the rows and the footer of a table with borders. */
import { type Block, MOST_HEADER_LINES } from '../../text/Block';
import { commonest } from '../../text/commonest';
import type { Passage } from '../../text/Passage';
import { type LineRange, spread } from '../../text/spread';
import { BorderedCells } from '../../tree/BorderedCells';
import { contentsOf } from '../../tree/Cells';
import { type Records, recordsOf, recordsWithin, shiftedRecords } from '../../tree/Records';
import type { Table } from '../../tree/Table';
import { leadingRows } from './delimitedTable';
import type { Grid } from './findGrids';
import { findHeader, isDataRow } from './headerRows';
import { valueTest, withWrapped } from './withWrapped';

interface Layout {
  names: string[] | undefined;
  width: number;
  /** In the lines of the passage. Rules between runs of rows make groups of them. */
  rows: Records;
}

/** A header has no more lines than this, and neither has a footer below a rule. */
const MOST_FRAME_LINES = 3;
const SAMPLE_ROWS = 200;

const layouts = new WeakMap<Grid, Layout>();

/** The part of a grid that lies in a block. The header may stand above the block. */
export function gridTable({ passage, offset, lines }: Block, grid: Grid): Table {
  if (!layouts.has(grid)) layouts.set(grid, layoutOf(passage, grid));
  const { names, width, rows } = layouts.get(grid) as Layout;
  const own = shiftedRecords(recordsWithin(rows, offset, offset + lines.count), -offset);
  const cells = new BorderedCells(lines.text, grid.bars);
  const heldLines = own.first.at(0) ?? lines.count;
  const endLine = (own.last.at(-1) ?? lines.count - 1) + 1;
  return {
    cells,
    isStated: true,
    rows: own,
    heldLines,
    endLine,
    names,
    width,
    leading: leadingRows(lines, own, cells),
    above: [],
  };
}

function layoutOf({ lines, format }: Passage, grid: Grid): Layout {
  const cells = new BorderedCells(lines.text, grid.bars);
  const cellsOn = (line: number): string[] => contentsOf(cells, lines.start(line), lines.end(line));
  const linesOf = ({ from, to }: LineRange, most: number = Infinity): number[] =>
    spread(from, to, most).filter((line) => !lines.isBlank(line));
  const sample = grid.bands
    .slice(0, SAMPLE_ROWS)
    .flatMap((band) => linesOf(band, SAMPLE_ROWS))
    .map(cellsOn);
  const width =
    commonest(
      sample.map(({ length }) => length),
      (a, b) => b - a,
    ).item ?? 1;
  // A title spans all columns, and does not hide the header below it.
  const isTitle = (band: LineRange): boolean =>
    width > 1 && linesOf(band, 10).every((line) => cellsOn(line).length === 1);
  const bands = grid.bands.slice(
    Math.max(
      0,
      grid.bands.findIndex((band) => !isTitle(band)),
    ),
  );

  const hasValue = valueTest(
    lines,
    cells,
    grid.bands.slice(1, SAMPLE_ROWS).flatMap((band) => linesOf(band, SAMPLE_ROWS)),
  );
  const areValued = bands.slice(1, SAMPLE_ROWS).some(({ from }) => hasValue(from));
  const startsRow = (line: number): boolean => cellsOn(line)[0] !== '' && (!areValued || hasValue(line));
  const isEachRuled =
    bands.length > 2 && bands.slice(1).every((band) => linesOf(band, 50).filter(startsRow).length <= 1);

  const top = linesOf(bands[0], MOST_HEADER_LINES).map(cellsOn);
  const isMarkdown = format === 'markdown' && bands[0].from === grid.from;
  const isHeader =
    top.length === 1 && !isEachRuled
      ? true
      : top.length <= 2 * MOST_FRAME_LINES && !top.some((row) => isDataRow(row, sample.slice(1)));
  const header = bands.length > 1 && (isMarkdown || isHeader) ? undefined : findHeader(sample);
  const body = header
    ? [{ ...bands[0], from: bands[0].from + Math.min(header.held, top.length) }, ...bands.slice(1)]
    : bands.slice(1);
  const names = header
    ? sample[header.names]
    : spread(0, width).map((column) =>
        top
          .map((row) => row[column] ?? '')
          .join(' ')
          .trim(),
      );
  if (isEachRuled)
    return {
      names,
      width,
      rows: recordsOf(
        body.map(({ from }) => from),
        body.map(({ to }) => to - 1),
      ),
    };

  const heights = body.map(({ from, to }) => to - from);
  if (
    body.length > 1 &&
    heights[heights.length - 1] <= Math.min(MOST_FRAME_LINES, heights[heights.length - 2] - 1)
  )
    body.pop();
  const first = Uint32Array.from(body.flatMap(({ from, to }) => spread(from, to, Infinity)));
  const groups =
    body.length > 1
      ? Uint32Array.from(body.flatMap(({ from, to }, group) => new Array<number>(to - from).fill(group)))
      : undefined;
  const rows = { first, last: first, groups, areRows: true };
  // In Markdown each line is a row, whatever its cells hold.
  return { names, width, rows: isMarkdown ? rows : withWrapped(lines, cells, rows) };
}
