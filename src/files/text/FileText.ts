import { NEWLINE } from '../../engine/text/chars';
import { Lines } from '../../engine/text/Lines';
import type { ByteSource } from '../bytes';
import type { Codec } from './Codec';

const RETURN = 13;

/** Whole lines of a file. */
export interface Stretch {
  /** Without the last line's line break. */
  text: string;
  from: number;
  to: number;
}

/**
 * The text of a file, or of several. Every line ends in a line break here, also the last,
 * which in a file that ends in one is the empty line that the editor shows.
 */
export class FileText {
  readonly size: number;
  readonly eolSize: number;
  private buffer = new Uint8Array(0);

  constructor(
    readonly source: ByteSource,
    readonly codec: Codec,
    readonly eol: string,
    readonly lineCount: number,
  ) {
    this.size = source.size;
    this.eolSize = eol.length * codec.unit;
  }

  /** The lines between two positions that lines start at. */
  between(from: number, to: number): Stretch {
    return { text: this.textOf(this.bytes(from, to)), from, to };
  }

  /** The whole lines within about `size` bytes from a line's start, and not beyond `end`. Nothing if none ends there. */
  linesFrom(from: number, size: number, end: number = this.size): Stretch | undefined {
    const bytes = this.bytes(from, Math.min(end, from + this.whole(size)));
    const { unit } = this.codec;
    let length = bytes.length;
    while (length > 0 && !this.isFeed(bytes, length - unit)) length -= unit;
    if (length === 0) return undefined;
    return { text: this.textOf(bytes.subarray(0, length)), from, to: from + length };
  }

  /** The same from anywhere: the line that `near` is in is left out. */
  linesAfter(near: number, size: number, end: number = this.size): Stretch | undefined {
    const from = this.whole(near);
    const bytes = this.bytes(from, Math.max(from, Math.min(end, from + this.whole(size))));
    let skipped = 0;
    while (skipped < bytes.length && !this.isFeed(bytes, skipped)) skipped += this.codec.unit;
    skipped += this.codec.unit;
    return skipped < bytes.length ? this.linesFrom(from + skipped, bytes.length - skipped) : undefined;
  }

  /** Where each line of a stretch starts in its bytes, and where one more would. `lines` has its text. */
  byteStarts({ text, from, to }: Stretch, lines: Lines): Uint32Array {
    const { unit, verbatim } = this.codec;
    if (verbatim) return this.startsAfterAnyBreak(from, to, lines.count);
    const isPlain = text.length * unit + this.eolSize === to - from;
    if (isPlain && unit === 1 && lines.eol === this.eol) return lines.starts;
    const starts = lines.starts.map((start) => start * unit);
    if (!isPlain) {
      const bytes = this.bytes(from, to);
      for (let at = 0, line = 1; at < bytes.length; at++) if (bytes[at] === NEWLINE) starts[line++] = at + 1;
    }
    starts[lines.count] = to - from;
    return starts;
  }

  /** Where a line of a stretch starts in the file. */
  positionOf(stretch: Stretch, line: number): number {
    return stretch.from + this.byteStarts(stretch, new Lines(stretch.text))[line];
  }

  /** Whole lines, less the last one's line break. */
  private textOf(bytes: Uint8Array): string {
    const { codec } = this;
    return codec.verbatim
      ? codec.decode(bytes).slice(0, -this.eol.length)
      : codec.decode(bytes.subarray(0, Math.max(0, bytes.length - this.eolSize)));
  }

  private startsAfterAnyBreak(from: number, to: number, count: number): Uint32Array {
    const { unit, low } = this.codec;
    const bytes = this.bytes(from, to);
    const starts = new Uint32Array(count + 1);
    for (let at = 0, line = 1; at < bytes.length; at += unit) {
      if (bytes[at + low] > RETURN || (unit === 2 && bytes[at + 1 - low] !== 0)) continue;
      if (bytes[at + low] === NEWLINE || (bytes[at + low] === RETURN && !this.isFeed(bytes, at + unit)))
        starts[line++] = at + unit;
    }
    return starts;
  }

  private whole(size: number): number {
    return Math.ceil(size / this.codec.unit) * this.codec.unit;
  }

  private isFeed(bytes: Uint8Array, at: number): boolean {
    const { unit, low } = this.codec;
    return bytes[at + low] === NEWLINE && (unit === 1 || bytes[at + 1 - low] === 0);
  }

  /** Valid until the next call. */
  private bytes(from: number, to: number): Uint8Array {
    if (this.buffer.length < to - from || this.buffer.length > 2 ** 22)
      this.buffer = new Uint8Array(to - from);
    const bytes = this.buffer.subarray(0, to - from);
    this.source.read(bytes, from);
    return bytes;
  }
}
