import type { Options } from '../../options/Options';
import { givenLines } from '../../options/optionTable';
import { isRefusal } from '../../Result';
import type { Block } from '../../text/Block';
import { isMissing } from '../../text/marks';
import { spread } from '../../text/spread';
import { lineRecords } from '../Records';
import type { Shape } from '../Shape';
import { readTable } from '../table/Table';

/** Each line of an `itemBlock` is a record. A bare word in front, as in `EXPOSE 443 80`, stays like a header. */
export function inlineShape(block: Block, { header, footer }: Options): Shape {
  const { lines, items } = block;
  const startOf = (line: number): string => lines.text[lines.start(line)];
  const isWord = (line: number): boolean => /^\p{L}/u.test(startOf(line)) && !isMissing(lines.slice(line));
  const starts = spread(0, lines.count, 20).map(startOf);
  // The comma in `[100,200]` parts two cells.
  const table = starts.every((start) => '[('.includes(start))
    ? readTable(block, lines.count, ',', false)
    : undefined;
  return {
    name: 'inline',
    records: lineRecords(givenLines(header), lines.count - givenLines(footer)),
    fields: starts.includes('{') ? {} : undefined,
    table: table && !isRefusal(table) ? { ...table, names: undefined, heldLines: 0 } : undefined,
    isData: items !== undefined && items.selected.length > 1,
    isRow: (line) => !isWord(line),
    doubts: items?.doubt && [items.doubt],
  };
}
