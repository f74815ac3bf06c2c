/** One counting pass over the first `count` positions of its arrays. */
export interface Pass {
  /** The item at position `at` has the key `keys[slots[at]]`, and goes in bucket ⌊(key − min) × scale⌋. */
  keys: Float64Array;
  slots: Uint32Array;
  min: number;
  scale: number;
  items: Uint32Array;
  count: number;
  /** The items are written here, from position `start` on. */
  sorted: Uint32Array;
  start: number;
  /** One for each of `size` buckets. Afterwards, the position at which each bucket ends. */
  counters: Uint32Array;
  size: number;
  descending: boolean;
}

/**
 * Writes `items` to `sorted` in the order of their buckets.
 *
 * Stable in both directions: descending hands out positions from the last bucket to the first,
 * and items are still placed in input order. Takes O(items + size) time and allocates nothing.
 */
export function countingSort(pass: Pass): void {
  const { counters, size, count } = pass;
  for (let bucket = 0; bucket < size; bucket++) counters[bucket] = 0;
  for (let from = 0; from < count; from += BATCH) countBatch(counters, loadBuckets(pass, from));
  toStartPositions(pass);
  for (let from = 0; from < count; from += BATCH)
    placeBatch(pass, from, count <= BATCH ? count : loadBuckets(pass, from));
}

/** Working buckets out ahead of their use takes the arithmetic off the path from one counter's update to the next. */
const BATCH = 1024;
const buckets = new Int32Array(BATCH);

function loadBuckets({ keys, slots, min, scale, count }: Pass, from: number): number {
  const length = Math.min(BATCH, count - from);
  for (let at = 0; at < length; at++) buckets[at] = (keys[slots[from + at]] - min) * scale;
  return length;
}

function countBatch(counters: Uint32Array, length: number): void {
  for (let at = 0; at < length; at++) counters[buckets[at]]++;
}

function toStartPositions({ counters, size, start, descending }: Pass): void {
  let position = start;
  for (let step = 0; step < size; step++) {
    const bucket = descending ? size - 1 - step : step;
    const members = counters[bucket];
    counters[bucket] = position;
    position += members;
  }
}

function placeBatch({ items, sorted, counters }: Pass, from: number, length: number): void {
  for (let at = 0; at < length; at++) buckets[at] = counters[buckets[at]]++;
  for (let at = 0; at < length; at++) sorted[buckets[at]] = items[from + at];
}

/**
 * The same for a handful of items, with a counter for each item instead of each bucket:
 * an item's position is the count of those that come before it. The counters end as above.
 */
export function countFew({ keys, items, count, sorted, start, counters, descending }: Pass): void {
  const sign = descending ? -1 : 1;
  for (let at = 0; at < count; at++) {
    const key = sign * keys[at];
    let [before, upTo] = [start, start];
    for (let other = 0; other < count; other++) {
      const isLess = +(sign * keys[other] < key);
      const isEqual = +(sign * keys[other] === key);
      before += isLess + (isEqual & +(other < at));
      upTo += isLess + isEqual;
    }
    sorted[before] = items[at];
    counters[at] = upTo;
  }
}
