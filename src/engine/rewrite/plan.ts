import type { RecordKeys } from '../keys/RecordKeys';
import type { Options } from '../options/Options';
import type { Ordered } from '../order/OrderedBlock';
import type { Ranked } from '../order/rankRecords';
import type { Doubt, Refusal } from '../Result';
import type { Records } from '../tree/Records';
import { arrange, type Arrangement } from './arrange';

/** What a sort does to some records, wherever their text is. */
export interface Effect {
  changes: boolean;
  removedRecords: number;
  movedComma: boolean;
  /** Why the new order cannot be used. */
  refusal?: Refusal;
  /** The doubts about lines that it moves. */
  doubts?: Doubt[];
}

export interface Plan extends Effect {
  arrangement: Arrangement;
}

export function planFor(
  { keys, titles, ranked, isMarked }: Ordered,
  records: Records,
  { unique, missingKey, eachGroup }: Options,
): Plan {
  const { forms, keyed } = keys[0];
  const sorted = unique ? firstOfEach(ranked, keys, eachGroup ? records.groups : undefined) : ranked.order;
  // Between marked lines stand others, which nothing may take along.
  const travels = missingKey === 'withPrevious' || missingKey === 'withNext';
  const arrangement = arrange(
    records,
    forms,
    keyed,
    sorted,
    titles,
    isMarked && travels ? 'stay' : missingKey,
  );
  const { places, placed } = arrangement;
  return {
    arrangement,
    changes: differ(placed, places),
    removedRecords: keyed.length - sorted.length,
    movedComma: false,
  };
}

function differ(one: Uint32Array, other: Uint32Array): boolean {
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return true;
  return false;
}

/** Whether the blank lines above a removed record go with it. */
export function dropsGaps({ list, isMarked }: Ordered): boolean {
  return !list.table && !isMarked && (list.inner !== undefined || list.isStated);
}

function firstOfEach({ order, breaks }: Ranked, keys: RecordKeys[], groups?: Uint32Array): Uint32Array {
  const identities = [groups, ...keys.map((key) => key.identities)].filter(
    (numbers) => numbers !== undefined,
  );
  const kept = new Uint32Array(order.length);
  let count = 0;
  // `a1` and `a01` tie, but are not the same text.
  const seen = new Set<string>();
  const isNew = (at: number): boolean => {
    if (breaks[at] === 1 && breaks[at + 1] !== 0) return true;
    if (breaks[at] === 1) seen.clear();
    const { size } = seen;
    return seen.add(identities.map((numbers) => numbers[order[at]]).join()).size > size;
  };
  for (let at = 0; at < order.length; at++)
    if (identities.length === 0 ? breaks[at] === 1 : isNew(at)) kept[count++] = order[at];
  return kept.subarray(0, count);
}
