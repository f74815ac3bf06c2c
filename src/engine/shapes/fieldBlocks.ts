/**
 * A log whose time stamps are fields, such as `Start-Date: …`, in blocks between blank lines.
 * An entry is a block with a stamp, and the blocks without one below it.
 */
import type { Block } from '../text/Block';
import type { Lines } from '../text/Lines';
import { SAMPLE_SIZE, spread } from '../text/spread';
import { recordsOf, someRecords } from './Records';
import type { Inquiry, Piece, Shape } from './Shape';
import { type Stamp, stampIn } from './stamps';

interface Paragraph {
  first: number;
  last: number;
  stamps: (Stamp & { line: number })[];
}

export function fieldBlocks({ block, from, to }: Inquiry, place: string): Shape | undefined {
  const { lines, passage, offset } = block;
  // The part of a block at the top of a selection stays.
  let top = from;
  if (from === 0 && offset > 0 && !passage.lines.isBlank(offset - 1))
    while (top < to && !lines.isBlank(top)) top++;
  const end = Math.min(to, top + SAMPLE_SIZE);
  if (!spread(top, end).some((line) => lines.isBlank(line))) return undefined;
  const sample = [...paragraphsIn(lines, top, end, place)];
  if (!areFields(lines, end < to ? sample.slice(0, -1) : sample)) return undefined;
  const { records, ownKey } = entriesIn(lines, top, to, place);
  return {
    name: 'entry',
    records: to === lines.count && goesOnBelow(block, place) ? someRecords(records, 0, -1) : records,
    ownKey,
    readPiece: (piece) => entriesIn(piece, 0, piece.count, place),
  };
}

function areFields(lines: Lines, paragraphs: Paragraph[]): boolean {
  const stamped = paragraphs.filter(({ stamps }) => stamps.length > 0);
  const hasFields = ({ stamps }: Paragraph): boolean =>
    stamps.every(({ line, end }) => lines.text.slice(end, lines.end(line)).trim() === '') &&
    new Set(stamps.map(({ line, start }) => lines.text.slice(lines.start(line), start))).size ===
      stamps.length;
  const openers = new Set(stamped.map(({ first }) => /^[^\s:=\d]*/.exec(lines.slice(first))?.[0]));
  return (
    stamped.length > 1 &&
    stamped.every(hasFields) &&
    stamped.some(({ first, stamps }) => stamps.some(({ line }) => line > first)) &&
    // Where entries hold blank lines, what stands above a stamp may else be the end of the one before.
    (paragraphs.slice(1).every(({ stamps }) => stamps.length > 0) || (openers.size === 1 && !openers.has('')))
  );
}

function entriesIn(lines: Lines, from: number, to: number, place: string): Piece {
  const [first, last, stamps, ends]: number[][] = [[], [], [], []];
  for (const paragraph of paragraphsIn(lines, from, to, place)) {
    const stamp = paragraph.stamps.at(0);
    if (stamp) {
      first.push(paragraph.first);
      stamps.push(stamp.start);
      ends.push(lines.end(stamp.line));
    }
    if (first.length > 0) last[first.length - 1] = paragraph.last;
  }
  return {
    records: recordsOf(first, last),
    ownKey: {
      locate: (entry, reader) => reader.readText(lines.text, stamps[entry], ends[entry]),
      type: 'date',
    },
  };
}

function goesOnBelow({ passage: { lines }, offset, lines: own }: Block, place: string): boolean {
  const end = offset + own.count;
  const [below] = paragraphsIn(lines, end, lines.count, place);
  return below !== undefined && (below.stamps.length === 0 || !lines.isBlank(below.first - 1));
}

function* paragraphsIn(lines: Lines, from: number, to: number, place: string): Generator<Paragraph> {
  for (let line = from; line < to; line++) {
    const first = line;
    const stamps = [];
    for (; line < to && !lines.isBlank(line); line++) {
      const stamp = stampIn(lines, line);
      if (stamp?.place === place) stamps.push({ ...stamp, line });
    }
    if (line > first) yield { first, last: line - 1, stamps };
  }
}
