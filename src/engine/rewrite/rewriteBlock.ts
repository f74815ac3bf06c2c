import type { Options } from '../options/Options';
import type { OrderedBlock } from '../order/OrderedBlock';
import type { Doubt, Refusal } from '../Result';
import { EMPTY } from '../text/Lines';
import { type Dependency, wouldBreak } from '../tree/List';
import { lineName, quoted } from '../wording';
import { type Arrangement, groupsOf } from './arrange';
import { buildEdit, type Edit } from './buildEdit';
import { type LineOrder, lineOrder, orderOf } from './lineOrder';
import { moveSeparators } from './moveSeparators';
import { dropsGaps, type Effect, type Plan, planFor } from './plan';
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

/** What the lists inside the records have done to the lines of a block. */
export interface InnerMoves {
  /** The line that stands in each line's place; `EMPTY` where `unique` has left none. */
  sources: Uint32Array;
  patches: Map<number, string>;
  removedRecords: number;
}

/** The new order of a block's lines, and the new text of those that change. */
export function movesOf(
  ordered: OrderedBlock,
  options: Options,
): { order: LineOrder; patches: Map<number, string>; effect: Plan } {
  const {
    block: { raw },
    list,
  } = ordered;
  const plan = planFor(ordered, list.records, options);
  const order = lineOrder(raw, plan.arrangement, dropsGaps(ordered));
  const { targets } = order;
  const patches = options.fixCommas ? separatorPatches(ordered, plan.arrangement) : new Map<number, string>();
  const movedComma = patches.size > 0;
  if (list.counters) renumber(raw, list.records, list.counters, targets, patches);
  const moves = ({ line, ifMoved }: Doubt): boolean =>
    ifMoved === true &&
    (line === undefined ? plan.changes : raw.firstLine + targets[line - raw.firstLine] !== line);
  const refusal = brokenDependency(list.dependencies ?? [], targets, raw.firstLine);
  return { order, patches, effect: { ...plan, movedComma, doubts: list.doubts?.filter(moves), refusal } };
}

export function rewriteBlock(ordered: OrderedBlock, options: Options, inner?: InnerMoves): Rewrite {
  const { raw, items } = ordered.block;
  const moves = movesOf(ordered, options);
  const { arrangement, ...effect } = moves.effect;
  if (items) {
    const { line, moved } = rewriteItems(items, moves.order);
    const changes = line !== items.text;
    const edit = changes ? { firstLine: raw.firstLine, lastLine: raw.firstLine, text: line } : undefined;
    return { ...effect, edit, changes, targets: moves.order.targets, removedLines: 0, items: moved };
  }
  const order = inner
    ? orderOf(
        moves.order.sources.map((line) => inner.sources[line]).filter((line) => line !== EMPTY),
        raw.count,
      )
    : moves.order;
  const patches = inner ? new Map([...inner.patches, ...moves.patches]) : moves.patches;
  const edit = buildEdit(raw, order, patches, inner ? undefined : repeatedLines(ordered, arrangement));
  return {
    ...effect,
    edit,
    changes: edit !== undefined,
    targets: order.targets,
    removedLines: raw.count - order.sources.length,
    removedRecords: effect.removedRecords + (inner?.removedRecords ?? 0),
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
