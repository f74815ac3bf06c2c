import type { RecordKeys } from '../keys/RecordKeys';
import type { Options } from '../options/Options';
import type { OrderedBlock } from '../order/OrderedBlock';
import type { Ranked } from '../order/rankRecords';
import type { Refusal } from '../Result';
import { type Need, type ShapeName, wouldBreak } from '../shapes/Shape';
import { isDelimited } from '../text/Format';
import { lineName, quoted } from '../wording';
import { arrange, EMPTY } from './arrange';
import { buildEdit, type Edit } from './buildEdit';
import { fixCommas } from './fixCommas';
import { lineOrder } from './lineOrder';
import { moveCommas } from './moveCommas';

export interface Rewrite {
  edit: Edit | undefined;
  /** The new line of each line of the block. */
  targets: Uint32Array;
  removedRecords: number;
  removedLines: number;
  movedComma: boolean;
  /** Why the new order cannot be used. */
  refusal?: Refusal;
}

export function rewriteBlock({ block, shape, keys, held, ranked }: OrderedBlock, options: Options): Rewrite {
  const { raw } = block;
  const { records, table, commas } = shape;
  const { forms, keyed } = keys[0];
  const sorted = options.unique ? firstOfEach(ranked, keys) : ranked.order;
  // Between marked lines stand others, which nothing may take along.
  const travels = options.missingKey === 'withPrevious' || options.missingKey === 'withNext';
  const arrangement = arrange(
    records,
    forms,
    keyed,
    sorted,
    held,
    block.marks && travels ? 'stay' : options.missingKey,
  );
  const order = lineOrder(raw, arrangement, dropsGaps(shape.name) && !block.marks);

  let patches = new Map<number, string>();
  if (options.fixCommas && commas) patches = moveCommas(raw, commas, order.targets);
  else if (options.fixCommas && shape.name !== 'entry' && shape.name !== 'section') {
    const holdsTuples = /^\s*[[({]/.test(raw.slice(records.first[keyed[0]]));
    const isCsv = isDelimited(block.passage.format) || (table?.cells.delimiter === ',' && !holdsTuples);
    if (!isCsv) patches = fixCommas(raw, arrangement, forms);
  }
  return {
    edit: buildEdit(raw, order, patches),
    targets: order.targets,
    removedRecords: keyed.length - sorted.length,
    removedLines: raw.count - order.sources.length,
    movedComma: patches.size > 0,
    refusal: brokenNeed(shape.needs ?? [], order.targets, raw.firstLine),
  };
}

/** Whether the blank lines above a removed record go with it. */
export function dropsGaps(shape: ShapeName): boolean {
  return shape !== 'line' && shape !== 'table';
}

export function firstOfEach({ order, breaks }: Ranked, keys: RecordKeys[]): Uint32Array {
  const identities = keys.flatMap((key) => (key.identities ? [key.identities] : []));
  if (identities.length === 0) return order.filter((_, at) => breaks[at] === 1);
  // `a1` and `a01` tie, but are not the same text.
  const seen = new Set<string>();
  return order.filter((record, at) => {
    if (breaks[at] === 1) seen.clear();
    const { size } = seen;
    return seen.add(identities.map((numbers) => numbers[record]).join()).size > size;
  });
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
