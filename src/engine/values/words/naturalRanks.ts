/** Natural order: digit runs by value, and case and accents only to break ties. */

import { ByteRanking, type ShareOut } from '../../sort/ByteRanking';
import { firstWhere } from '../../text/firstWhere';
import { Collation, Step } from './Collation';
import { firstOf } from './firstOf';
import { SortKeys } from './SortKeys';
import type { TextPool } from './TextPool';
import { ranksOf, type Sequence, type TextRanks } from './TextRanks';

/** Without a language, the order is Unicode's own. */
export function naturalRanks(pool: TextPool, language?: string, shareOut?: ShareOut): TextRanks {
  const collation = new Collation(pool, language);
  const keys = new SortKeys(pool, language);
  const keyless = keys.others();
  const others = { order: keyless, steps: new Uint8Array(keyless.length).fill(Step.later) };
  collation.sort(others.order, others.steps);
  const ranking = new ByteRanking(keys, shareOut);
  // A break between two keys is a step to a later text.
  const keyed = { order: ranking.order, steps: ranking.breaks };
  settleTies(keyed, pool, collation);
  const all = keyless.length > 0 ? merged(keyed, others, collation) : keyed;
  // Weights of single characters miss a letter such as the Czech `ch`, so the collator has the last word.
  if (language !== undefined && !collation.confirms(all.order, all.steps))
    collation.sort(all.order, all.steps);
  const identities = firstOf(all.steps, Step.tied, 0) < all.steps.length ? identitiesOf(all) : undefined;
  return { ...ranksOf(all, ranking.spareRoom(pool.count)), identities };
}

/** Of the texts with equal keys, only those that differ meet the collator. */
function settleTies(sequence: Sequence, pool: TextPool, collation: Collation): void {
  const { order, steps } = sequence;
  let touchedTo = 0;
  for (let at = firstOf(steps, Step.same, 0); at < order.length; at = firstOf(steps, Step.same, at)) {
    const from = at - 1;
    let areSame = true;
    for (; at < order.length && steps[at] === Step.same; at++) {
      if (at >= touchedTo) touchedTo = touchTies(sequence, pool, at);
      areSame &&= pool.areSame(order[from], order[at]);
    }
    if (!areSame) collation.sort(order.subarray(from, at), steps.subarray(from, at));
  }
}

const AHEAD = 128;
/** Written so that the touches are not optimised away. */
const touched = new Uint32Array(AHEAD);

/** Has the processor fetch the texts of the next ties all at once, and not one after another. Returns how far. */
function touchTies({ order, steps }: Sequence, { bytes, starts }: TextPool, from: number): number {
  const to = Math.min(order.length - 1, from + AHEAD);
  let count = 0;
  for (let at = from; at < to; at++) {
    touched[count] = order[at];
    count += +(steps[at] === Step.same) | +(steps[at + 1] === Step.same);
  }
  for (let at = 0; at < count; at++) touched[at] = starts[touched[at]];
  for (let at = 0; at < count; at++) touched[at] = bytes[touched[at]];
  return to;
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
