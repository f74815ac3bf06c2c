import { asciiBytes } from '../../text/asciiBytes';
import { type PackedTexts, TextPool } from './TextPool';

/** A shorter text is not worth encoding, nor is one much shorter than the last: it is a copy of one cell. */
const LEAST_ENCODED = 4096;
/** From this many texts on, looking them up must pay: one in `RARE_REPEAT` must have come again. */
const TRIAL_TEXTS = 8192;
const RARE_REPEAT = 32;
/** A table for more texts than this is slower than sorting the repeats. */
const MOST_LOOKED_UP = 2 ** 18;

/**
 * Numbers texts in the order of their arrival, without making a string of any. While few differ, a text that comes
 * again gets the number it had. Once many do, each gets a new one, and the ranking finds the repeats.
 */
export class Interner {
  readonly pool = new TextPool();
  /** Until this is false, no two numbers have the same text. */
  findsRepeats = true;
  /** Pairs of a hash and a text's number plus one, at most a quarter full. */
  private table = new Int32Array(256);
  private repeats = 0;
  /** Where the last text that was not found belongs in the table, and its hash. */
  private slot = 0;
  private hash = 0;
  private source = '';
  private bytes: DataView | undefined;
  /** So that no file can be made whose texts all collide. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;

  numberOf(text: string, from: number, to: number): number {
    const bytes = this.bytesOf(text);
    if (bytes) return this.numberOfBytes(bytes, from, to);
    const { pool } = this;
    const end = pool.draft(text, from, to);
    const number = this.findsRepeats ? this.find(pool.view, pool.end, end) : -1;
    return number >= 0 ? number : this.add(end);
  }

  /** Takes in the texts of another interner, and returns their numbers here. `repeats` is how often they came again. */
  numbersOf(texts: PackedTexts, repeats: number): Uint32Array {
    const { bytes, starts, count } = texts;
    const numbers = new Uint32Array(count);
    this.repeats += repeats;
    if (this.findsRepeats) {
      const view = new DataView(bytes.buffer, bytes.byteOffset);
      for (let at = 0; at < count; at++) numbers[at] = this.numberOfBytes(view, starts[at], starts[at + 1]);
    } else {
      for (let at = 0, first = this.pool.count; at < count; at++) numbers[at] = first + at;
      this.pool.append(texts);
    }
    return numbers;
  }

  get repeatCount(): number {
    return this.repeats;
  }

  private numberOfBytes(bytes: DataView, from: number, to: number): number {
    const number = this.findsRepeats ? this.find(bytes, from, to) : -1;
    return number >= 0 ? number : this.add(this.pool.draftBytes(bytes, from, to));
  }

  /** Four bytes a step. -1 for a new text. */
  private find(bytes: DataView, from: number, to: number): number {
    const { table } = this;
    const { view, starts } = this.pool;
    const whole = Math.max(0, to - from - 1) & ~3;
    const lastMask = to === from ? 0 : -1 >>> (8 * ((from - to) & 3));
    const last = bytes.getInt32(from + whole, true) & lastMask;
    let hash = mixed(this.seed, to - from);
    for (let at = 0; at < whole; at += 4) hash = mixed(hash, bytes.getInt32(from + at, true));
    hash = mixed(hash, last);
    const mask = table.length - 2;
    let slot = hash & mask;
    for (; table[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const number = table[slot + 1] - 1;
      const start = starts[number];
      if (table[slot] !== hash || starts[number + 1] - start !== to - from) continue;
      let differs = (view.getInt32(start + whole, true) & lastMask) ^ last;
      for (let at = 0; at < whole; at += 4)
        differs |= view.getInt32(start + at, true) ^ bytes.getInt32(from + at, true);
      if (differs !== 0) continue;
      this.repeats++;
      return number;
    }
    this.slot = slot;
    this.hash = hash;
    return -1;
  }

  private add(end: number): number {
    const number = this.pool.keep(end);
    if (!this.findsRepeats) return number;
    this.table[this.slot] = this.hash;
    this.table[this.slot + 1] = number + 1;
    if (8 * (number + 1) >= this.table.length) this.growOrGiveUp(number + 1);
    return number;
  }

  private growOrGiveUp(count: number): void {
    this.findsRepeats =
      count < TRIAL_TEXTS || (count < MOST_LOOKED_UP && RARE_REPEAT * this.repeats >= count);
    this.table = this.findsRepeats ? doubled(this.table) : new Int32Array(0);
  }

  private bytesOf(text: string): DataView | undefined {
    if (text !== this.source) {
      if (text.length < Math.max(LEAST_ENCODED, this.source.length / 2)) return undefined;
      const bytes = asciiBytes(text);
      this.bytes = bytes && new DataView(bytes.buffer);
    }
    // An equal text may be another string, which would be compared in full each time.
    this.source = text;
    return this.bytes;
  }
}

function mixed(hash: number, unit: number): number {
  const product = Math.imul(hash ^ unit ^ (unit >>> 16), 0x5bd1e995);
  return product ^ (product >>> 15);
}

function doubled(old: Int32Array): Int32Array<ArrayBuffer> {
  const table = new Int32Array(2 * old.length);
  const mask = table.length - 2;
  for (let at = 0; at < old.length; at += 2) {
    if (old[at + 1] === 0) continue;
    let slot = old[at] & mask;
    while (table[slot + 1] !== 0) slot = (slot + 2) & mask;
    table[slot] = old[at];
    table[slot + 1] = old[at + 1];
  }
  return table;
}
