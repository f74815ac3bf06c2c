import type { Options } from '../options/Options';
import type { OrderedBlock } from '../order/OrderedBlock';
import type { Refusal } from '../Result';
import { EMPTY } from '../text/Lines';
import { type Dependency, wouldBreak } from '../tree/List';
import { lineName, quoted } from '../wording';
import { type Arrangement, groupsOf } from './arrange';
import { buildEdit, type Edit } from './buildEdit';
import { lineOrder } from './lineOrder';
import { moveSeparators } from './moveSeparators';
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
  const { block, list } = ordered;
  const { raw } = block;
  const { arrangement, ...effect } = planFor(ordered, list.records, options);
  const order = lineOrder(raw, arrangement, dropsGaps(ordered));
  const { targets } = order;
  if (block.items) {
    const { line, moved } = rewriteItems(block.items, order);
    const changes = line !== block.items.text;
    const edit = changes ? { firstLine: raw.firstLine, lastLine: raw.firstLine, text: line } : undefined;
    return { ...effect, edit, changes, targets, removedLines: 0, items: moved };
  }
  const patches = options.fixCommas ? separatorPatches(ordered, arrangement) : new Map<number, string>();
  const movedComma = patches.size > 0;
  if (list.counters) renumber(raw, list.records, list.counters, targets, patches);
  const edit = buildEdit(raw, order, patches, repeatedLines(ordered, arrangement));
  return {
    ...effect,
    edit,
    changes: edit !== undefined,
    targets,
    removedLines: raw.count - order.sources.length,
    movedComma,
    doubts: list.doubts?.filter(
      ({ line = 0, ifMoved }) => ifMoved && raw.firstLine + targets[line - raw.firstLine] !== line,
    ),
    refusal: brokenDependency(list.dependencies ?? [], targets, raw.firstLine),
  };
}

/** Each group may be a list by itself, with a last place of its own. */
function separatorPatches(
  { block: { raw }, list, keys: [{ forms }] }: OrderedBlock,
  arrangement: Arrangement,
): Map<number, string> {
  if (!list.separators) return new Map();
  const lists = list.records.groups ? groupsOf(arrangement) : [arrangement];
  return new Map(
    lists.flatMap((own) => [...moveSeparators(list, raw, own, (record) => forms[record] !== 0)]),
  );
}

function brokenDependency(all: Dependency[], targets: Uint32Array, firstLine: number): Refusal | undefined {
  const targetOf = (line: number): number => targets[line - firstLine];
  const broken = all.find(
    ({ above, below }) => targetOf(below) !== EMPTY && targetOf(above) > targetOf(below),
  );
  if (!broken) return undefined;
  const { above, below } = broken;
  return wouldBreak(
    below,
    `The item on ${lineName(below)} has to stay below the one on ${lineName(above)}, because of the name ${quoted(broken.name)} that both have; leave one of them out, or write the value in full.`,
  );
}
