import { countingSort, type Pass } from './countingSort';
import type { IntegerKeys, KeyParts } from './KeyParts';

/** What the passes did, as counted while they ran. */
export interface Work {
  passes: number;
  /** The most counters that one pass used. */
  counters: number;
  /** Records placed, summed over all passes. */
  visits: number;
}

/** 2,048 write positions stay within the processor's cache; more make a radix pass slower. */
const MOST_RADIX_COUNTERS = 2048;

/** Records being put in order by counting passes. Memory is O(records + maxRange). */
export class Ranking {
  readonly work: Work = { passes: 0, counters: 0, visits: 0 };
  /** 1 at each position of `order` whose key differs from the one before. */
  readonly breaks: Uint8Array;
  private readonly pass: Pass;
  private parts = new Float64Array(0);

  /** Sorts `order`, a list of records, in place. */
  constructor(
    readonly order: Uint32Array,
    private readonly maxRange: number,
  ) {
    this.breaks = new Uint8Array(order.length);
    this.breaks[0] = 1;
    this.pass = {
      buckets: new Uint32Array(order.length),
      items: order,
      sorted: new Uint32Array(order.length),
      counters: new Uint32Array(0),
      size: 0,
      from: 0,
      to: 0,
      descending: false,
    };
  }

  /** One pass with a counter for each integer of the range. */
  byCounting({ integers, min, size }: IntegerKeys, descending: boolean): void {
    offsetInto(this.pass.buckets, this.order, integers, min);
    this.runPass(0, this.order.length, size, descending);
  }

  /**
   * Orders each run of records that are tied so far, most significant digit first.
   *
   * A pass spreads a run's own range over about two counters for each record, and the buckets that
   * still hold different keys become runs in their turn. An outlier so costs one more pass.
   */
  byRadix(keys: KeyParts, descending: boolean): void {
    if (this.parts.length === 0) this.parts = new Float64Array(this.order.length);
    const pending: number[] = [];
    this.queueTies(0, this.order.length, 0, pending);
    while (pending.length > 0) {
      const level = pending.pop() as number;
      const to = pending.pop() as number;
      this.split(keys, pending.pop() as number, to, level, descending, pending);
    }
  }

  private split(
    keys: KeyParts,
    from: number,
    to: number,
    level: number,
    descending: boolean,
    pending: number[],
  ): void {
    const { order, parts } = this;
    if (level >= keys.depth(order[from])) return;
    let min = Infinity;
    let max = -Infinity;
    for (let at = from; at < to; at++) {
      const part = keys.part(order[at], level);
      parts[at] = part;
      if (part < min) min = part;
      if (part > max) max = part;
    }
    if (min === max) {
      pending.push(from, to, level + 1);
      return;
    }
    const limit = Math.max(2, Math.min(this.maxRange, MOST_RADIX_COUNTERS, 2 * (to - from) + 4));
    const scale = scaleToFit(max - min, limit);
    const { buckets } = this.pass;
    for (let at = from; at < to; at++) buckets[at] = (parts[at] - min) * scale;
    this.runPass(from, to, Math.floor((max - min) * scale) + 1, descending);
    this.queueTies(from, to, scale === 1 ? level + 1 : level, pending);
  }

  private runPass(from: number, to: number, size: number, descending: boolean): void {
    const { pass, order, breaks, work } = this;
    if (pass.counters.length < size) pass.counters = new Uint32Array(size);
    pass.from = from;
    pass.to = to;
    pass.size = size;
    pass.descending = descending;
    countingSort(pass);
    copyBack(order, pass.sorted, from, to);
    markEnds(breaks, pass.counters, size, to);
    work.passes++;
    work.visits += to - from;
    if (size > work.counters) work.counters = size;
  }

  private queueTies(from: number, to: number, level: number, pending: number[]): void {
    const { breaks } = this;
    let start = from;
    for (let at = from + 1; at <= to; at++) {
      if (at < to && breaks[at] === 0) continue;
      if (at - start > 1) pending.push(start, at, level);
      start = at;
    }
  }
}

// Each long loop has a function to itself. V8 compiles a loop while it runs, and throws that work
// away on reaching code after it that has not run yet.

function offsetInto(buckets: Uint32Array, order: Uint32Array, integers: Float64Array, min: number): void {
  for (let at = 0; at < order.length; at++) buckets[at] = integers[order[at]] - min;
}

function copyBack(order: Uint32Array, sorted: Uint32Array, from: number, to: number): void {
  // A view costs more than copying a few, and radix passes mostly copy a few.
  if (to - from > 64) order.set(sorted.subarray(from, to), from);
  else for (let at = from; at < to; at++) order[at] = sorted[at];
}

function markEnds(breaks: Uint8Array, ends: Uint32Array, size: number, to: number): void {
  for (let bucket = 0; bucket < size; bucket++) if (ends[bucket] < to) breaks[ends[bucket]] = 1;
}

/** The largest of 1, 1/2, 1/4… that brings `distance` below `limit`. Such a factor never rounds. */
function scaleToFit(distance: number, limit: number): number {
  let scale = 1;
  while (distance * scale >= limit * 256) scale /= 256;
  while (distance * scale >= limit) scale /= 2;
  return scale;
}
