import type { Options } from '../options/Options';
import type { Held } from '../order/heldRecords';
import type { Records } from '../shapes/Records';

/** Which record goes where. */
export interface Arrangement {
  /** The records, those with a key grown by the ones that travel with them. */
  units: Records;
  /** The records whose places are filled anew, in input order. */
  places: Uint32Array;
  /** The record for each place; `EMPTY` where a duplicate was removed. */
  placed: Uint32Array;
}

export const EMPTY = 0xffffffff;

/** Puts the sorted records and those without a key in their places. `sorted` may lack duplicates. */
export function arrange(
  records: Records,
  forms: Int32Array,
  keyed: Uint32Array,
  sorted: Uint32Array,
  { from, to }: Held,
  missingKey: Options['missingKey'],
): Arrangement {
  const keyless = to - from - keyed.length;
  if (keyless === 0 || (missingKey !== 'first' && missingKey !== 'last')) {
    const units = keyless === 0 ? records : withCompanions(records, keyed, { from, to }, missingKey);
    return { units, places: keyed, placed: padded(sorted, keyed.length) };
  }
  const places = new Uint32Array(to - from);
  const placed = new Uint32Array(to - from).fill(EMPTY);
  placed.set(sorted, missingKey === 'first' ? keyless : 0);
  let next = missingKey === 'first' ? 0 : sorted.length;
  for (let record = from; record < to; record++) {
    places[record - from] = record;
    if (forms[record] === 0) placed[next++] = record;
  }
  return { units: records, places, placed };
}

function padded(sorted: Uint32Array, length: number): Uint32Array {
  if (sorted.length === length) return sorted;
  const placed = new Uint32Array(length).fill(EMPTY);
  placed.set(sorted);
  return placed;
}

/** Records without a key that have none to join, at the top or the bottom, stay where they are. */
function withCompanions(
  records: Records,
  keyed: Uint32Array,
  { from, to }: Held,
  missingKey: Options['missingKey'],
): Records {
  const [first, last] = [records.first.slice(), records.last.slice()];
  keyed.forEach((record, at) => {
    if (missingKey === 'withPrevious')
      last[record] = records.last[(at + 1 < keyed.length ? keyed[at + 1] : to) - 1];
    if (missingKey === 'withNext') first[record] = records.first[at > 0 ? keyed[at - 1] + 1 : from];
  });
  return { ...records, first, last };
}
