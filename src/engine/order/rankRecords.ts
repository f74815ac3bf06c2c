import type { RecordKeys } from '../keys/RecordKeys';
import { asKeyParts, type KeyParts } from '../sort/KeyParts';
import { Ranking, type Work } from '../sort/Ranking';
import { toIntegers } from './toIntegers';

/** The records that have the first key, in order. */
export interface Ranked {
  order: Uint32Array;
  /** The other records, in the order of the later keys. Absent where there are none of either. */
  keyless?: Uint32Array;
  /** 1 at each position whose first key differs from the one before. */
  firstBreaks: Uint8Array;
  /** The same for all keys together. */
  breaks: Uint8Array;
  /** How many integers each key spans, where that is one range that doubles can count. */
  sizes: (number | undefined)[];
  /** The first of the keys whose range is too large for one pass, else -1. */
  tooWide: number;
  work: Work;
}

/** Sorts by the first key, then each run of ties by the next. */
export function rankRecords(keys: RecordKeys[], maxRange: number): Ranked {
  const ranking = new Ranking(keys[0].keyed, maxRange);
  let firstBreaks = ranking.breaks;
  const sizes = keys.map((key, index) => {
    if (key.keyed.length === 0) return 0;
    const integers = toIntegers(key, maxRange);
    const parts = integers ? asKeyParts(integers) : key.column.forSorting();
    if (index > 0) ranking.byRadix(missingLast(parts, key), key.descending);
    else if (integers) ranking.byIntegers(integers, key.descending);
    else ranking.byRadix(parts, key.descending);
    if (index === 0 && keys.length > 1) firstBreaks = ranking.breaks.slice();
    return integers?.size;
  });
  const { order, breaks, work } = ranking;
  return {
    order,
    keyless: rankKeyless(keys, maxRange),
    firstBreaks,
    breaks,
    sizes,
    tooWide: sizes.findIndex((size) => (size ?? Infinity) > maxRange),
    work,
  };
}

function rankKeyless([{ forms, keyed }, ...later]: RecordKeys[], maxRange: number): Uint32Array | undefined {
  if (later.length === 0 || keyed.length === forms.length) return undefined;
  const ranking = new Ranking(
    Uint32Array.from(forms.keys()).filter((record) => forms[record] === 0),
    maxRange,
  );
  for (const key of later)
    if (key.keyed.length > 0) ranking.byRadix(missingLast(key.column.forSorting(), key), key.descending);
  return ranking.order;
}

function missingLast(parts: KeyParts, { forms, keyed, descending }: RecordKeys): KeyParts {
  if (keyed.length === forms.length) return parts;
  return {
    part: (record, level) =>
      level > 0 ? parts.part(record, level - 1) : Number((forms[record] === 0) !== descending),
    depth: (record) => (forms[record] === 0 ? 1 : 1 + parts.depth(record)),
  };
}
