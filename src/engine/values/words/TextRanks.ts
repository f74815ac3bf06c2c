import { Step } from './Collation';

export interface TextRanks {
  /** The rank of each text, from 0 and without gaps. Texts that collate as equal share one. */
  ranks: Uint32Array;
  /** The earliest text of each rank. */
  firstOfRank: Uint32Array;
  /** Where texts that differ share a rank: for each, a number that only equal texts share, in any case if that is ignored. */
  identities?: Uint32Array;
}

/** Numbers of texts in order, and the step to each. */
export interface Sequence {
  order: Uint32Array;
  steps: Uint8Array;
}

/** Uses `order` up. */
export function ranksOf({ order, steps }: Sequence, ranks: Uint32Array): TextRanks {
  let rank = -1;
  for (let at = 0; at < order.length; at++) {
    const number = order[at];
    if (steps[at] === Step.later) order[++rank] = number;
    else if (number < order[rank]) order[rank] = number;
    ranks[number] = rank;
  }
  return { ranks, firstOfRank: order.subarray(0, rank + 1) };
}
