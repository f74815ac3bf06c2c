import { inStretches } from './inStretches';

/** Keys that are strings of bytes. None holds a 0; one to four zeros end each, and four bytes may be read after those. */
export interface ByteKeys {
  view: DataView;
  /** Where each item's key starts, from 0 and in steps of four bytes, and where one more would. No bytes mean no key. */
  starts: Uint32Array;
  /** How many items have a key. */
  count: number;
}

/** An entry is the four bytes that an item is being sorted by, the four after them, and the item. */
const [LATER, ITEM, WIDTH] = [1, 2, 3];
const MOST_COUNTER_BITS = 16;
/** In a run this short, each item counts those that come before it. */
const FEW = 8;

/**
 * Puts items in the order of their keys by counting passes, from the left. Eight bytes of its key move with
 * each item, so only a run that ties in those goes back to the keys, which lie all over memory.
 * Stable, and linear in the bytes that tell the keys apart. Takes 13 bytes an item, and 12 more in the longest run.
 */
export class ByteRanking {
  readonly order: Uint32Array;
  /** 1 at each position of `order` whose key differs from the one before. */
  readonly breaks: Uint8Array;
  private readonly entries: Int32Array;
  private spare = new Int32Array(WIDTH * FEW);
  private readonly counters: Int32Array;
  /** The start, the end and the offset in the keys of each run that is still to be split. */
  private readonly pending: number[] = [];

  /** Sorts the items that have a key. Uses the keys up: `order` takes the room of their `starts`. */
  constructor(private readonly keys: ByteKeys) {
    const { count, starts } = keys;
    this.order = starts.subarray(0, count);
    this.breaks = new Uint8Array(count);
    this.entries = new Int32Array(WIDTH * count);
    this.counters = new Int32Array(1 << counterBits(count));
    if (count === 0) return;
    this.splitAll();
    while (this.pending.length > 0) this.splitSome();
    inStretches(count, (from, to) => copyItems(this.entries, this.order, from, to));
  }

  /** An array for the caller, in memory that the passes are done with if that is large enough. */
  spareRoom(length: number): Uint32Array {
    return length <= this.entries.length
      ? new Uint32Array(this.entries.buffer, 0, length)
      : new Uint32Array(length);
  }

  /** The first pass reads the keys where they lie, after the bytes that they all share. */
  private splitAll(): void {
    const { keys, counters, entries } = this;
    const items = keys.starts.length - 1;
    let [offset, differing] = [0, 0];
    for (; ; offset += 4) {
      const first = keys.view.getInt32(offset);
      inStretches(items, (from, to) => (differing |= differingInKeys(keys, from, to, offset, first)));
      if (differing !== 0 || (first & 255) === 0) break;
    }
    const width = 32 - Math.clz32(differing);
    const bits = Math.min(width, counterBits(keys.count));
    const digit = { offset, shift: width - bits, mask: (1 << bits) - 1 };
    inStretches(items, (from, to) => countKeys(keys, from, to, digit, counters));
    this.toStartPositions(1 << bits);
    inStretches(items, (from, to) => placeKeys(keys, from, to, digit, counters, entries));
    this.noteBuckets(0, 1 << bits, 2 * offset);
  }

  /** A function called for each stretch of work is compiled sooner, and for good, than one long loop. */
  private splitSome(): void {
    const { pending } = this;
    for (let runs = 0; runs < 256 && pending.length > 0; runs++) {
      const depth = pending.pop() as number;
      const to = pending.pop() as number;
      this.split(pending.pop() as number, to, depth);
    }
  }

  /** `depth` is twice the offset of the bytes at hand, plus one if the entries have none after them. */
  private split(from: number, to: number, depth: number): void {
    const { entries } = this;
    const differing = differingBits(entries, from, to);
    if (differing === 0) {
      if ((entries[WIDTH * from] & 255) === 0) return;
      if (depth % 2 === 0)
        for (let at = WIDTH * from; at < WIDTH * to; at += WIDTH) entries[at] = entries[at + LATER];
      else this.load(from, to, (depth - 1) / 2 + 4);
      this.pending.push(from, to, depth % 2 === 0 ? depth + 9 : depth + 7);
    } else if (to - from <= FEW) this.splitFew(from, to, depth);
    else {
      const width = 32 - Math.clz32(differing);
      const bits = Math.min(width, counterBits(to - from));
      const mask = (1 << bits) - 1;
      if (this.spare.length < WIDTH * (to - from))
        this.spare = new Int32Array(Math.min(entries.length, 2 * WIDTH * (to - from)));
      this.count(from, to, width - bits, mask);
      this.toStartPositions(mask + 1);
      this.place(from, to, width - bits, mask);
      this.takeBack(from, to);
      this.noteBuckets(from, mask + 1, depth);
    }
  }

  /** Nothing in these loops waits for a key, so the processor fetches many of them at once. */
  private load(from: number, to: number, offset: number): void {
    const { entries } = this;
    const { view, starts } = this.keys;
    for (let at = WIDTH * from; at < WIDTH * to; at += WIDTH) entries[at] = starts[entries[at + ITEM]];
    for (let at = WIDTH * from; at < WIDTH * to; at += WIDTH) {
      const start = (entries[at] >>> 0) + offset;
      entries[at] = view.getInt32(start);
      entries[at + LATER] = view.getInt32(start + 4);
    }
  }

  private count(from: number, to: number, shift: number, mask: number): void {
    const { counters, entries } = this;
    for (let bucket = 0; bucket <= mask; bucket++) counters[bucket] = 0;
    for (let at = WIDTH * from; at < WIDTH * to; at += WIDTH) counters[(entries[at] >>> shift) & mask]++;
  }

  private toStartPositions(size: number): void {
    const { counters } = this;
    for (let bucket = 0, position = 0; bucket < size; bucket++) {
      const members = counters[bucket];
      counters[bucket] = position;
      position += members;
    }
  }

  private place(from: number, to: number, shift: number, mask: number): void {
    const { counters, entries, spare } = this;
    for (let at = WIDTH * from; at < WIDTH * to; at += WIDTH)
      copyEntry(entries, at, spare, WIDTH * counters[(entries[at] >>> shift) & mask]++);
  }

  private takeBack(from: number, to: number): void {
    const { entries, spare } = this;
    if (to - from > 64) return entries.set(spare.subarray(0, WIDTH * (to - from)), WIDTH * from);
    for (let at = 0; at < to - from; at++) copyEntry(spare, WIDTH * at, entries, WIDTH * (from + at));
  }

  /** After the placing, each counter is where its bucket ends. */
  private noteBuckets(from: number, size: number, depth: number): void {
    const { counters, breaks, pending } = this;
    const count = counters[size - 1];
    for (let bucket = 0, start = 0; start < count; bucket++) {
      const end = counters[bucket];
      breaks[from + start] = 1;
      if (end > start + 1) pending.push(from + start, from + end, depth);
      start = end;
    }
  }

  private splitFew(from: number, to: number, depth: number): void {
    const { entries, spare, breaks, pending } = this;
    for (let at = WIDTH * from; at < WIDTH * to; at += WIDTH) {
      const own = entries[at] >>> 0;
      let before = 0;
      for (let other = WIDTH * from; other < at; other += WIDTH) before += +(entries[other] >>> 0 <= own);
      for (let other = at + WIDTH; other < WIDTH * to; other += WIDTH)
        before += +(entries[other] >>> 0 < own);
      copyEntry(entries, at, spare, WIDTH * before);
    }
    this.takeBack(from, to);
    for (let start = from, end = from + 1; start < to; start = end++) {
      while (end < to && entries[WIDTH * end] === entries[WIDTH * start]) end++;
      breaks[start] = 1;
      if (end > start + 1) pending.push(start, end, depth);
    }
  }
}

/** Two to four counters for each item. */
function counterBits(count: number): number {
  return Math.min(MOST_COUNTER_BITS, 33 - Math.clz32(count));
}

function copyEntry(source: Int32Array, from: number, target: Int32Array, to: number): void {
  target[to] = source[from];
  target[to + LATER] = source[from + LATER];
  target[to + ITEM] = source[from + ITEM];
}

function differingBits(entries: Int32Array, from: number, to: number): number {
  const first = entries[WIDTH * from];
  let bits = 0;
  for (let at = WIDTH * (from + 1); at < WIDTH * to; at += WIDTH) bits |= entries[at] ^ first;
  return bits;
}

/** Some bits of the four bytes at an offset of each key. */
interface Digit {
  offset: number;
  shift: number;
  mask: number;
}

function differingInKeys(
  { view, starts }: ByteKeys,
  from: number,
  to: number,
  offset: number,
  first: number,
): number {
  let bits = 0;
  for (let item = from; item < to; item++)
    if (starts[item] < starts[item + 1]) bits |= view.getInt32(starts[item] + offset) ^ first;
  return bits;
}

function countKeys(
  { view, starts }: ByteKeys,
  from: number,
  to: number,
  digit: Digit,
  counters: Int32Array,
): void {
  const { offset, shift, mask } = digit;
  for (let item = from; item < to; item++)
    if (starts[item] < starts[item + 1]) counters[(view.getInt32(starts[item] + offset) >>> shift) & mask]++;
}

function placeKeys(
  { view, starts }: ByteKeys,
  from: number,
  to: number,
  { offset, shift, mask }: Digit,
  counters: Int32Array,
  entries: Int32Array,
): void {
  for (let item = from; item < to; item++) {
    if (starts[item] === starts[item + 1]) continue;
    const bytes = view.getInt32(starts[item] + offset);
    const entry = WIDTH * counters[(bytes >>> shift) & mask]++;
    entries[entry] = bytes;
    entries[entry + LATER] = view.getInt32(starts[item] + offset + 4);
    entries[entry + ITEM] = item;
  }
}

function copyItems(entries: Int32Array, order: Uint32Array, from: number, to: number): void {
  for (let at = from; at < to; at++) order[at] = entries[WIDTH * at + ITEM];
}
