import type { RecordKeys } from '../keys/RecordKeys';
import type { Options } from '../options/Options';
import type { Ranked } from '../order/rankRecords';
import type { Doubt } from '../Result';
import type { Table } from '../tree/Table';
import { quoted } from '../wording';

/** In a table of words alone, a header looks like any other row. */
export function headerDoubt(
  table: Table | undefined,
  { valueType }: RecordKeys,
  { order }: Ranked,
  { header }: Options,
): Doubt[] {
  if (!table?.isStated || table.names || header !== 'auto') return [];
  if (valueType.shape !== 'words' || order[0] === 0) return [];
  const [first, ...below] = table.leading;
  const isName = (cell: string, column: number): boolean =>
    /^\D+$/.test(cell) && !below.some((row) => row[column] === cell);
  if (first.length < 2 || !first.every(isName)) return [];
  return [
    {
      message: `The first row, ${quoted(first.join(', '))}, was sorted with the others but may be a header.`,
      remedy: { title: 'Keep the First Row on Top', options: { header: 1 } },
    },
  ];
}
