import type { RecordKeys } from '../keys/RecordKeys';
import type { Options } from '../options/Options';
import type { Ordered } from '../order/OrderedBlock';
import type { Ranked } from '../order/rankRecords';
import type { Doubt, Refusal } from '../Result';
import { EMPTY } from '../text/Lines';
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
  const { forms, keyed, recordTexts } = keys[0];
  const groups = eachGroup ? records.groups : undefined;
  const sorted = recordTexts
    ? firstOfEachText(ranked.order, recordTexts, groups)
    : unique
      ? firstOfEach(ranked, keys, groups)
      : ranked.order;
  const keyless = (
    ranked.keyless ??
    (recordTexts && Uint32Array.from(forms.keys()).filter((record) => forms[record] === 0))
  )?.filter((record) => record >= titles);
  const others = keyless && recordTexts ? firstOfEachText(keyless, recordTexts, groups) : keyless;
  // Between marked lines stand others, which nothing may take along.
  const travels = missingKey === 'withPrevious' || missingKey === 'withNext';
  const arrangement = arrange(
    records,
    forms,
    keyed,
    sorted,
    titles,
    isMarked && travels ? 'stay' : missingKey,
    others,
  );
  const { places, placed } = arrangement;
  return {
    arrangement,
    changes: differ(placed, places),
    removedRecords: unique ? placed.filter((record) => record === EMPTY).length : 0,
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

/** Of identical records, the first. */
function firstOfEachText(order: Uint32Array, texts: Float64Array, groups?: Uint32Array): Uint32Array {
  const firsts = new Int32Array(texts.length).fill(-1);
  const isRepeat = new Uint8Array(texts.length);
  for (const record of order.toSorted()) {
    const first = firsts[texts[record]];
    if (first >= 0 && groups?.[first] === groups?.[record]) isRepeat[record] = 1;
    else if (texts[record] >= 0) firsts[texts[record]] = record;
  }
  return order.filter((record) => isRepeat[record] === 0);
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
