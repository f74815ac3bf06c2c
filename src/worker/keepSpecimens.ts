import type { Aim } from '../engine/choose/Aim';
import { aimOf } from '../engine/choose/aimOf';
import { KeyReader } from '../engine/keys/KeyReader';
import { UNWATCHED } from '../engine/keys/Locator';
import { WordReader } from '../engine/keys/WordReader';
import { DEFAULTS } from '../engine/options/optionTable';
import type { OrderedBlock } from '../engine/order/OrderedBlock';
import { orderBlocks } from '../engine/orderBlock';
import { gatherKeys } from '../engine/report/chart/gatherKeys';
import { arrange } from '../engine/rewrite/arrange';
import { ByteRanking } from '../engine/sort/ByteRanking';
import { Ranking } from '../engine/sort/Ranking';
import { Brackets } from '../engine/text/Brackets';
import { Scanner } from '../engine/text/Scanner';
import { SYNTAXES } from '../engine/text/syntaxes';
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
    arrange(block.list.records, forms, keyed, keyed, 0, 'last'),
    gatherKeys([block]),
    new ByteRanking(new SortKeys(new TextPool())),
    new WordReader(new Dictionary(), new Float64Array(0), forms),
    new Brackets(block.block.lines, SYNTAXES.json),
    new Scanner('', SYNTAXES.json, 0, 0),
  );
}

// V8 compiles an only object's fields as constants, and would discard that code on seeing the specimens.
keepSpecimens();
