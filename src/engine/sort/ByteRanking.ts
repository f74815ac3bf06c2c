import { type ByteKeys, weightsAt } from './ByteKeys';
import { inStretches } from './inStretches';
import { counterBits, counters, ITEM, LATER, Runs, type SplitTask, toStartPositions, WIDTH } from './Runs';

/** Has each task done by `splitRuns` on some thread, and hands over the results. */
export type ShareOut = (tasks: Iterator<SplitTask>, take: (tied: number[]) => void) => void;

/** A shorter run is not worth a message, and a longer one would keep the other threads waiting. */
const [LEAST_SHARED, MOST_SHARED] = [64, 2 ** 18];
/** A task has runs of about this many entries in all. */
const TASK_ENTRIES = 2 ** 16;

/**
 * Puts items in the order of their keys by counting passes, from the left. Eight bytes of its key move with
 * each item, so only a run that ties in those goes back to the keys, which lie all over memory.
 * Stable, and linear in the bytes that tell the keys apart. Takes 13 bytes an item, and 12 more in the longest run.
 */
export class ByteRanking {
  /** In the end it takes the room of the first entries. */
  readonly order: Uint32Array;
  /** 1 at each position of `order` whose key differs from the one before. */
  readonly breaks: Uint8Array;
  private readonly entries: Int32Array;
  private readonly runs: Runs;

  /** Sorts the items that have a key. With `shareOut`, other threads help after the first pass. */
  constructor(
    private readonly keys: ByteKeys,
    shareOut?: ShareOut,
  ) {
    const { count } = keys;
    const isShared = shareOut !== undefined && count > TASK_ENTRIES;
    const Memory = isShared ? SharedArrayBuffer : ArrayBuffer;
    this.breaks = new Uint8Array<ArrayBufferLike>(new Memory(count));
    this.entries = new Int32Array<ArrayBufferLike>(new Memory(4 * WIDTH * count));
    this.order = new Uint32Array(this.entries.buffer, 0, count);
    this.runs = new Runs(this.entries, this.breaks);
    if (count === 0) return;
    this.splitAll();
    while (this.runs.pending.length > 0) {
      if (isShared) shareOut(this.tasks(), (tied) => this.load(tied));
      else this.splitSome(0, 0);
    }
    inStretches(count, (from, to) => copyItems(this.entries, this.order, from, to));
  }

  /** An array for the caller, in memory that the passes are done with if that is large enough. */
  spareRoom(length: number): Uint32Array {
    return this.order.length + length <= this.entries.length
      ? new Uint32Array(this.entries.buffer, this.order.byteLength, length)
      : new Uint32Array(length);
  }

  /** The first pass reads the keys where they lie, after the bytes that they all share. */
  private splitAll(): void {
    const { keys, runs, entries } = this;
    const { view, weights, starts } = keys;
    const items = starts.length - 1;
    const firstEnd = keys.count === items ? starts[1] : (starts.find((start) => start > 0) as number);
    let [offset, differing] = [0, 0];
    for (; ; offset += 4) {
      const first = weightsAt(view, weights, offset, firstEnd);
      inStretches(items, (from, to) => {
        // Once the first bytes differ, the other keys have nothing to add.
        differing = differing >>> 24 ? -1 : differing | differingInKeys(keys, from, to, offset, first);
      });
      if (differing !== 0 || (first & 255) === 0) break;
    }
    const width = 32 - Math.clz32(differing);
    const bits = Math.min(width, counterBits(keys.count));
    const digit = { offset, shift: width - bits, mask: (1 << bits) - 1 };
    counters.fill(0, 0, 1 << bits);
    inStretches(items, (from, to) => countKeys(keys, from, to, digit));
    toStartPositions(counters, 1 << bits);
    inStretches(items, (from, to) => placeKeys(keys, from, to, digit, entries));
    runs.noteBuckets(0, 1 << bits, 2 * offset);
  }

  /** Splits the runs that are too short or too long to hand out, as it comes to them. */
  private *tasks(): Iterator<SplitTask> {
    const { entries, breaks } = this;
    const { pending, setAside } = this.runs;
    while (pending.length > 0 || setAside.length > 0) {
      let [start, size] = [setAside.length, 0];
      for (; start > 0 && size < TASK_ENTRIES; start -= 3) size += setAside[start - 2] - setAside[start - 3];
      if (size < TASK_ENTRIES && pending.length > 0) this.splitSome(LEAST_SHARED, MOST_SHARED);
      else yield { kind: 'split', entries, breaks, runs: setAside.splice(start) };
    }
  }

  private splitSome(least: number, most: number): void {
    this.runs.splitSome(least, most);
    this.load(this.runs.tied);
  }

  /** Gives the entries of runs the next eight bytes of their keys, and empties the list. */
  private load(tied: number[]): void {
    const { keys, entries, runs } = this;
    let count = 0;
    while (tied.length > 0) {
      const depth = (tied.pop() as number) + 7;
      const to = tied.pop() as number;
      const from = tied.pop() as number;
      for (let position = from; position < to; position++) {
        batch[count] = position;
        entries[WIDTH * position] = depth / 2;
        if (++count < batch.length) continue;
        loadBatch(keys, entries, count);
        count = 0;
      }
      runs.pending.push(from, to, depth);
    }
    loadBatch(keys, entries, count);
  }
}

/** The positions of entries from any number of runs, and a byte of each one's key. */
const [batch, touched] = [new Int32Array(256), new Uint8Array(256)];

/**
 * Each entry comes with the offset to read at. Nothing in the first two loops waits for a key, so the processor fetches
 * many of them at once. Loading run by run took four seconds for five million pairs of equal words.
 */
function loadBatch({ view, weights, starts }: ByteKeys, entries: Int32Array, count: number): void {
  for (let index = 0; index < count; index++) {
    const at = WIDTH * batch[index];
    entries[at] += starts[entries[at + ITEM]];
    entries[at + LATER] = starts[entries[at + ITEM] + 1];
  }
  for (let index = 0; index < count; index++)
    touched[index] = view.getUint8(entries[WIDTH * batch[index]] >>> 0);
  for (let index = 0; index < count; index++) {
    const at = WIDTH * batch[index];
    const start = entries[at] >>> 0;
    const end = entries[at + LATER] >>> 0;
    entries[at] = weightsAt(view, weights, start, end);
    entries[at + LATER] = weightsAt(view, weights, start + 4, end);
  }
}

/** Some bits of the four bytes at an offset of each key. */
interface Digit {
  offset: number;
  shift: number;
  mask: number;
}

function differingInKeys(
  { view, weights, starts, count }: ByteKeys,
  from: number,
  to: number,
  offset: number,
  first: number,
): number {
  const haveAll = count === starts.length - 1;
  let bits = 0;
  for (let item = from; item < to; item++)
    if (haveAll || starts[item] < starts[item + 1])
      bits |= weightsAt(view, weights, starts[item] + offset, starts[item + 1]) ^ first;
  return bits;
}

function countKeys({ view, weights, starts, count }: ByteKeys, from: number, to: number, digit: Digit): void {
  const { offset, shift, mask } = digit;
  const haveAll = count === starts.length - 1;
  for (let item = from; item < to; item++)
    if (haveAll || starts[item] < starts[item + 1])
      counters[(weightsAt(view, weights, starts[item] + offset, starts[item + 1]) >>> shift) & mask]++;
}

function placeKeys(
  { view, weights, starts, count }: ByteKeys,
  from: number,
  to: number,
  { offset, shift, mask }: Digit,
  entries: Int32Array,
): void {
  const haveAll = count === starts.length - 1;
  for (let item = from; item < to; item++) {
    if (!haveAll && starts[item] === starts[item + 1]) continue;
    const bytes = weightsAt(view, weights, starts[item] + offset, starts[item + 1]);
    const entry = WIDTH * counters[(bytes >>> shift) & mask]++;
    entries[entry] = bytes;
    entries[entry + LATER] = weightsAt(view, weights, starts[item] + offset + 4, starts[item + 1]);
    entries[entry + ITEM] = item;
  }
}

function copyItems(entries: Int32Array, order: Uint32Array, from: number, to: number): void {
  for (let at = from; at < to; at++) order[at] = entries[WIDTH * at + ITEM];
}
