import type { Lines } from '../text/Lines';
import { type Records, recordsOf } from './Records';
import type { PieceReader, ShapeFinder } from './Shape';
import { bodyOf } from './table/tableShapes';

/** The blocks between blank lines. */
export const paragraphShape: ShapeFinder = (inquiry) => {
  const { lines } = inquiry.block;
  const { from, to } = bodyOf(inquiry);
  const readPiece: PieceReader = (piece) => ({ records: paragraphsIn(piece, 0, piece.count) });
  return { name: 'paragraph', records: paragraphsIn(lines, from, to), readPiece };
};

function paragraphsIn(lines: Lines, from: number, to: number): Records {
  const first: number[] = [];
  const last: number[] = [];
  for (let line = from; line < to; line++) {
    if (lines.isBlank(line)) continue;
    first.push(line);
    while (line + 1 < to && !lines.isBlank(line + 1)) line++;
    last.push(line);
  }
  return recordsOf(first, last);
}
