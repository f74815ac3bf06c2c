import type { Watch } from '../../engine/keys/Locator';
import type { Options } from '../../engine/options/Options';
import { orderBlock } from '../../engine/orderBlock';
import type { Effect } from '../../engine/rewrite/plan';
import { rewriteBlock } from '../../engine/rewrite/rewriteBlock';
import { lineName } from '../../engine/wording';
import type { Layout } from './Layout';

/** The doubts about the lines at the two ends of a file, as far as sorting its sample moves them. */
export function sampleOpinion(
  { block, list, fileLine }: Layout,
  options: Options,
  watch: Watch,
): Pick<Effect, 'doubts'> {
  const ordered = orderBlock(block, { ...options, min: null, max: null }, watch, list);
  if (!('ranked' in ordered)) return {};
  const { doubts = [] } = rewriteBlock(ordered, options);
  // The seams of the sample are none of the file's, so what is found near them is left out.
  return {
    doubts: doubts.flatMap((doubt) => {
      const line = fileLine(doubt.line ?? 0);
      return line === undefined
        ? []
        : { ...doubt, line, message: doubt.message.replace(lineName(doubt.line ?? 0), lineName(line)) };
    }),
  };
}
