import { checkedRewrite } from '../../engine/checkedRewrite';
import type { Watch } from '../../engine/keys/Locator';
import type { Options } from '../../engine/options/Options';
import { orderBlock } from '../../engine/orderBlock';
import type { Effect } from '../../engine/rewrite/plan';
import { lineName } from '../../engine/wording';
import type { Layout } from './Layout';

/** What the check has against sorting a file, as far as sorting its sample shows. */
export function sampleOpinion(
  { block, shape, fileLine }: Layout,
  options: Options,
  watch: Watch,
): Pick<Effect, 'refusal' | 'doubts'> {
  const ordered = orderBlock(block, { ...options, min: null, max: null }, watch, shape);
  if (!('ranked' in ordered)) return {};
  const { refusal, doubts = [] } = checkedRewrite(ordered, {
    request: { options },
    options,
    watch,
    share: 1,
  });
  // The seams of the sample are none of the file's, so what is found near them is left out.
  const inFile = <Found extends { message: string }>(found: Found): Found[] => {
    let isKnown = true;
    const message = found.message.replace(/"[^"]*"|\bline (\d+)/g, (all, number?: string) => {
      const line = number === undefined ? 0 : fileLine(Number(number) - 1);
      isKnown &&= line !== undefined;
      return number === undefined ? all : lineName(line ?? 0);
    });
    return isKnown ? [{ ...found, message }] : [];
  };
  return { refusal: refusal && inFile(refusal).at(0), doubts: doubts.flatMap(inFile) };
}
