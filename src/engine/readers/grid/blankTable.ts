/** Tables whose columns are parted by blanks, as the output of commands is. */
import { MODEL_ROWS, Profile } from '../../profile/Profile';
import { phrasesOf, type Word, wordsOf } from '../../profile/words';
import { type Block, linesAbove, MOST_HEADER_LINES } from '../../text/Block';
import type { Lines } from '../../text/Lines';
import { isRule } from '../../text/marks';
import { spread } from '../../text/spread';
import { AlignedCells } from '../../tree/AlignedCells';
import { DelimitedCells } from '../../tree/DelimitedCells';
import { lineRecords, someRecords } from '../../tree/Records';
import type { Table } from '../../tree/Table';
import type { Body } from '../lines/bodyOf';
import { headersIn } from '../lines/headers';
import { columnsOf, namesOf } from './alignedColumns';
import { leadingRows } from './delimitedTable';

/** Columns are cut by this many rows. */
const SAMPLE_ROWS = 200;

/**
 * With `byPosition` the columns are those of the screen, else the runs of blanks part them.
 * Selected rows take their names from the header above them.
 */
export function blankTable(block: Block, body: Body, byPosition: boolean): Table {
  const { lines } = block;
  const header = body.header ? { lines, line: body.header.names } : headerOverSelection(block, body);
  const words = header
    ? wordsOf(header.lines.text, header.lines.start(header.line), header.lines.end(header.line))
    : [];
  // The `#` that makes a comment of a header names no column.
  const hasMark =
    words.length > body.frame.model.width && header?.lines.text.slice(words[0].from, words[0].to) === '#';
  const rows = spread(body.from, body.to, SAMPLE_ROWS)
    .filter((line) => !lines.isBlank(line) && !isRule(lines.slice(line)))
    .map((line) => wordsOf(lines.text, lines.start(line), lines.end(line)));
  const own = words.slice(Number(hasMark));
  const aligned = byPosition
    ? columnsOf(
        lines.text,
        (header && underlinedNames(header.lines, header.line, own)) ?? namesOf(lines.text, own, rows),
        rows,
      )
    : undefined;
  const fields = new DelimitedCells(lines.text, { delimiter: ' ' });
  const names = header && (aligned?.heads ?? own).map(({ from, to }) => header.lines.text.slice(from, to));
  const all = lineRecords(0, lines.filledCount());
  return {
    cells: aligned ? new AlignedCells(lines.text, aligned.columns) : fields,
    numbered: aligned && fields,
    isStated: false,
    rows: all,
    rowsIn: (piece) => lineRecords(0, piece.count),
    heldLines: body.from,
    endLine: body.to,
    names,
    width: aligned?.columns.length ?? names?.length ?? body.frame.model.width,
    leading: leadingRows(lines, someRecords(all, 0, MOST_HEADER_LINES), fields),
    above: [],
  };
}

/** A rule in pieces, as in `----  ------`, states which words of the header above it are one name. */
function underlinedNames(lines: Lines, line: number, words: Word[]): Word[] | undefined {
  const isUnderlined = line + 1 < lines.count && isRule(lines.slice(line + 1));
  const pieces = isUnderlined ? wordsOf(lines.text, lines.start(line + 1), lines.end(line + 1)) : [];
  const names = pieces.map((piece) =>
    words.filter(({ left, right }) => left >= piece.left && right <= piece.right),
  );
  if (pieces.length < 2 || names.some(({ length }) => length === 0) || names.flat().length < words.length)
    return undefined;
  return names.map((own) => ({ ...own[0], to: own[own.length - 1].to, right: own[own.length - 1].right }));
}

/** Whether names stand over rows that line up in columns. */
export function isAlignedTable(block: Block, body: Body): boolean {
  const header = body.header
    ? { lines: block.lines, line: body.header.names }
    : headerOverSelection(block, body);
  if (!header) return false;
  const { model } = body.frame;
  const words = wordsOf(header.lines.text, header.lines.start(header.line), header.lines.end(header.line));
  const sharing = words.filter((word) =>
    model.rows.some((row) => row.some(({ left, right }) => left < word.right && right > word.left)),
  );
  return (model.isAligned || phrasesOf(words).length > 1) && 2 * sharing.length > words.length;
}

function headerOverSelection(block: Block, { from }: Body): { lines: Lines; line: number } | undefined {
  const above = from === 0 ? linesAbove(block) : undefined;
  if (!above) return undefined;
  const { lines, format } = block.passage;
  const top = above.firstLine - lines.firstLine;
  const range = { from: top, to: Math.min(block.offset + block.lines.count, block.offset + MODEL_ROWS) };
  const header = headersIn(Profile.of(lines, format), range).findLast(({ names }) => names < block.offset);
  return header && { lines, line: header.names };
}
