import type { Options } from '../options/Options';
import type { RankedBlock } from '../order/rankBlock';
import { arrange } from './arrange';
import { buildEdit, type Edit } from './buildEdit';
import { fixCommas } from './fixCommas';
import { lineOrder } from './lineOrder';

export interface Rewrite {
  edit: Edit | undefined;
  /** The new line of each line of the block. */
  targets: Uint32Array;
  removedRecords: number;
  removedLines: number;
  movedComma: boolean;
}

export function rewriteBlock({ block, layout, keys, held, ranked }: RankedBlock, options: Options): Rewrite {
  const { lines, records, table } = layout;
  const { forms, keyed } = keys[0];
  const sorted = options.unique ? ranked.order.filter((_, at) => ranked.breaks[at] === 1) : ranked.order;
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
  const order = lineOrder(lines, arrangement, options.record !== 'line' && !block.marks);
  const holdsTuples = /^\s*[[({]/.test(lines.slice(records.first[keyed[0]]));
  const isCsv = block.format !== 'text' || (table?.dialect.delimiter === ',' && !holdsTuples);
  const patches =
    options.fixCommas && !isCsv ? fixCommas(lines, arrangement, forms) : new Map<number, string>();
  return {
    edit: buildEdit(lines, order, patches),
    targets: order.targets,
    removedRecords: keyed.length - sorted.length,
    removedLines: lines.count - order.sources.length,
    movedComma: patches.size > 0,
  };
}
