/** Natural order: digit runs by value, and case and accents only to break ties. */

import { ByteRanking } from '../../sort/ByteRanking';
import { firstWhere } from '../../text/firstWhere';
import { Collation, Step } from './Collation';
import { SortKeys } from './SortKeys';
import type { TextPool } from './TextPool';

export interface TextRanks {
  /** The rank of each text, from 0 and without gaps. Texts that collate as equal share one. */
  ranks: Uint32Array;
  /** The earliest text of each rank. */
  firstOfRank: Uint32Array;
  /** Where texts that differ share a rank: for each, a number that only equal texts share. */
  identities?: Uint32Array;
}

/** Numbers of texts in order, and the step to each. */
interface Sequence {
  order: Uint32Array;
  steps: Uint8Array;
}

export function naturalRanks(pool: TextPool): TextRanks {
  const collation = new Collation(pool);
  const keys = new SortKeys(pool);
  const keyless = keys.others();
  const others = { order: keyless, steps: new Uint8Array(keyless.length).fill(Step.later) };
  collation.sort(others.order, others.steps);
  const ranking = new ByteRanking(keys);
  // A break between two keys is a step to a later text.
  const keyed = { order: ranking.order, steps: ranking.breaks };
  settleTies(keyed, pool, collation);
  const all = keyless.length > 0 ? merged(keyed, others, collation) : keyed;
  const identities = all.steps.includes(Step.tied) ? identitiesOf(all) : undefined;
  return { ...ranksOf(all, ranking.spareRoom(pool.count)), identities };
}

/** Of the texts with equal keys, only those that differ meet the collator. */
function settleTies({ order, steps }: Sequence, pool: TextPool, collation: Collation): void {
  for (let at = steps.indexOf(Step.same); at >= 0; at = steps.indexOf(Step.same, at)) {
    const from = at - 1;
    let areSame = true;
    for (; at < order.length && steps[at] === Step.same; at++)
      areSame &&= pool.areSame(order[from], order[at]);
    if (!areSame) collation.sort(order.subarray(from, at), steps.subarray(from, at));
  }
}

/** Each of `few` is placed among `many` by a search that starts from the one before. */
function merged(many: Sequence, few: Sequence, collation: Collation): Sequence {
  const order = new Uint32Array(many.order.length + few.order.length);
  const steps = new Uint8Array(order.length);
  let [filled, taken] = [0, 0];
  let last: Sequence | undefined;
  const take = (source: Sequence, from: number, to: number): void => {
    if (from === to) return;
    for (let at = from; at < to; at++) {
      order[filled + at - from] = source.order[at];
      steps[filled + at - from] = source.steps[at];
    }
    if (last && last !== source)
      steps[filled] = collation.compare(order[filled - 1], order[filled]) === 0 ? Step.tied : Step.later;
    filled += to - from;
    last = source;
  };
  for (let index = 0; index < few.order.length; index++) {
    const isLater = (at: number): boolean => collation.compare(many.order[at], few.order[index]) > 0;
    let reach = 0;
    while (taken + reach < many.order.length && !isLater(taken + reach)) reach = 2 * reach + 1;
    const end = firstWhere(taken, Math.min(many.order.length, taken + reach), isLater);
    take(many, taken, end);
    take(few, index, index + 1);
    taken = end;
  }
  take(many, taken, many.order.length);
  return { order, steps };
}

function identitiesOf({ order, steps }: Sequence): Uint32Array {
  const identities = new Uint32Array(order.length);
  for (let at = 0, identity = 0; at < order.length; at++)
    identities[order[at]] = steps[at] === Step.same ? identity : ++identity;
  return identities;
}

/** Uses `order` up. */
function ranksOf({ order, steps }: Sequence, ranks: Uint32Array): TextRanks {
  let rank = -1;
  for (let at = 0; at < order.length; at++) {
    const number = order[at];
    if (steps[at] === Step.later) order[++rank] = number;
    else if (number < order[rank]) order[rank] = number;
    ranks[number] = rank;
  }
  return { ranks, firstOfRank: order.subarray(0, rank + 1) };
}
