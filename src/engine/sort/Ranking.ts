import { countFew, countingSort, type Pass } from './countingSort';
import { inStretches } from './inStretches';
import { asKeyParts, type IntegerKeys, type KeyParts } from './KeyParts';
import { MOST_WIDE_RANGE, sortWideIntegers, WIDE_COUNTERS } from './sortWideIntegers';

/** What the passes did, as counted while they ran. */
export interface Work {
  passes: number;
  /** The most counters that one pass used. */
  counters: number;
  /** Records placed, summed over all passes. */
  visits: number;
}

/** 2,048 write positions stay within the processor's cache; more make a radix pass over a long run slower. */
const MOST_RADIX_COUNTERS = 2048;
/** A run this short is in the cache as a whole. */
const CACHED_RUN = 32_768;
const FEW = 6;
/** From this many records on, their keys no longer fit the cache. */
const LEAST_UNCACHED = 2 ** 18;
/** No record has this number. */
const NOBODY = 2 ** 30 - 1;

/** Records being put in order by counting passes. Memory is O(records + maxRange). */
export class Ranking {
  readonly work: Work = { passes: 0, counters: 0, visits: 0 };
  readonly order: Uint32Array;
  /** 1 at each position of `order` whose key differs from the one before. */
  readonly breaks: Uint8Array;
  private readonly pass: Pass;
  /** One run's records, their parts, and the numbers from 0. They grow to the longest run. */
  private run = { items: new Uint32Array(0), parts: new Float64Array(0), slots: new Uint32Array(0) };

  constructor(
    private readonly records: Uint32Array,
    private readonly maxRange: number,
  ) {
    this.order = records.slice();
    this.breaks = new Uint8Array(records.length);
    this.breaks[0] = 1;
    this.pass = {
      keys: this.run.parts,
      slots: records,
      min: 0.5,
      scale: 0.5,
      items: records,
      count: 0,
      sorted: this.order,
      start: 0,
      counters: new Uint32Array(FEW),
      size: 0,
      descending: false,
    };
  }

  /** The first key. One pass with a counter for each integer, if `maxRange` allows; else radix passes. */
  byIntegers(keys: IntegerKeys, descending: boolean): void {
    const { pass, records, maxRange } = this;
    if (keys.areRanks && keys.size > maxRange && this.byPlaces(keys, descending)) return;
    const isWide = keys.size > maxRange && keys.size <= MOST_WIDE_RANGE && maxRange >= WIDE_COUNTERS;
    if (isWide && records.length >= LEAST_UNCACHED)
      return sortWideIntegers(keys, records, descending, this.order, this.breaks, (count, counters) =>
        this.addWork(count, counters),
      );
    const distance = keys.size - 1;
    pass.keys = keys.integers;
    pass.slots = pass.items = records;
    pass.count = records.length;
    pass.descending = descending;
    this.count(keys.min, distance, keys.size <= this.maxRange ? keys.size : this.radixCounters());
    if (pass.scale < 1) this.byRadix(asKeyParts(keys), descending);
  }

  /** Where no two records share a rank, each rank is a position, and nothing needs counting. Says whether that was so. */
  private byPlaces({ integers, size }: IntegerKeys, descending: boolean): boolean {
    const { records, order } = this;
    if (size !== records.length) return false;
    const [origin, step] = descending ? [size - 1, -1] : [0, 1];
    order.fill(NOBODY);
    inStretches(size, (from, to) => placeAtRanks(integers, records.subarray(from, to), origin, step, order));
    if (hasGap(order)) return false;
    this.breaks.fill(1);
    this.addWork(size, 0);
    return true;
  }

  /**
   * Orders each run of records that are tied so far, most significant digit first.
   *
   * A pass spreads a run's own range over about two counters for each record, and the buckets that
   * still hold different keys become runs in their turn. An outlier so costs one more pass.
   */
  byRadix(keys: KeyParts, descending: boolean): void {
    this.pass.descending = descending;
    const pending: number[] = [];
    for (let from = 0, to = 0; from < this.order.length; from = to) {
      to = tiesEnd(this.breaks, from);
      if (to - from > 1) this.split(keys, from, to, 0, pending);
      while (pending.length > 0) {
        const level = pending.pop() as number;
        const end = pending.pop() as number;
        this.split(keys, pending.pop() as number, end, level, pending);
      }
    }
  }

  private split(keys: KeyParts, from: number, to: number, level: number, pending: number[]): void {
    const { order, pass } = this;
    if (level >= keys.depth(order[from])) return;
    const count = to - from;
    if (this.run.items.length < count) this.growRun(count);
    const { items, parts, slots } = this.run;
    gather(keys, level, order, from, count, items, parts);
    const min = leastOf(parts, count);
    const max = mostOf(parts, count);
    if (min === max) return void pending.push(from, to, level + 1);

    pass.keys = parts;
    pass.slots = slots;
    pass.items = items;
    pass.count = count;
    pass.start = from;
    if (count > Math.min(FEW, this.maxRange)) this.count(min, max - min, this.radixCounters());
    else {
      pass.size = count;
      pass.scale = 1;
      countFew(pass);
      this.notePass();
    }
    const next = pass.scale === 1 ? level + 1 : level;
    for (let start = from, end = from; start < to; start = end) {
      end = tiesEnd(this.breaks, start);
      if (end - start > 1) pending.push(start, end, next);
    }
  }

  private growRun(count: number): void {
    const length = Math.min(this.order.length, Math.ceil(1.25 * count));
    const slots = new Uint32Array(length);
    for (let at = 0; at < length; at++) slots[at] = at;
    this.run = { items: new Uint32Array(length), parts: new Float64Array(length), slots };
  }

  private radixCounters(): number {
    const { count } = this.pass;
    return Math.max(2, Math.min(this.maxRange, count > CACHED_RUN ? MOST_RADIX_COUNTERS : 2 * count + 4));
  }

  private count(min: number, distance: number, mostCounters: number): void {
    const { pass } = this;
    pass.min = min;
    pass.scale = scaleToFit(distance, mostCounters);
    pass.size = Math.floor(distance * pass.scale) + 1;
    if (pass.counters.length < pass.size) pass.counters = new Uint32Array(pass.size);
    countingSort(pass);
    this.notePass();
  }

  private notePass(): void {
    const { pass } = this;
    markEnds(this.breaks, pass.counters, pass.size, pass.start + pass.count);
    this.addWork(pass.count, pass.size);
  }

  private addWork(count: number, counters: number): void {
    const { work } = this;
    work.passes++;
    work.visits += count;
    if (counters > work.counters) work.counters = counters;
  }
}

function hasGap(order: Uint32Array): boolean {
  for (let at = 0; at < order.length; at++) if (order[at] === NOBODY) return true;
  return false;
}

function placeAtRanks(
  ranks: Float64Array,
  records: Uint32Array,
  origin: number,
  step: number,
  order: Uint32Array,
): void {
  for (let at = 0; at < records.length; at++) order[origin + step * (ranks[records[at]] | 0)] = records[at];
}

/** Nothing in this loop waits for a key, so the processor fetches many of them at once. */
function gather(
  keys: KeyParts,
  level: number,
  order: Uint32Array,
  from: number,
  count: number,
  items: Uint32Array,
  parts: Float64Array,
): void {
  const flat = keys.flat?.[level];
  for (let at = 0; at < count; at++) items[at] = order[from + at];
  if (flat) for (let at = 0; at < count; at++) parts[at] = flat[items[at]];
  else for (let at = 0; at < count; at++) parts[at] = keys.part(items[at], level);
}

// Were these loops in `split`, a long first run would have it compiled before the rest of it had ever run.
function leastOf(parts: Float64Array, count: number): number {
  let least = parts[0];
  for (let at = 1; at < count; at++) if (parts[at] < least) least = parts[at];
  return least;
}

function mostOf(parts: Float64Array, count: number): number {
  let most = parts[0];
  for (let at = 1; at < count; at++) if (parts[at] > most) most = parts[at];
  return most;
}

function tiesEnd(breaks: Uint8Array, from: number): number {
  let end = from + 1;
  while (end < breaks.length && breaks[end] === 0) end++;
  return end;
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
