/** Keys that are strings of bytes. None holds a 0; one to four zeros end each, at a multiple of four bytes. */
export interface ByteKeys {
  view: DataView;
  /** Where the key of each item starts. */
  starts: Uint32Array;
}

const MOST_COUNTER_BITS = 16;
/** In a run this short, each item counts those that come before it. */
const FEW = 8;

/**
 * Puts items in the order of their keys by counting passes, four bytes at a time from the left.
 * Those four bytes move with the item, so only a run that ties in them goes back to the keys.
 * Stable. Takes time linear in the bytes that tell the keys apart, and at most 13 bytes an item.
 */
export class ByteRanking {
  /** 1 at each position of `order` whose key differs from the one before. */
  readonly breaks: Uint8Array;
  /** The four bytes by which the item at each position is being sorted. */
  private readonly digits: Uint32Array;
  private readonly spareDigits: Uint32Array;
  private readonly spareItems: Uint32Array;
  private readonly counters: Uint32Array;
  /** The start, the end and the offset in the keys of each run that is still to be split. */
  private readonly pending: number[] = [];

  /** Sorts `order` in place. */
  constructor(
    private readonly keys: ByteKeys,
    private readonly order: Uint32Array,
  ) {
    const { length } = order;
    this.breaks = new Uint8Array(length);
    this.digits = new Uint32Array(length);
    this.spareDigits = new Uint32Array(length);
    this.spareItems = new Uint32Array(length);
    this.counters = new Uint32Array(1 << counterBits(length));
    if (length === 0) return;
    this.breaks[0] = 1;
    this.load(0, length, 0);
    const { pending } = this;
    for (pending.push(0, length, 0); pending.length > 0;) {
      const offset = pending.pop() as number;
      const to = pending.pop() as number;
      this.split(pending.pop() as number, to, offset);
    }
  }

  private split(from: number, to: number, offset: number): void {
    const { digits } = this;
    const differing = differingBits(digits, from, to);
    if (differing === 0) {
      if ((digits[from] & 255) === 0 || to - from === 1) return;
      this.load(from, to, offset + 4);
      this.pending.push(from, to, offset + 4);
    } else if (to - from <= FEW) this.splitFew(from, to, offset);
    else {
      const width = 32 - Math.clz32(differing);
      const bits = Math.min(width, counterBits(to - from));
      const mask = (1 << bits) - 1;
      this.count(from, to, width - bits, mask);
      this.toStartPositions(mask + 1);
      this.place(from, to, width - bits, mask);
      this.takeBack(from, to);
      this.noteBuckets(from, mask + 1, offset);
    }
  }

  /** Nothing in these loops waits for a key, so the processor fetches many of them at once. */
  private load(from: number, to: number, offset: number): void {
    const { digits, order } = this;
    const { view, starts } = this.keys;
    for (let at = from; at < to; at++) digits[at] = starts[order[at]];
    for (let at = from; at < to; at++) digits[at] = view.getUint32(digits[at] + offset);
  }

  private count(from: number, to: number, shift: number, mask: number): void {
    const { counters, digits } = this;
    for (let bucket = 0; bucket <= mask; bucket++) counters[bucket] = 0;
    for (let at = from; at < to; at++) counters[(digits[at] >>> shift) & mask]++;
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
    const { counters, digits, order, spareDigits, spareItems } = this;
    for (let at = from; at < to; at++) {
      const position = counters[(digits[at] >>> shift) & mask]++;
      spareDigits[position] = digits[at];
      spareItems[position] = order[at];
    }
  }

  private takeBack(from: number, to: number): void {
    const { digits, order, spareDigits, spareItems } = this;
    for (let at = from; at < to; at++) {
      digits[at] = spareDigits[at - from];
      order[at] = spareItems[at - from];
    }
  }

  /** After `place`, each counter is where its bucket ends. */
  private noteBuckets(from: number, size: number, offset: number): void {
    const { counters, breaks, pending } = this;
    for (let bucket = 0, start = 0; bucket < size; bucket++) {
      const end = counters[bucket];
      if (end > start) breaks[from + start] = 1;
      if (end > start + 1) pending.push(from + start, from + end, offset);
      start = end;
    }
  }

  private splitFew(from: number, to: number, offset: number): void {
    const { digits, order, spareDigits, spareItems, breaks, pending } = this;
    for (let at = from; at < to; at++) {
      const digit = digits[at];
      let before = 0;
      for (let other = from; other < at; other++) before += +(digits[other] <= digit);
      for (let other = at + 1; other < to; other++) before += +(digits[other] < digit);
      spareDigits[before] = digit;
      spareItems[before] = order[at];
    }
    this.takeBack(from, to);
    for (let start = from, end = from + 1; start < to; start = end++) {
      while (end < to && digits[end] === digits[start]) end++;
      breaks[start] = 1;
      if (end > start + 1) pending.push(start, end, offset);
    }
  }
}

/** Two to four counters for each item. */
function counterBits(count: number): number {
  return Math.min(MOST_COUNTER_BITS, 33 - Math.clz32(count));
}

function differingBits(digits: Uint32Array, from: number, to: number): number {
  const first = digits[from];
  let bits = 0;
  for (let at = from + 1; at < to; at++) bits |= digits[at] ^ first;
  return bits;
}
