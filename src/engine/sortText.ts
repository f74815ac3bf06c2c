import { explainNoKeys } from './keys/explainNoKeys';
import { Locator, UNWATCHED, type Watch } from './keys/Locator';
import { placeKey } from './keys/placeKey';
import { readAllKeys } from './keys/readAllKeys';
import type { Options } from './options/Options';
import { heldRecords } from './order/heldRecords';
import type { IdleBlock, OrderedBlock } from './order/OrderedBlock';
import { rankRecords } from './order/rankRecords';
import { type Aim, aimOf, withAim } from './pointing/aimOf';
import { refusalReport, type Report } from './report/Report';
import { reportOn } from './report/reportOn';
import { isRefusal, type Refusal } from './Result';
import { rewriteBlock } from './rewrite/rewriteBlock';
import { NOUNS } from './shapes/Shape';
import { shapeOf } from './shapes/shapeOf';
import type { SortRequest } from './SortRequest';
import type { Block } from './text/Block';

/** The engine: text and options in, edits and a report out. Each block is sorted on its own. */
export function sortText(request: SortRequest, watch: Watch = UNWATCHED): Report {
  const aim = aimOf(request);
  if (isRefusal(aim)) return refusalReport(aim);
  const blocks = orderBlocks(aim, watch);
  if (isRefusal(blocks)) return withAim(refusalReport(blocks), aim, request);
  const ordered = blocks.filter((block) => 'ranked' in block);
  const rewrites = request.inspect ? undefined : ordered.map((block) => rewriteBlock(block, aim.options));
  return withAim(reportOn(blocks, rewrites, aim.options), aim, request);
}

/** One block's refusal refuses them all. */
export function orderBlocks({ blocks, options }: Aim, watch: Watch): (OrderedBlock | IdleBlock)[] | Refusal {
  const states = [];
  for (const block of blocks) {
    const state = orderBlock(block, options, watch);
    if (isRefusal(state)) return state;
    states.push(state);
  }
  return states;
}

function orderBlock(block: Block, options: Options, watch: Watch): OrderedBlock | IdleBlock | Refusal {
  const shape = shapeOf(block, options);
  if (isRefusal(shape)) return shape;

  const keys = readAllKeys(options, (wanted, isFirst) => {
    const { key, place, ...naming } = placeKey(block, shape, wanted, isFirst);
    return { texts: new Locator(place, key, watch), ...naming };
  });
  if (isRefusal(keys)) return keys;
  const [{ keyed, texts }] = keys;
  if (keyed.length === 0) {
    const idle = texts.count < 2 ? 'tooFewLines' : explainNoKeys(keys[0], watch, NOUNS[shape.name]);
    return { idle, firstLine: block.lines.firstLine, withoutKey: texts.count, shape: shape.name };
  }

  const held = heldRecords(block, shape, keyed, options);
  return { block, shape, keys, held, ranked: rankRecords(keys, options.maxRange) };
}
