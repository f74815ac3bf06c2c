import { recordsOf } from './Records';
import type { ShapeFinder } from './Shape';
import { bodyOf } from './table/tableShapes';

/** The blocks between blank lines. */
export const paragraphShape: ShapeFinder = (inquiry) => {
  const { lines } = inquiry.block;
  const { from, to } = bodyOf(inquiry);
  const first: number[] = [];
  const last: number[] = [];
  for (let line = from; line < to; line++) {
    if (lines.isBlank(line)) continue;
    first.push(line);
    while (line + 1 < to && !lines.isBlank(line + 1)) line++;
    last.push(line);
  }
  return { name: 'paragraph', records: recordsOf(first, last) };
};
