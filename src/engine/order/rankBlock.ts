import { explainNoKeys } from '../keys/explainNoKeys';
import { type Layout, layOut } from '../keys/layOut';
import { Locator, type Watch } from '../keys/Locator';
import { readKeys } from '../keys/readKeys';
import type { RecordKeys } from '../keys/RecordKeys';
import type { Options } from '../options/Options';
import { isRefusal, type Refusal } from '../Result';
import type { Block } from '../text/Block';
import { type Held, heldRecords } from './heldRecords';
import { type Ranked, rankRecords } from './rankRecords';

/** A block whose keys have been read and put in order. Its text has not been touched. */
export interface RankedBlock {
  block: Block;
  layout: Layout;
  keys: RecordKeys[];
  held: Held;
  ranked: Ranked;
}

/** A block that has nothing to order. */
export interface IdleBlock {
  idle: 'tooFewLines' | Refusal;
  firstLine: number;
  withoutKey: number;
}

export function rankBlock(block: Block, options: Options, watch: Watch): RankedBlock | IdleBlock | Refusal {
  const layout = layOut(block, options);
  if (isRefusal(layout)) return layout;
  const count = layout.records.first.length;
  const keys: RecordKeys[] = [];
  for (const { key, place } of layout.keys) {
    const read = readKeys(new Locator(place, key, watch), key);
    if (isRefusal(read)) return keys.length === 0 ? read : aboutTieBreak(read, keys.length, options);
    if (keys.length === 0 && read.keyed.length === 0) {
      return {
        idle: count < 2 ? 'tooFewLines' : explainNoKeys(read, watch),
        firstLine: block.firstLine,
        withoutKey: count,
      };
    }
    keys.push(read);
  }
  const held = heldRecords(layout, keys[0].keyed, options);
  return { block, layout, keys, held, ranked: rankRecords(keys, options.maxRange) };
}

/** Names the key at fault, and aims the remedies at it. */
function aboutTieBreak(refusal: Refusal, position: number, { thenBy }: Options): Refusal {
  return {
    ...refusal,
    message: `${refusal.message.slice(0, -1)} (key ${position} of thenBy).`,
    remedies: refusal.remedies?.map(({ title, options }) => ({
      title,
      options: {
        thenBy: thenBy.map((key, index) => (index === position - 1 ? { ...key, ...options } : key)),
      },
    })),
  };
}
