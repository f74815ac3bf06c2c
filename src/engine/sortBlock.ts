import type { Block } from './Block';
import { explainNoKeys } from './keys/explainNoKeys';
import type { Keys } from './keys/Keys';
import { Locator, type Watch } from './keys/Locator';
import { readKeys } from './keys/readKeys';
import type { Options } from './options/Options';
import { arrange } from './records/arrange';
import { buildEdit, type Edit } from './records/buildEdit';
import { fixCommas } from './records/fixCommas';
import { type Held, heldRecords } from './records/heldRecords';
import { type Layout, layOut } from './records/layOut';
import { lineOrder } from './records/lineOrder';
import { isRefusal, type Refusal } from './Result';
import { type Ranked, rankRecords } from './sort/rankRecords';

/** A block whose keys have been read and put in order. Its text has not been touched. */
export interface RankedBlock {
  block: Block;
  layout: Layout;
  keys: Keys[];
  held: Held;
  ranked: Ranked;
}

/** A block that has nothing to order. */
export interface IdleBlock {
  idle: 'tooFewLines' | Refusal;
  firstLine: number;
  withoutKey: number;
}

export interface Rewrite {
  edit: Edit | undefined;
  /** The new line of each line of the block. */
  targets: Uint32Array;
  removedRecords: number;
  removedLines: number;
  movedComma: boolean;
}

export function rankBlock(block: Block, options: Options, watch: Watch): RankedBlock | IdleBlock | Refusal {
  const layout = layOut(block, options);
  if (isRefusal(layout)) return layout;
  const count = layout.records.first.length;
  const keys: Keys[] = [];
  for (const { key, place } of layout.keys) {
    const read = readKeys(new Locator(place, key, watch), key);
    if (isRefusal(read)) return keys.length === 0 ? read : aboutTieBreak(read, keys.length, options);
    if (keys.length === 0 && read.keyed.length === 0) {
      return {
        idle: count < 2 ? 'tooFewLines' : explainNoKeys(read, watch),
        firstLine: block.firstLine,
        withoutKey: count,
      };
    }
    keys.push(read);
  }
  const held = heldRecords(layout, keys[0].keyed, options);
  return { block, layout, keys, held, ranked: rankRecords(keys, options.maxRange) };
}

/** Names the key at fault, and aims the remedies at it. */
function aboutTieBreak(refusal: Refusal, position: number, { thenBy }: Options): Refusal {
  return {
    ...refusal,
    message: `${refusal.message.slice(0, -1)} (key ${position} of thenBy).`,
    remedies: refusal.remedies?.map(({ title, options }) => ({
      title,
      options: {
        thenBy: thenBy.map((key, index) => (index === position - 1 ? { ...key, ...options } : key)),
      },
    })),
  };
}

export function rewriteBlock({ block, layout, keys, held, ranked }: RankedBlock, options: Options): Rewrite {
  const { lines, records, table } = layout;
  const { marks, keyed } = keys[0];
  const sorted = options.unique ? ranked.order.filter((_, at) => ranked.breaks[at] === 1) : ranked.order;
  // Between marked lines stand others, which nothing may take along.
  const travels = options.missingKey === 'withPrevious' || options.missingKey === 'withNext';
  const arrangement = arrange(
    records,
    marks,
    keyed,
    sorted,
    held,
    block.marks && travels ? 'stay' : options.missingKey,
  );
  const order = lineOrder(lines, arrangement, options.record !== 'line' && !block.marks);
  const holdsTuples = /^\s*[[({]/.test(lines.slice(records.first[keyed[0]]));
  const isCsv = block.format !== 'text' || (table?.dialect.delimiter === ',' && !holdsTuples);
  const patches =
    options.fixCommas && !isCsv ? fixCommas(lines, arrangement, marks) : new Map<number, string>();
  return {
    edit: buildEdit(lines, order, patches),
    targets: order.targets,
    removedRecords: keyed.length - sorted.length,
    removedLines: lines.count - order.sources.length,
    movedComma: patches.size > 0,
  };
}
