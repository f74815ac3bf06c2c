import type { RecordKeys } from '../../keys/RecordKeys';
import { DEFAULTS } from '../../options/optionTable';
import type { Ordered } from '../../order/OrderedBlock';
import { rankRecords } from '../../order/rankRecords';
import { Value } from '../../values/Value';
import { createColumn, type KeyColumn } from '../../values/valueTypes';
import { shortened } from '../../wording';
import { spelledType } from '../spelledType';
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
  const { column, breaks, keyed } =
    blocks.length === 1 ? ascending(blocks[0], records) : merged(blocks, starts, records);
  let count = breaks.length;
  blocks.forEach(({ keys: [{ forms, keyed }], titles }, index) => {
    if (forms.length - titles === keyed.length) return;
    for (let own = titles; own < forms.length; own++)
      if (forms[own] === 0) records[count++] = starts[index] + own;
  });
  return {
    keys: new Distribution(spelledType(blocks[0], 0), column, records, breaks, keyed, textOf),
    records: records.subarray(0, count),
  };
}

interface Ascending {
  column: KeyColumn;
  breaks: Uint8Array;
  keyed: Uint32Array;
}

function ascending(
  { keys: [{ column, keyed, descending }], ranked }: Ordered,
  records: Uint32Array,
): Ascending {
  if (records !== ranked.order) records.set(ranked.order);
  if (!descending) return { column, keyed, breaks: ranked.firstBreaks };
  records.subarray(0, ranked.order.length).reverse();
  const breaks = ranked.firstBreaks.slice();
  breaks.subarray(1).reverse();
  return { column, keyed, breaks };
}

/** A block whose keys are of another type or dictionary than the first block's has no place on its axis. */
function merged(blocks: Ordered[], starts: number[], records: Uint32Array): Ascending {
  const [first] = blocks[0].keys;
  const column = createColumn(first.valueType, records.length);
  let count = 0;
  for (const [
    index,
    {
      keys: [key],
    },
  ] of blocks.entries()) {
    if (key.valueType !== first.valueType) continue;
    copyKeys(key, starts[index], column, records.subarray(count));
    count += key.keyed.length;
  }
  const all = { ...first, column, keyed: records.subarray(0, count), bounds: undefined, descending: false };
  const { order, breaks } = rankRecords([all], DEFAULTS.maxRange);
  records.set(order);
  return { column, keyed: all.keyed, breaks };
}

function copyKeys({ keyed, column }: RecordKeys, start: number, to: KeyColumn, records: Uint32Array): void {
  const value = new Value();
  for (let at = 0; at < keyed.length; at++) {
    records[at] = start + keyed[at];
    to.set(start + keyed[at], column.get(keyed[at], value));
  }
}
