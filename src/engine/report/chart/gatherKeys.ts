import type { Ordered } from '../../order/OrderedBlock';
import { Ranking } from '../../sort/Ranking';
import { Value } from '../../values/Value';
import { createColumn, type KeyColumn } from '../../values/valueTypes';
import { shortened } from '../../wording';
import { Distribution } from './Distribution';

const SAMPLE_LENGTH = 160;

/** The first keys of the blocks as one ascending list, and the record of each rank. */
export function gatherKeys(blocks: Ordered[]): { keys: Distribution; records: Uint32Array } {
  const starts = [0];
  for (const { keys } of blocks) starts.push(starts[starts.length - 1] + keys[0].texts.count);
  const total = starts[blocks.length];
  const textOf = (record: number): string => {
    const index = starts.findLastIndex((start) => start <= record);
    const text = blocks[index].keys[0].texts.textOf(record - starts[index]);
    return shortened(text.replace(/\s*\n\s*/g, ' '), SAMPLE_LENGTH);
  };

  const [
    {
      ranked,
      keys: [first],
    },
  ] = blocks;
  const isAsSorted = blocks.length === 1 && !first.descending && ranked.order.length === total;
  const records = isAsSorted ? ranked.order : new Uint32Array(total);
  const { column, breaks } =
    blocks.length === 1 ? ascending(blocks[0], records) : merged(blocks, starts, records);
  let count = breaks.length;
  blocks.forEach(({ keys: [{ forms, keyed }], held }, index) => {
    if (held.to - held.from === keyed.length && held.to === forms.length) return;
    for (let own = held.from; own < forms.length; own++)
      if (forms[own] === 0) records[count++] = starts[index] + own;
  });
  return {
    keys: new Distribution(blocks[0].keys[0].valueType, column, records, breaks, textOf),
    records: records.subarray(0, count),
  };
}

interface Ascending {
  column: KeyColumn;
  breaks: Uint8Array;
}

function ascending({ keys: [{ column, descending }], ranked }: Ordered, records: Uint32Array): Ascending {
  if (records !== ranked.order) records.set(ranked.order);
  if (!descending) return { column, breaks: ranked.firstBreaks };
  records.subarray(0, ranked.order.length).reverse();
  const breaks = ranked.firstBreaks.slice();
  breaks.subarray(1).reverse();
  return { column, breaks };
}

/** A block whose keys are of another type or dictionary than the first block's has no place on its axis. */
function merged(blocks: Ordered[], starts: number[], records: Uint32Array): Ascending {
  const { valueType } = blocks[0].keys[0];
  const column = createColumn(valueType, records.length);
  const value = new Value();
  let count = 0;
  blocks.forEach(({ keys: [key] }, index) => {
    for (const own of key.valueType === valueType ? key.keyed : []) {
      column.set(starts[index] + own, key.column.get(own, value));
      records[count++] = starts[index] + own;
    }
  });
  const ranking = new Ranking(records.subarray(0, count), Infinity);
  ranking.byRadix(column.forSorting(), false);
  records.set(ranking.order);
  return { column, breaks: ranking.breaks };
}
