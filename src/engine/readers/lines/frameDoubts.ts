import type { Doubt } from '../../Result';
import { hasDelimiter } from '../../tree/Cells';
import { linesOfRecord, type Records } from '../../tree/Records';
import type { Table } from '../../tree/Table';
import { lineName, quoted } from '../../wording';
import { frameOfCells } from '../grid/closingLine';
import type { PlainText } from '../PlainText';

/** With fewer rows, one may be the sum of the others by chance. */
const LEAST_SUMMED = 3;

/** The rows at the two ends that may be a total or a title, and so may not be meant to move. */
export function frameDoubts(
  { profile, options, body }: PlainText,
  table: Table | undefined,
  records: Records,
): Doubt[] {
  const { lines } = profile;
  const count = records.first.length;
  if (count <= LEAST_SUMMED || options.record !== 'auto') return [];
  const hasCells = table !== undefined && hasDelimiter(table.cells);
  const frame = hasCells ? frameOfCells(lines, records, table.cells, { from: 0, to: count }) : body().frame;

  return [0, count - 1].flatMap((record) => {
    const { head } = linesOfRecord(records, record);
    const row = hasCells ? record : head;
    const isTop = record === 0;
    const isTotal = isTop
      ? frame.isLabelledAll(row)
      : table?.names !== undefined && frame.hasOwnLabel(row) && frame.isSum(row);
    if (!isTotal || options[isTop ? 'header' : 'footer'] !== 'auto') return [];
    return {
      line: lines.firstLine + head,
      ifMoved: true,
      message: `${quoted(lines.slice(head).trim())} on ${lineName(lines.firstLine + head)} left the ${isTop ? 'top' : 'bottom'}, but may be a total of the other rows.`,
      remedy: {
        title: `Keep It ${isTop ? 'on Top' : 'at the Bottom'}`,
        options: isTop ? { header: records.last[0] + 1 } : { footer: lines.filledCount() - head },
      },
    };
  });
}
