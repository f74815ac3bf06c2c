import { Locator, type Watch } from './keys/Locator';
import { placeKey } from './keys/placeKey';
import { readAllKeys } from './keys/readAllKeys';
import type { Options } from './options/Options';
import { heldRecords } from './order/heldRecords';
import { type IdleBlock, idleBlock, type OrderedBlock } from './order/OrderedBlock';
import { rankRecords } from './order/rankRecords';
import type { Aim } from './pointing/Aim';
import { isRefusal, type Refusal } from './Result';
import type { Shape } from './shapes/Shape';
import { shapeOf } from './shapes/shapeOf';
import type { Block } from './text/Block';

/** One block's refusal refuses them all, but for a column that only some of several tables have. */
export function orderBlocks(
  { blocks, scope, options, inferred }: Aim,
  watch: Watch,
): (OrderedBlock | IdleBlock)[] | Refusal {
  const states: (OrderedBlock | IdleBlock)[] = [];
  for (const block of blocks) {
    const state = orderBlock(block, options, watch);
    if (!isRefusal(state)) states.push(state);
    else if (state.refused !== 'invalidOption' || blocks.length === scope.length) return state;
    else states.push({ idle: state, firstLine: block.lines.firstLine, withoutKey: 0, shape: 'table' });
    // A pattern that the cursor led to says nothing to the user, but its title does.
    if ('keys' in state && inferred?.key.pattern) state.keys[0].name = `the ${inferred.title}`;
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
