import type { Aim } from './choose/Aim';
import { listOf } from './choose/listOf';
import { Locator, type Watch } from './keys/Locator';
import { placeKey } from './keys/placeKey';
import { readAllKeys } from './keys/readAllKeys';
import { splitAtMatches } from './keys/splitAtMatches';
import type { Options } from './options/Options';
import { type IdleBlock, idleBlock, type OrderedBlock } from './order/OrderedBlock';
import { rankRecords } from './order/rankRecords';
import { titleCount } from './order/titleCount';
import { isRefusal, type Refusal } from './Result';
import type { Block } from './text/Block';
import type { List } from './tree/List';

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
    else states.push({ idle: state, firstLine: block.lines.firstLine, withoutKey: 0, kind: 'table' });
    // A pattern that the cursor led to says nothing to the user, but its title does.
    if ('keys' in state && inferred?.key.pattern) state.keys[0].name = `the ${inferred.title}`;
  }
  return states;
}

export function orderBlock(
  block: Block,
  options: Options,
  watch: Watch,
  read: List | Refusal = listOf(block, options),
): OrderedBlock | IdleBlock | Refusal {
  if (isRefusal(read)) return read;
  const isOpen =
    !read.isStated && read.inner && !block.isPointed && !block.marks && options.record === 'auto';
  const list =
    isOpen && options.pattern !== '' && !options.eachGroup && !options.renumber
      ? splitAtMatches(read, options, watch)
      : read;

  const keys = readAllKeys(options, (wanted, isFirst) => {
    const { key, place, ...naming } = placeKey(block, list, wanted, isFirst);
    return { texts: new Locator(place, key, watch), ...naming };
  });
  if (isRefusal(keys)) return keys;
  const [{ keyed }] = keys;
  if (keyed.length === 0) return idleBlock(keys[0], list, block.lines.firstLine, watch);
  const titles = titleCount(list, keyed[0], options);
  return {
    block,
    list,
    keys,
    titles,
    ranked: rankRecords(keys, options.maxRange),
    linesOnTop: list.records.first[titles],
    isMarked: block.marks !== undefined,
  };
}
