import { copyUtf8 } from '../../text/copyBytes';
import { SPARE_BYTES } from '../../text/asciiBytes';

/** Texts as plain data: text `n` is the bytes from `starts[n]` to `starts[n + 1]`. */
export interface PackedTexts {
  bytes: Uint8Array;
  starts: Uint32Array;
  count: number;
}

const MOST_BYTES = 2 ** 32 - 1;
const MOST_ARGUMENTS = 4096;

/**
 * Numbered texts outside the heap, where ten million strings took 2 GB.
 * Each UTF-16 unit is spelled as UTF-8 would spell it alone, so a lone surrogate survives.
 */
export class TextPool implements PackedTexts {
  bytes = new Uint8Array(256);
  view = new DataView(this.bytes.buffer);
  starts = new Uint32Array(32);
  count = 0;

  /** Where the next text goes. */
  get end(): number {
    return this.starts[this.count];
  }

  /** Writes a text after the last one, and returns where it ends. It counts only after `keep`. */
  draft(text: string, from: number, to: number): number {
    let { end } = this;
    this.reserve(3 * (to - from), 1);
    const { bytes } = this;
    for (let at = from; at < to; at++) {
      const unit = text.charCodeAt(at);
      if (unit < 0x80) bytes[end++] = unit;
      else {
        if (unit < 0x800) bytes[end++] = 0xc0 | (unit >> 6);
        else {
          bytes[end++] = 0xe0 | (unit >> 12);
          bytes[end++] = 0x80 | ((unit >> 6) & 63);
        }
        bytes[end++] = 0x80 | (unit & 63);
      }
    }
    return end;
  }

  /** The same for a text that is bytes already, with spare ones after it. */
  draftBytes(source: DataView, from: number, to: number): number {
    const { end } = this;
    this.reserve(to - from, 1);
    copyUtf8(source, from, this.view, end, to - from);
    return end + to - from;
  }

  /** Gives the draft its number. */
  keep(end: number): number {
    this.starts[this.count + 1] = end;
    return this.count++;
  }

  append({ bytes, starts, count }: PackedTexts): void {
    const { end } = this;
    this.reserve(starts[count], count);
    this.bytes.set(bytes.subarray(0, starts[count]), end);
    const own = this.starts.subarray(this.count);
    for (let at = 1; at <= count; at++) own[at] = end + starts[at];
    this.count += count;
  }

  /** Makes room for so many more bytes and texts. */
  reserve(size: number, count: number): void {
    if (this.end + size + SPARE_BYTES > this.bytes.length) this.growBytes(this.end + size + SPARE_BYTES);
    if (this.count + count >= this.starts.length) this.growStarts(this.count + count + 1);
  }

  textAt(number: number): string {
    const { bytes, starts } = this;
    let text = '';
    for (let at = starts[number], end = starts[number + 1]; at < end;) {
      const units: number[] = [];
      for (; at < end && units.length < MOST_ARGUMENTS; at += unitLength(bytes[at]))
        units.push(unitAt(bytes, at));
      text += String.fromCharCode(...units);
    }
    return text;
  }

  areSame(one: number, other: number): boolean {
    const { bytes, starts } = this;
    const length = starts[one + 1] - starts[one];
    if (length !== starts[other + 1] - starts[other]) return false;
    for (let at = 0; at < length; at++)
      if (bytes[starts[one] + at] !== bytes[starts[other] + at]) return false;
    return true;
  }

  private growBytes(least: number): void {
    if (least > MOST_BYTES) throw new RangeError('the keys have more than 4 GB of text');
    const bytes = new Uint8Array(Math.min(MOST_BYTES, Math.max(least, 2 * this.bytes.length)));
    bytes.set(this.bytes.subarray(0, this.end));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  private growStarts(least: number): void {
    const starts = new Uint32Array(Math.max(least, 2 * this.starts.length));
    starts.set(this.starts.subarray(0, this.count + 1));
    this.starts = starts;
  }
}

function unitLength(lead: number): number {
  return lead < 0x80 ? 1 : lead < 0xe0 ? 2 : 3;
}

function unitAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return lead;
  if (lead < 0xe0) return ((lead & 31) << 6) | (bytes[at + 1] & 63);
  return ((lead & 15) << 12) | ((bytes[at + 1] & 63) << 6) | (bytes[at + 2] & 63);
}

/** The code point at an offset of a pooled text that ends at `end`. */
export function codeAt(bytes: Uint8Array, at: number, end: number): number {
  const unit = unitAt(bytes, at);
  if (unit >> 10 !== 0xd800 >> 10 || at + 3 === end) return unit;
  const next = unitAt(bytes, at + 3);
  return next >> 10 === 0xdc00 >> 10 ? 0x10000 + ((unit & 1023) << 10) + (next & 1023) : unit;
}

/** The bytes that a code point takes in a pool. */
export function codeLength(code: number): number {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 6;
}
