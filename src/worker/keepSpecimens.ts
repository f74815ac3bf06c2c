import { KeyReader } from '../engine/keys/KeyReader';
import { UNWATCHED } from '../engine/keys/Locator';
import { DEFAULTS } from '../engine/options/optionTable';
import { rankBlock, type RankedBlock } from '../engine/order/rankBlock';
import { gatherKeys } from '../engine/report/chart/gatherKeys';
import { arrange } from '../engine/rewrite/arrange';
import { Ranking } from '../engine/sort/Ranking';

const specimens: object[] = [];

/**
 * Keeps one tiny object of each shape that the hot loops read. V8 discards compiled code when the last
 * object of a shape is collected, which is after every sort; that cost a third of the time of 100,000 lines.
 */
export function keepSpecimens(): void {
  if (specimens.length > 0) return;
  const block = rankBlock({ text: '2\n1', firstLine: 0, format: 'text' }, DEFAULTS, UNWATCHED) as RankedBlock;
  const [{ locator, reading, forms, keyed }] = block.keys;
  specimens.push(
    block,
    new KeyReader(locator, 'auto', reading),
    new Ranking(keyed, 1),
    arrange(block.layout.records, forms, keyed, keyed, block.held, 'last'),
    gatherKeys([block], undefined),
  );
}
