import { KeyReader } from '../engine/keys/KeyReader';
import { UNWATCHED } from '../engine/keys/Locator';
import { WordReader } from '../engine/keys/WordReader';
import { DEFAULTS } from '../engine/options/optionTable';
import type { OrderedBlock } from '../engine/order/OrderedBlock';
import { orderBlocks } from '../engine/orderBlock';
import type { Aim } from '../engine/pointing/Aim';
import { aimOf } from '../engine/pointing/aimOf';
import { gatherKeys } from '../engine/report/chart/gatherKeys';
import { arrange } from '../engine/rewrite/arrange';
import { ByteRanking } from '../engine/sort/ByteRanking';
import { Ranking } from '../engine/sort/Ranking';
import { Scan } from '../engine/text/Scan';
import { type Syntax, SYNTAXES } from '../engine/text/syntaxes';
import { Dictionary } from '../engine/values/words/Dictionary';
import { SortKeys } from '../engine/values/words/SortKeys';
import { TextPool } from '../engine/values/words/TextPool';

const specimens: object[] = [];

/**
 * Keeps one tiny object of each shape that the hot loops read. V8 discards compiled code when the last
 * object of a shape is collected, which is after every sort; that cost a third of the time of 100,000 lines.
 * They are made anew after each job, since one may have changed a shape, as a first fraction in a field does.
 */
export function keepSpecimens(): void {
  specimens.length = 0;
  const request = {
    document: { text: '2 any\n1 any', firstLine: 0, format: 'text' as const },
    scope: [{ first: 0, last: 1 }],
    options: DEFAULTS,
  };
  const [block] = orderBlocks(aimOf(request) as Aim, UNWATCHED) as OrderedBlock[];
  const [{ texts, reading, forms, keyed }] = block.keys;
  specimens.push(
    block,
    new KeyReader(texts, undefined, reading),
    new Ranking(keyed, 1),
    arrange(block.shape.records, forms, keyed, keyed, block.held, 'last'),
    gatherKeys([block]),
    new ByteRanking(new SortKeys(new TextPool())),
    new WordReader(new Dictionary(), new Float64Array(0), forms),
    new Scan(block.block.lines, SYNTAXES.json as Syntax),
  );
}

// V8 compiles an only object's fields as constants, and would discard that code on seeing the specimens.
keepSpecimens();
