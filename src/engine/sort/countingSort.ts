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
  countKeys(pass);
  toStartPositions(pass);
  place(pass);
}

// Each long loop has a function to itself. V8 compiles a loop while it runs, and throws that work
// away on reaching code after it that has not run yet.

function countKeys({ keys, slots, min, scale, counters, size, count }: Pass): void {
  for (let bucket = 0; bucket < size; bucket++) counters[bucket] = 0;
  for (let at = 0; at < count; at++) counters[((keys[slots[at]] - min) * scale) | 0]++;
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

function place({ keys, slots, min, scale, items, sorted, counters, count }: Pass): void {
  for (let at = 0; at < count; at++) sorted[counters[((keys[slots[at]] - min) * scale) | 0]++] = items[at];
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
