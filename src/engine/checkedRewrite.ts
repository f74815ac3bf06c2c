import type { Options } from './options/Options';
import type { OrderedBlock } from './order/OrderedBlock';
import type { Doubt } from './Result';
import { type Rewrite, rewriteBlock } from './rewrite/rewriteBlock';

/** A block's rewrite, with the doubts about lines that it moves. */
export function checkedRewrite(ordered: OrderedBlock, options: Options): Rewrite {
  const rewrite = rewriteBlock(ordered, options);
  const { firstLine } = ordered.block.lines;
  const moves = ({ line = 0, ifMoved }: Doubt): boolean =>
    ifMoved === true && rewrite.targets[line - firstLine] !== line - firstLine;
  return { ...rewrite, doubts: ordered.list.doubts?.filter(moves) };
}
