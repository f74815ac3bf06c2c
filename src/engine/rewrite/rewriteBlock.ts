import type { Options } from '../options/Options';
import type { OrderedBlock } from '../order/OrderedBlock';
import type { Refusal } from '../Result';
import { type Need, wouldBreak } from '../shapes/Shape';
import { isDelimited } from '../text/Format';
import { EMPTY } from '../text/Lines';
import { lineName, quoted } from '../wording';
import { buildEdit, type Edit } from './buildEdit';
import { fixCommas } from './fixCommas';
import { lineOrder } from './lineOrder';
import { moveCommas } from './moveCommas';
import { dropsGaps, type Effect, planFor } from './plan';
import { repeatedLines } from './repeatedLines';

export interface Rewrite extends Effect {
  edit: Edit | undefined;
  /** The new line of each line of the block. */
  targets: Uint32Array;
  removedLines: number;
}

export function rewriteBlock(ordered: OrderedBlock, options: Options): Rewrite {
  const {
    block,
    shape,
    keys: [{ forms, keyed }],
  } = ordered;
  const { raw } = block;
  const { records, table, commas } = shape;
  const { arrangement, ...effect } = planFor(ordered, records, options);
  const order = lineOrder(raw, arrangement, dropsGaps(ordered));
  let patches = new Map<number, string>();
  if (options.fixCommas && commas) patches = moveCommas(raw, commas, order.targets);
  else if (options.fixCommas && shape.name !== 'entry' && shape.name !== 'section') {
    const holdsTuples = /^\s*[[({]/.test(raw.slice(records.first[keyed[0]]));
    const isCsv = isDelimited(block.passage.format) || (table?.cells.delimiter === ',' && !holdsTuples);
    if (!isCsv) patches = fixCommas(raw, arrangement, forms);
  }
  const edit = buildEdit(raw, order, patches, repeatedLines(ordered, arrangement));
  return {
    ...effect,
    edit,
    changes: edit !== undefined,
    targets: order.targets,

    removedLines: raw.count - order.sources.length,
    movedComma: patches.size > 0,
    refusal: brokenNeed(shape.needs ?? [], order.targets, raw.firstLine),
  };
}

function brokenNeed(needs: Need[], targets: Uint32Array, firstLine: number): Refusal | undefined {
  const broken = needs.find(
    ({ above, below }) => targets[below] !== EMPTY && targets[above] > targets[below],
  );
  if (!broken) return undefined;
  const [above, below] = [firstLine + broken.above, firstLine + broken.below];
  return wouldBreak(
    below,
    `The item on ${lineName(below)} has to stay below the one on ${lineName(above)}, because of the name ${quoted(broken.name)} that both have; leave one of them out, or write the value in full.`,
  );
}
