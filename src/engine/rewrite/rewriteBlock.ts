import type { Options } from '../options/Options';
import type { OrderedBlock } from '../order/OrderedBlock';
import type { Refusal } from '../Result';
import { type Need, wouldBreak } from '../shapes/Shape';
import { isDelimited } from '../text/Format';
import { EMPTY } from '../text/Lines';
import { lineName, quoted } from '../wording';
import { type Arrangement, groupsOf } from './arrange';
import { buildEdit, type Edit } from './buildEdit';
import { fixCommas } from './fixCommas';
import { lineOrder } from './lineOrder';
import { moveCommas } from './moveCommas';
import { dropsGaps, type Effect, planFor } from './plan';
import { renumber } from './renumber';
import { repeatedLines } from './repeatedLines';
import { type MovedItems, rewriteItems } from './rewriteItems';

export interface Rewrite extends Effect {
  edit: Edit | undefined;
  /** The new line of each line of the block. */
  targets: Uint32Array;
  removedLines: number;
  items?: MovedItems;
}

export function rewriteBlock(ordered: OrderedBlock, options: Options): Rewrite {
  const { block, shape } = ordered;
  const { raw } = block;
  const { arrangement, ...effect } = planFor(ordered, shape.records, options);
  const order = lineOrder(raw, arrangement, dropsGaps(ordered));
  const { targets } = order;
  if (block.items) {
    const { line, moved } = rewriteItems(block.items, order);
    const changes = line !== block.items.text;
    const edit = changes ? { firstLine: raw.firstLine, lastLine: raw.firstLine, text: line } : undefined;
    return { ...effect, edit, changes, targets, removedLines: 0, items: moved };
  }
  const patches = options.fixCommas
    ? commaPatches(ordered, arrangement, targets, options)
    : new Map<number, string>();
  const movedComma = patches.size > 0;
  if (shape.counters) renumber(raw, shape.records, shape.counters, targets, patches);
  const edit = buildEdit(raw, order, patches, repeatedLines(ordered, arrangement));
  return {
    ...effect,
    edit,
    changes: edit !== undefined,
    targets,
    removedLines: raw.count - order.sources.length,
    movedComma,
    refusal: brokenNeed(shape.needs ?? [], targets, raw.firstLine),
  };
}

function commaPatches(
  {
    block: { raw, passage },
    shape: { name, records, table, commas },
    keys: [{ forms, keyed }],
  }: OrderedBlock,
  arrangement: Arrangement,
  targets: Uint32Array,
  { eachGroup }: Options,
): Map<number, string> {
  if (commas) return moveCommas(raw, commas, targets);
  // `[1, 2],` and `point(1, 2),`: a bracket opens before the first comma.
  const holdsTuples = /^\s*[\w.]*[[({]/.test(raw.slice(records.first[keyed[0]]));
  const isCsv = isDelimited(passage.format) || (table?.cells.delimiter === ',' && !holdsTuples);
  if (isCsv || name === 'entry' || name === 'section') return new Map();
  const lists = eachGroup ? [arrangement, ...groupsOf(arrangement)] : [arrangement];
  const [ofAll, ...ofGroups] = lists.map((list) => fixCommas(raw, list, forms));
  return ofAll.size > 0 ? ofAll : new Map(ofGroups.flatMap((patches) => [...patches]));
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
