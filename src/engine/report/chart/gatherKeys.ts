import type { OrderedBlock } from '../../order/OrderedBlock';
import { EMPTY } from '../../rewrite/arrange';
import type { Rewrite } from '../../rewrite/rewriteBlock';
import { isDense } from '../../shapes/Records';
import { Ranking } from '../../sort/Ranking';
import { Value } from '../../values/Value';
import { createColumn, type KeyColumn } from '../../values/valueTypes';
import { shortened } from '../../wording';
import type { Places } from './Chart';
import { Distribution } from './Distribution';

const SAMPLE_LENGTH = 160;

/** The first keys of the blocks as one ascending list, and where their records end up. */
export function gatherKeys(
  blocks: OrderedBlock[],
  rewrites: Rewrite[] | undefined,
): { keys: Distribution; places: Places } {
  const starts = [0];
  for (const { keys } of blocks) starts.push(starts[starts.length - 1] + keys[0].texts.count);
  const total = starts[blocks.length];
  const textOf = (record: number): string => {
    const index = starts.findLastIndex((start) => start <= record);
    const text = blocks[index].keys[0].texts.textOf(record - starts[index]);
    return shortened(text.replace(/\s*\n\s*/g, ' '), SAMPLE_LENGTH);
  };

  const records = new Uint32Array(total);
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
    places: { records: records.subarray(0, count), ...linesOf(blocks, rewrites, starts) },
  };
}

interface Ascending {
  column: KeyColumn;
  breaks: Uint8Array;
}

function ascending(
  { keys: [{ column, descending }], ranked }: OrderedBlock,
  records: Uint32Array,
): Ascending {
  records.set(ranked.order);
  if (!descending) return { column, breaks: ranked.firstBreaks };
  records.subarray(0, ranked.order.length).reverse();
  const breaks = ranked.firstBreaks.slice();
  breaks.subarray(1).reverse();
  return { column, breaks };
}

/** A block whose keys are of another type or dictionary than the first block's has no place on its axis. */
function merged(blocks: OrderedBlock[], starts: number[], records: Uint32Array): Ascending {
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
  ranking.byRadix(column, false);
  return { column, breaks: ranking.breaks };
}

function linesOf(
  blocks: OrderedBlock[],
  rewrites: Rewrite[] | undefined,
  starts: number[],
): Omit<Places, 'records'> {
  const [{ block, shape }] = blocks;
  if (blocks.length === 1 && isDense(shape.records)) {
    const { first } = shape.records;
    const lines = rewrites?.[0].targets.subarray(first[0]) ?? first;
    return { origin: block.lines.firstLine, first: lines, last: lines };
  }
  const first = new Uint32Array(starts[blocks.length]);
  const last = new Uint32Array(first.length);
  let removed = 0;
  blocks.forEach(({ block: { lines }, shape: { records } }, index) => {
    const targets = rewrites?.[index].targets;
    const [start, shift] = [starts[index], lines.firstLine - removed];
    for (let own = 0; own < records.first.length; own++) {
      const line = targets ? targets[records.first[own]] : records.first[own];
      first[start + own] = line === EMPTY ? EMPTY : line + shift;
      last[start + own] = line + shift + records.last[own] - records.first[own];
    }
    removed += rewrites?.[index].removedLines ?? 0;
  });
  return { origin: 0, first, last };
}
