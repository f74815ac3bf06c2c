import { inStretches } from './inStretches';
import type { IntegerKeys } from './KeyParts';
import { toStartPositions } from './Runs';

/** 2,048 write positions stay within the processor's cache. */
const DIGIT_BITS = 11;
export const WIDE_COUNTERS = 2 ** DIGIT_BITS;
/** What the first pass leaves of a key has to fit 31 bits. */
export const MOST_WIDE_RANGE = 2 ** (DIGIT_BITS + 31);

/** Some records, each with the low bits of its key. */
interface Carried {
  records: Uint32Array;
  rests: Int32Array;
}

/**
 * Writes `records` to `order` by their keys, and 1 to `breaks` where the key changes. Stable in both directions.
 *
 * For more keys than the cache holds. The first pass goes by the top bits and takes the other bits along, so no later
 * pass fetches a key from far-off memory. Each bucket is then finished from its lowest bits up.
 * Takes 4 bytes a record, and 8 more in the largest bucket. `onPass` is told each pass's records and counters.
 */
export function sortWideIntegers(
  { integers, min, size }: IntegerKeys,
  records: Uint32Array,
  descending: boolean,
  order: Uint32Array,
  breaks: Uint8Array,
  onPass: (count: number, counters: number) => void,
): void {
  let unit = 1;
  while (size > unit * WIDE_COUNTERS) unit *= 2;
  // A key's distance from the end that comes first, in buckets. A power of two never rounds.
  const scale = { origin: descending ? min + size - 1 : min, factor: (descending ? -1 : 1) / unit, unit };
  const ends = new Int32Array(WIDE_COUNTERS);
  const all = { records: order, rests: new Int32Array(records.length) };
  inStretches(records.length, (from, to) => countTops(integers, records.subarray(from, to), scale, ends));
  const largest = ends.reduce((most, count) => Math.max(most, count));
  toStartPositions(ends, WIDE_COUNTERS);
  inStretches(records.length, (from, to) =>
    placeByTops(integers, records.subarray(from, to), scale, ends, all),
  );
  onPass(records.length, WIDE_COUNTERS);

  const spare = { records: new Uint32Array(largest), rests: new Int32Array(largest) };
  const counters = new Int32Array(WIDE_COUNTERS);
  ends.forEach((to, bucket) => {
    const from = bucket > 0 ? ends[bucket - 1] : 0;
    if (from === to) return;
    const own = { records: order.subarray(from, to), rests: all.rests.subarray(from, to) };
    const sorted = finishBucket(own, spare, counters, onPass);
    if (sorted !== own) own.records.set(sorted.records.subarray(0, to - from));
    markBreaks(sorted.rests, breaks.subarray(from, to));
  });
}

interface Scale {
  origin: number;
  factor: number;
  unit: number;
}

function countTops(
  integers: Float64Array,
  records: Uint32Array,
  { origin, factor }: Scale,
  counters: Int32Array,
): void {
  for (let at = 0; at < records.length; at++) counters[((integers[records[at]] - origin) * factor) | 0]++;
}

function placeByTops(
  integers: Float64Array,
  records: Uint32Array,
  { origin, factor, unit }: Scale,
  counters: Int32Array,
  { records: order, rests }: Carried,
): void {
  for (let at = 0; at < records.length; at++) {
    const distance = (integers[records[at]] - origin) * factor;
    const position = counters[distance | 0]++;
    order[position] = records[at];
    rests[position] = (distance - (distance | 0)) * unit;
  }
}

/** Returns whichever of the two has the result. */
function finishBucket(
  own: Carried,
  spare: Carried,
  counters: Int32Array,
  onPass: (count: number, counters: number) => void,
): Carried {
  const count = own.rests.length;
  const width = 32 - Math.clz32(differingBits(own.rests));
  const passes = Math.ceil(width / Math.min(DIGIT_BITS, 33 - Math.clz32(count)));
  const bits = Math.ceil(width / passes);
  let [source, target] = [own, spare];
  for (let shift = 0; shift < width; shift += bits) {
    countDigits(source.rests, count, shift, 1 << bits, counters);
    toStartPositions(counters, 1 << bits);
    placeByDigit(source, count, shift, 1 << bits, counters, target);
    onPass(count, 1 << bits);
    [source, target] = [target, source];
  }
  return source;
}

function differingBits(rests: Int32Array): number {
  let bits = 0;
  for (let at = 1; at < rests.length; at++) bits |= rests[at] ^ rests[0];
  return bits;
}

function countDigits(
  rests: Int32Array,
  count: number,
  shift: number,
  size: number,
  counters: Int32Array,
): void {
  counters.fill(0, 0, size);
  for (let at = 0; at < count; at++) counters[(rests[at] >> shift) & (size - 1)]++;
}

function placeByDigit(
  { records, rests }: Carried,
  count: number,
  shift: number,
  size: number,
  counters: Int32Array,
  { records: placed, rests: placedRests }: Carried,
): void {
  for (let at = 0; at < count; at++) {
    const position = counters[(rests[at] >> shift) & (size - 1)]++;
    placed[position] = records[at];
    placedRests[position] = rests[at];
  }
}

function markBreaks(rests: Int32Array, breaks: Uint8Array): void {
  breaks[0] = 1;
  for (let at = 1; at < breaks.length; at++) breaks[at] = +(rests[at] !== rests[at - 1]);
}
