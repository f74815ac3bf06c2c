/** An entry is the four bytes that an item is being sorted by, the four after them, and the item. */
export const [LATER, ITEM, WIDTH] = [1, 2, 3];
const MOST_COUNTER_BITS = 16;
/** In a run this short, each item counts those that come before it. */
const FEW = 8;

/** Those of the pass at hand. */
export const counters = new Int32Array(2 ** MOST_COUNTER_BITS);

/** Runs that another thread can split, as the two arrays are in shared memory. */
export interface SplitTask {
  kind: 'split';
  entries: Int32Array;
  breaks: Uint8Array;
  runs: number[];
}

/** Splits the runs as far as their entries tell them apart. Returns those that need more of their keys. */
export function splitRuns({ entries, breaks, runs }: SplitTask): number[] {
  const splitter = new Runs(entries, breaks);
  for (const number of runs) splitter.pending.push(number);
  while (splitter.pending.length > 0) splitter.splitSome();
  return splitter.tied;
}

/**
 * Splits runs of entries by counting passes. A run is three numbers: its start, its end and its depth, which is twice
 * the offset in the keys of the bytes at hand, plus one if the entries have none after them.
 */
export class Runs {
  readonly pending: number[] = [];
  /** The runs that are alike in all that their entries hold. */
  readonly tied: number[] = [];
  /** The runs that were set aside for other threads. */
  readonly setAside: number[] = [];
  private spare = new Int32Array(WIDTH * FEW);

  /** `breaks` gets a 1 at each position whose key differs from the one before. */
  constructor(
    readonly entries: Int32Array,
    readonly breaks: Uint8Array,
  ) {}

  /**
   * Sets a run aside, in place of splitting it, if it has from `least` to `most` entries.
   * A function called for each stretch of work is compiled sooner, and for good, than one long loop.
   */
  splitSome(least: number = 0, most: number = 0): void {
    const { pending } = this;
    for (let runs = 0; runs < 256 && pending.length > 0; runs++) {
      const depth = pending.pop() as number;
      const to = pending.pop() as number;
      const from = pending.pop() as number;
      if (areAlike(this.entries, from, to)) this.moveOn(from, to, depth);
      else if (to - from <= FEW) this.splitFew(from, to, depth);
      else if (to - from >= least && to - from <= most) this.setAside.push(from, to, depth);
      else this.splitMany(from, to, depth);
    }
  }

  /** For a run that is alike in the bytes at hand. It is done if its keys end there. */
  private moveOn(from: number, to: number, depth: number): void {
    const { entries } = this;
    if ((entries[WIDTH * from] & 255) === 0) return;
    if (depth % 2 === 1) return void this.tied.push(from, to, depth);
    for (let at = WIDTH * from; at < WIDTH * to; at += WIDTH) entries[at] = entries[at + LATER];
    this.pending.push(from, to, depth + 9);
  }

  private splitMany(from: number, to: number, depth: number): void {
    const { entries } = this;
    let least = entries[WIDTH * from] >>> 0;
    let most = least;
    for (let at = WIDTH * from; at < WIDTH * to; at += WIDTH) {
      if (entries[at] >>> 0 < least) least = entries[at] >>> 0;
      if (entries[at] >>> 0 > most) most = entries[at] >>> 0;
    }
    const shift = Math.max(0, 32 - Math.clz32(most - least) - counterBits(to - from));
    const size = ((most - least) >>> shift) + 1;
    if (this.spare.length < WIDTH * (to - from))
      this.spare = new Int32Array(Math.min(entries.length, 2 * WIDTH * (to - from)));
    for (let bucket = 0; bucket < size; bucket++) counters[bucket] = 0;
    count(entries, from, to, least | 0, shift);
    toStartPositions(counters, size);
    place(entries, from, to, least | 0, shift, this.spare);
    this.takeBack(from, to);
    this.noteBuckets(from, size, depth);
  }

  private takeBack(from: number, to: number): void {
    const { entries, spare } = this;
    if (to - from > 64) return entries.set(spare.subarray(0, WIDTH * (to - from)), WIDTH * from);
    for (let at = 0; at < to - from; at++) copyEntry(spare, WIDTH * at, entries, WIDTH * (from + at));
  }

  /** After the placing, each counter is where its bucket ends. */
  noteBuckets(from: number, size: number, depth: number): void {
    const { breaks, pending } = this;
    const total = counters[size - 1];
    for (let bucket = 0, start = 0; start < total; bucket++) {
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
export function counterBits(count: number): number {
  return Math.min(MOST_COUNTER_BITS, 33 - Math.clz32(count));
}

export function toStartPositions(counts: Int32Array, size: number): void {
  for (let bucket = 0, position = 0; bucket < size; bucket++) {
    const members = counts[bucket];
    counts[bucket] = position;
    position += members;
  }
}

function count(entries: Int32Array, from: number, to: number, least: number, shift: number): void {
  for (let at = WIDTH * from; at < WIDTH * to; at += WIDTH) counters[(entries[at] - least) >>> shift]++;
}

function place(
  entries: Int32Array,
  from: number,
  to: number,
  least: number,
  shift: number,
  placed: Int32Array,
): void {
  for (let at = WIDTH * from; at < WIDTH * to; at += WIDTH)
    copyEntry(entries, at, placed, WIDTH * counters[(entries[at] - least) >>> shift]++);
}

function copyEntry(source: Int32Array, from: number, target: Int32Array, to: number): void {
  target[to] = source[from];
  target[to + LATER] = source[from + LATER];
  target[to + ITEM] = source[from + ITEM];
}

function areAlike(entries: Int32Array, from: number, to: number): boolean {
  const first = entries[WIDTH * from];
  for (let at = WIDTH * (from + 1); at < WIDTH * to; at += WIDTH) if (entries[at] !== first) return false;
  return true;
}
