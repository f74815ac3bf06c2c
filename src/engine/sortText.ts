import { Locator, UNWATCHED, type Watch } from './keys/Locator';
import { placeKey } from './keys/placeKey';
import { readAllKeys } from './keys/readAllKeys';
import type { Options } from './options/Options';
import { heldRecords } from './order/heldRecords';
import { type IdleBlock, idleBlock, type OrderedBlock } from './order/OrderedBlock';
import { rankRecords } from './order/rankRecords';
import { type Aim, aimOf, withAim } from './pointing/aimOf';
import { refusalReport, type Report } from './report/Report';
import { changeOf, secondOpinion } from './report/secondOpinion';
import { textReport } from './report/textReport';
import { isRefusal, type Refusal } from './Result';
import { rewriteBlock } from './rewrite/rewriteBlock';
import type { Shape } from './shapes/Shape';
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
  const rewrites = request.inspect
    ? undefined
    : ordered.map((block) => {
        const rewrite = rewriteBlock(block, aim.options);
        if (block.isMarked) return rewrite;
        const cursorLine = request.aroundCursor ? request.cursor?.line : undefined;
        const change = changeOf(block, rewrite.targets, 1 / ordered.length, cursorLine);
        const { refusal, doubts } = secondOpinion(change, request.options);
        return { ...rewrite, refusal: rewrite.refusal ?? refusal, doubts };
      });
  return withAim(textReport(blocks, rewrites, aim.options), aim, request);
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

export function orderBlock(
  block: Block,
  options: Options,
  watch: Watch,
  shape: Shape | Refusal = shapeOf(block, options),
): OrderedBlock | IdleBlock | Refusal {
  if (isRefusal(shape)) return shape;

  const keys = readAllKeys(options, (wanted, isFirst) => {
    const { key, place, ...naming } = placeKey(block, shape, wanted, isFirst);
    return { texts: new Locator(place, key, watch), ...naming };
  });
  if (isRefusal(keys)) return keys;
  const [{ keyed }] = keys;
  if (keyed.length === 0) return idleBlock(keys[0], shape, block.lines.firstLine, watch);
  const held = heldRecords(block, shape, keyed, options);
  return {
    block,
    shape,
    keys,
    held,
    ranked: rankRecords(keys, options.maxRange),
    linesOnTop: shape.records.first[held.from],
    isMarked: block.marks !== undefined,
  };
}
