import type { KeyParts } from '../../sort/KeyParts';
import { isAsciiDigit, ZERO } from '../../text/chars';

/** Printable ASCII in the order of Unicode's root collation. `0` stands for a number. */
const ORDER = '\t _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$0abcdefghijklmnopqrstuvwxyz';
const WEIGHTS = Uint8Array.from(
  { length: 128 },
  (_, code) => ORDER.indexOf(isAsciiDigit(code) ? '0' : String.fromCharCode(code).toLowerCase()) + 1,
);
const PART = 6;

/**
 * Texts of printable ASCII as bytes whose order is the collator's, but for case. A test holds the two
 * together; on 1,000,000 different keys the collator alone took several times as long.
 */
export class AsciiKeys implements KeyParts {
  /** The numbers of the texts that have such bytes, and of those that have none. */
  readonly covered: Uint32Array;
  readonly others: number[] = [];
  private readonly bytes: Uint8Array;
  private readonly starts: Uint32Array;

  constructor(
    texts: string[],
    private readonly longestRun: number,
  ) {
    this.bytes = new Uint8Array(texts.reduce((sum, { length }) => sum + 2 * length + 2 + PART, 0));
    this.starts = new Uint32Array(texts.length + 1);
    const covered = new Uint32Array(texts.length);
    let count = 0;
    for (let number = 0; number < texts.length; number++) {
      const start = this.starts[number];
      const end = this.write(texts[number], start);
      if (end < 0) this.others.push(number);
      else covered[count++] = number;
      // At least one 0 ends each, so that none is a prefix of another.
      const next = end < 0 ? start : end + PART - ((end - start) % PART);
      for (let at = end < 0 ? next : end; at < next; at++) this.bytes[at] = 0;
      this.starts[number + 1] = next;
    }
    this.covered = covered.subarray(0, count);
  }

  depth(number: number): number {
    return (this.starts[number + 1] - this.starts[number]) / PART;
  }

  part(number: number, level: number): number {
    const { bytes } = this;
    const at = this.starts[number] + PART * level;
    return (
      ((bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2]) * 0x1000000 +
      ((bytes[at + 3] << 16) | (bytes[at + 4] << 8) | bytes[at + 5])
    );
  }

  /** Returns where the bytes end; -1 for a text that needs the collator. */
  private write(text: string, start: number): number {
    const { bytes } = this;
    let end = start;
    for (let at = 0; at < text.length;) {
      const code = text.charCodeAt(at);
      if (code > 127 || WEIGHTS[code] === 0) return -1;
      bytes[end++] = WEIGHTS[code];
      if (!isAsciiDigit(code)) {
        at++;
        continue;
      }
      while (at < text.length && text.charCodeAt(at) === ZERO) at++;
      const lengthAt = end++;
      for (; at < text.length && isAsciiDigit(text.charCodeAt(at)); at++)
        bytes[end++] = text.charCodeAt(at) - ZERO + 1;
      if (end - lengthAt > this.longestRun) return -1;
      bytes[lengthAt] = end - lengthAt;
    }
    return end;
  }
}
