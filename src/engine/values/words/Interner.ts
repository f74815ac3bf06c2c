import { asciiBytes } from '../../text/asciiBytes';

/** A shorter text is not worth encoding, nor is one much shorter than the last: it is a copy of one cell. */
const LEAST_ENCODED = 4096;

/**
 * Numbers distinct texts in the order of their arrival, without making a string of one that it has met.
 * With a `Map`, slicing and hashing took a third of a sort by 5,000 words.
 */
export class Interner {
  readonly texts: string[] = [];
  /** Pairs of a hash and the place of its text in `pool`, at most a quarter full. */
  private table = new Int32Array(1024);
  /** For each text, from place 1 on: its number, its length and its characters. The next text is tried in the room after them. */
  private pool = new Int32Array(1024);
  private used = 1;
  private source = '';
  private bytes: DataView | undefined;
  /** So that no file can be made whose texts all collide. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;

  numberOf(text: string, from: number, to: number): number {
    const bytes = this.bytesOf(text);
    const number = bytes ? this.find(bytes, from, to) : -1;
    return number >= 0 ? number : this.findOrAdd(text, from, to);
  }

  /** Finds a text of ASCII as `findOrAdd` would, four bytes a step and without writing anything. Else -1. */
  private find(bytes: DataView, from: number, to: number): number {
    const { pool, table } = this;
    const whole = (to - from - 1) >> 2;
    const last = bytes.getInt32(from + 4 * whole, true) & (-1 >>> (8 * ((from - to) & 3)));
    let hash = mixed(this.seed, to - from);
    for (let at = 0; at < whole; at++) hash = mixed(hash, bytes.getInt32(from + 4 * at, true));
    hash = mixed(hash, last);
    const mask = table.length - 2;
    for (let slot = hash & mask; table[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const place = table[slot + 1];
      if (table[slot] !== hash || pool[place + 1] !== to - from) continue;
      let differs = pool[place + 2 + whole] ^ last;
      for (let at = 0; at < whole; at++)
        differs |= pool[place + 2 + at] ^ bytes.getInt32(from + 4 * at, true);
      if (differs === 0) return pool[place];
    }
    return -1;
  }

  private findOrAdd(text: string, from: number, to: number): number {
    const start = this.used;
    if (start + to - from + 3 > this.pool.length) this.growPool(to - from);
    const { pool, table } = this;
    const end = pack(text, from, to, pool, start + 1);
    let hash = this.seed;
    for (let at = start + 1; at < end; at++) hash = mixed(hash, pool[at]);
    const mask = table.length - 2;
    let slot = hash & mask;
    for (; table[slot + 1] !== 0; slot = (slot + 2) & mask)
      if (table[slot] === hash && isSame(pool, table[slot + 1], start, end - start))
        return pool[table[slot + 1]];
    table[slot] = hash;
    table[slot + 1] = start;
    this.used = end;
    return (pool[start] = this.add(text, from, to));
  }

  private add(text: string, from: number, to: number): number {
    // Joining copies it; a slice would keep all of `text` alive.
    const count = this.texts.push(
      to - from < 13 ? text.slice(from, to) : [text[from], text.slice(from + 1, to)].join(''),
    );
    if (8 * count > this.table.length) this.table = doubled(this.table);
    return count - 1;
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

  private growPool(room: number): void {
    const larger = new Int32Array(2 * (this.used + room) + 3);
    larger.set(this.pool.subarray(0, this.used));
    this.pool = larger;
  }
}

function mixed(hash: number, unit: number): number {
  const product = Math.imul(hash ^ unit ^ (unit >>> 16), 0x5bd1e995);
  return product ^ (product >>> 15);
}

/** Writes the length, then four characters to an integer; beyond ASCII, a negative length and two. Returns where that ends. */
function pack(text: string, from: number, to: number, pool: Int32Array, start: number): number {
  let bits = 0;
  for (let at = from; at < to; at++) bits |= text.charCodeAt(at);
  const width = bits < 128 ? 8 : 16;
  let end = start;
  pool[end++] = width === 8 ? to - from : from - to;
  for (let at = from; at < to;) {
    let unit = 0;
    for (let shift = 0; shift < 32 && at < to; shift += width) unit |= text.charCodeAt(at++) << shift;
    pool[end++] = unit;
  }
  return end;
}

function isSame(pool: Int32Array, one: number, other: number, length: number): boolean {
  for (let at = 1; at < length; at++) if (pool[one + at] !== pool[other + at]) return false;
  return true;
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
