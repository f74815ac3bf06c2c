/** One counting pass over positions `from` to `to` of its arrays. */
export interface Pass {
  /** The bucket of the item at each position, below `size`. */
  buckets: Uint32Array;
  items: Uint32Array;
  sorted: Uint32Array;
  /** At least `size` long. Afterwards, the position at which each bucket ends. */
  counters: Uint32Array;
  size: number;
  from: number;
  to: number;
  descending: boolean;
}

/**
 * Writes `items` to `sorted` in the order of their buckets.
 *
 * Stable in both directions: descending hands out positions from the last bucket to the first, and
 * items are still placed in input order. Takes O(items + size) time and allocates nothing.
 */
export function countingSort(pass: Pass): void {
  count(pass);
  toStartPositions(pass);
  place(pass);
}

function count({ buckets, counters, size, from, to }: Pass): void {
  for (let bucket = 0; bucket < size; bucket++) counters[bucket] = 0;
  for (let at = from; at < to; at++) counters[buckets[at]]++;
}

function toStartPositions({ counters, size, from, descending }: Pass): void {
  let position = from;
  for (let step = 0; step < size; step++) {
    const bucket = descending ? size - 1 - step : step;
    const members = counters[bucket];
    counters[bucket] = position;
    position += members;
  }
}

function place({ buckets, items, sorted, counters, from, to }: Pass): void {
  for (let at = from; at < to; at++) sorted[counters[buckets[at]]++] = items[at];
}
