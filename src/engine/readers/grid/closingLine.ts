import { type Token, tokenOf } from '../../profile/tokens';
import { firstWhere } from '../../text/firstWhere';
import type { Lines } from '../../text/Lines';
import { isRule } from '../../text/marks';
import type { LineRange } from '../../text/spread';
import { BorderedCells } from '../../tree/BorderedCells';
import type { Cells } from '../../tree/Cells';
import type { Records } from '../../tree/Records';
import { Frame } from '../lines/Frame';

/** The line on which the totals and remarks below the rows of a delimited table start. `to` if it has none. */
export function closingLine(lines: Lines, records: Records, cells: Cells, from: number, to: number): number {
  const { first } = records;
  const [top, end] = [from, to].map((line) => firstWhere(0, first.length, (row) => first[row] >= line));
  if (end - top < 2) return to;
  const frame = frameOfCells(lines, records, cells, { from: top, to: end });
  const { rows } = frame;
  let bottom = frame.bottom(top);
  // A row with all its cells is data, however odd they are, unless something sets it off.
  const isFull = (row: number): boolean => rows.tokens(row).length >= frame.model.width && !rows.isRule(row);
  while (bottom < end && isFull(bottom) && !frame.isTotal(bottom, true)) bottom++;
  return bottom < end ? first[bottom] : to;
}

/** The rows of a table whose cells a delimiter parts, to be told from their frame. */
export function frameOfCells(lines: Lines, { first, last }: Records, cells: Cells, range: LineRange): Frame {
  const known = new Map<number, Token[]>();
  const tokens = (row: number): Token[] => {
    if (!known.has(row))
      known.set(
        row,
        cellTokens(
          cells,
          lines.start(first[row]),
          lines.end(cells instanceof BorderedCells ? first[row] : last[row]),
        ),
      );
    return known.get(row) as Token[];
  };
  return new Frame({ tokens, isRule: (row) => isRule(lines.slice(first[row])) }, range, true, range.from);
}

const MOST_CELLS = 60;

function cellTokens(cells: Cells, from: number, to: number): Token[] {
  const tokens: Token[] = [];
  // Cells have no columns on the screen, so all are given the same.
  for (cells.open(from, to); tokens.length < MOST_CELLS && cells.next();)
    tokens.push(tokenOf(cells.text, { from: cells.start, to: cells.end, left: 0, right: 0 }));
  const filled = tokens.filter(({ text }) => text !== '');
  // A spreadsheet pads an empty row and a remark such as `Source: the 2031 count` with empty cells.
  const isRemark =
    filled.length === 1 &&
    filled[0] === tokens[0] &&
    tokens.length > 2 &&
    /: | \S+ \S+ /.test(filled[0].text);
  return filled.length === 0 || isRemark ? filled : tokens;
}
