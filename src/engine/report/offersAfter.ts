import type { Options } from '../options/Options';
import type { OrderedBlock } from '../order/OrderedBlock';
import type { Remedy } from '../Result';
import { EMPTY } from '../text/Lines';
import { countersOf } from '../tree/counters';
import { someRecords } from '../tree/Records';

/** So many records at the top show whether there are groups or list numbers. */
const MOST_RECORDS = 2000;

export const KEEP_NUMBERS: Remedy = { title: 'Keep the Numbers in Place', options: { renumber: true } };

/** Buttons for what a sort did by default, and the user may not have wanted. They are no doubts. */
export function offersAfter(ordered: OrderedBlock, targets: Uint32Array, options: Options): Remedy[] {
  const { block, list, titles, isMarked } = ordered;
  if (isMarked || block.items) return [];
  const records = someRecords(list.records, titles, titles + MOST_RECORDS);
  const top = { ...ordered, list: { ...list, records } };
  return [
    ...(!options.eachGroup && poursGroups(top, targets)
      ? [{ title: 'Sort Each Group', options: { eachGroup: true } }]
      : []),
    ...(!options.renumber && countersOf(block, top.list) ? [KEEP_NUMBERS] : []),
  ];
}

/** Blank lines part runs of several records, and a record went above one from an earlier run. */
function poursGroups({ block: { lines }, list: { records } }: OrderedBlock, targets: Uint32Array): boolean {
  let [lowest, lowestAbove, hasRun, isPoured] = [-1, -1, false, false];
  for (const line of records.first) {
    if (lines.isBlank(line) || targets[line] === EMPTY) continue;
    if (lowest >= 0 && lines.isBlank(line - 1)) lowestAbove = lowest;
    else hasRun ||= lowest >= 0;
    isPoured ||= targets[line] < lowestAbove;
    lowest = Math.max(lowest, targets[line]);
  }
  return hasRun && isPoured;
}
