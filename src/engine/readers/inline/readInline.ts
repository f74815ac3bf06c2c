import type { Options } from '../../options/Options';
import { givenLines } from '../../options/optionTable';
import { isRefusal } from '../../Result';
import type { Block } from '../../text/Block';
import { isMissing } from '../../text/marks';
import { spread } from '../../text/spread';
import { PLAIN_LINE } from '../../text/syntaxes';
import type { List } from '../../tree/List';
import { lineRecords } from '../../tree/Records';
import { delimitedTable } from '../grid/delimitedTable';

/** Each line of an `itemBlock` is a record. A bare word in front, as in `EXPOSE 443 80`, stays like a header. */
export function readInline(block: Block, { header, footer }: Options): List {
  const { lines, items } = block;
  const startOf = (line: number): string => lines.text[lines.start(line)];
  const isWord = (line: number): boolean => /^\p{L}/u.test(startOf(line)) && !isMissing(lines.slice(line));
  const starts = spread(0, lines.count, 20).map(startOf);
  // The comma in `[100,200]` parts two cells.
  const table = starts.every((start) => '[('.includes(start)) ? delimitedTable(block, ',', false) : undefined;
  return {
    kind: 'inline',
    lines,
    isStated: true,
    records: lineRecords(givenLines(header), lines.count - givenLines(footer)),
    fields: starts.includes('{') ? { syntax: PLAIN_LINE } : undefined,
    table: table && !isRefusal(table) ? { ...table, names: undefined, heldLines: 0 } : undefined,
    isTitle: items?.selected.length === 1 ? isWord : undefined,
    doubts: items?.doubt && [items.doubt],
  };
}
