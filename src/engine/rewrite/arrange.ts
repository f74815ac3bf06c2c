import type { Options } from '../options/Options';
import { EMPTY } from '../text/Lines';
import type { LineRange } from '../text/spread';
import type { Records } from '../tree/Records';

/** Which record goes where. */
export interface Arrangement {
  /** The records, those with a key grown by the ones that travel with them. */
  units: Records;
  /** The records whose places are filled anew, in input order. */
  places: Uint32Array;
  /** The record for each place; `EMPTY` where a duplicate was removed. */
  placed: Uint32Array;
}

/** Puts the sorted records and those without a key in their places. `sorted` may lack duplicates, and the records before `from` stay. `others` are those without a key, if they have an order of their own. */
export function arrange(
  records: Records,
  forms: Int32Array,
  keyed: Uint32Array,
  sorted: Uint32Array,
  from: number,
  missingKey: Options['missingKey'],
  others?: Uint32Array,
): Arrangement {
  const to = forms.length;
  const keyless = to - from - keyed.length;
  if (keyless === 0 || (missingKey !== 'first' && missingKey !== 'last')) {
    const units = keyless === 0 ? records : withCompanions(records, keyed, { from, to }, missingKey);
    return { units, places: keyed, placed: withinGroups(records, keyed, padded(sorted, keyed.length)) };
  }
  const places = new Uint32Array(to - from);
  const placed = new Uint32Array(to - from).fill(EMPTY);
  placed.set(sorted, missingKey === 'first' ? (others?.length ?? keyless) : 0);
  let next = missingKey === 'first' ? 0 : sorted.length;
  if (others) placed.set(others, next);
  for (let record = from; record < to; record++) {
    places[record - from] = record;
    if (!others && forms[record] === 0) placed[next++] = record;
  }
  return { units: records, places, placed: withinGroups(records, places, placed) };
}

/** An arrangement for each group by itself. */
export function groupsOf({ units, places, placed }: Arrangement): Arrangement[] {
  const starts = [...places.keys()].filter(
    (at) => at === 0 || units.groups?.[places[at]] !== units.groups?.[places[at - 1]],
  );
  return starts.map((from, at) => ({
    units,
    places: places.subarray(from, starts[at + 1]),
    placed: placed.subarray(from, starts[at + 1]),
  }));
}

/** Keeps the order within each group, and each record in its own. */
function withinGroups({ groups }: Records, places: Uint32Array, placed: Uint32Array): Uint32Array {
  if (!groups) return placed;
  const next = new Uint32Array(groups[groups.length - 1] + 1);
  for (let at = places.length - 1; at >= 0; at--) next[groups[places[at]]] = at;
  const grouped = new Uint32Array(placed.length).fill(EMPTY);
  for (const record of placed) if (record !== EMPTY) grouped[next[groups[record]]++] = record;
  return grouped;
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
  { from, to }: LineRange,
  missingKey: Options['missingKey'],
): Records {
  const [first, last] = [records.first.slice(), records.last.slice()];
  const { groups } = records;
  keyed.forEach((record, at) => {
    const step = missingKey === 'withPrevious' ? 1 : missingKey === 'withNext' ? -1 : 0;
    let end = step > 0 ? (keyed[at + 1] ?? to) - 1 : step < 0 ? (keyed[at - 1] ?? from - 1) + 1 : record;
    while (groups && groups[end] !== groups[record]) end -= step;
    if (step > 0) last[record] = records.last[end];
    else first[record] = records.first[end];
  });
  return { ...records, first, last };
}
