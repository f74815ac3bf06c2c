import { NEWLINE, QUOTE, SPACE, TAB } from '../../engine/text/chars';
import { bytesOf, type ByteSource } from '../bytes';
import type { Codec } from './Codec';
import type { ByteRange } from './joinSources';

const RETURN = 13;

/** Where in a row the text is. */
enum Within {
  cellStart,
  cell,
  quotes,
  /** Just after a quote within quotes, which closes them unless another follows. */
  quotesEnd,
}

/** Some of the file, with the line ends that it has outside quoted cells. */
interface Range {
  from: number;
  to: number;
  within: Within;
  feeds: number;
  returns: number;
  pairs: number;
}

/** A file with several kinds of line end. A line break in a quoted cell is data, and none of them. */
export class MixedLineEnds {
  readonly ranges: Range[] = [];
  /** The last code unit of what parts the cells; -1 where the text has no cells. */
  private readonly delimiter: number;

  /** Reads the text once, from `start` on and `size` bytes at a time. */
  constructor(
    private readonly source: ByteSource,
    start: number,
    private readonly codec: Codec,
    delimiter: string | undefined,
    size: number,
  ) {
    this.delimiter = delimiter ? (this.unitsOf(codec.encode(delimiter).slice()).at(-1) as number) : -1;
    for (let [from, within] = [start, Within.cellStart]; from < source.size;) {
      let to = Math.min(source.size, from + 2 * Math.max(2, size >> 1));
      let units = this.unitsOf(bytesOf(source, from, to));
      if (to < source.size && units.at(-1) === RETURN) [to, units] = [to - codec.unit, units.subarray(0, -1)];
      const range = { from, to, within, feeds: 0, returns: 0, pairs: 0 };
      within = this.eachLineEnd(units, range, (at, length) => {
        if (units[at] === RETURN) range.returns++;
        if (units[at + length - 1] === NEWLINE) range.feeds++;
        if (length === 2) range.pairs++;
      });
      this.ranges.push(range);
      from = to;
    }
  }

  /** The text with one kind of line end, as ranges that are each rewritten when read. */
  evened(eol: string): ByteRange[] {
    const end = this.codec.encode(eol);
    let last: { range: Range; bytes: Uint8Array } | undefined;
    return this.ranges.map((range) => {
      const { from, to, feeds, returns, pairs } = range;
      const size = to - from - (feeds + returns) * this.codec.unit + (feeds + returns - pairs) * end.length;
      const read = (into: Uint8Array, at: number): void => {
        if (last?.range !== range) last = { range, bytes: this.rewritten(range, end, size) };
        into.set(last.bytes.subarray(at, at + into.length));
      };
      return { source: { read }, from: 0, to: size };
    });
  }

  private rewritten(range: Range, eol: Uint8Array, size: number): Uint8Array {
    const { unit } = this.codec;
    const bytes = bytesOf(this.source, range.from, range.to);
    const even = new Uint8Array(size);
    let [taken, filled] = [0, 0];
    const copyUpTo = (end: number): void => {
      while (taken < end) even[filled++] = bytes[taken++];
    };
    this.eachLineEnd(this.unitsOf(bytes), range, (at, length) => {
      copyUpTo(at * unit);
      for (let index = 0; index < eol.length; index++) even[filled++] = eol[index];
      taken += length * unit;
    });
    copyUpTo(bytes.length);
    return even;
  }

  /** Returns where in a row the range ends. */
  private eachLineEnd(
    units: Uint8Array | Uint16Array,
    range: Range,
    visit: (at: number, length: number) => void,
  ): Within {
    const { delimiter } = this;
    let { within } = range;
    for (let at = 0; at < units.length; at++) {
      const unit = units[at];
      if (unit === NEWLINE || unit === RETURN) {
        const length = unit === RETURN && units[at + 1] === NEWLINE ? 2 : 1;
        // A quote that is still open at the end of the file holds no cell.
        if (within !== Within.quotes || (at + length === units.length && range.to === this.source.size)) {
          visit(at, length);
          within = Within.cellStart;
        }
        at += length - 1;
      } else if (within === Within.quotes) within = unit === QUOTE ? Within.quotesEnd : within;
      else if (unit === delimiter) within = Within.cellStart;
      else if (unit === QUOTE && within !== Within.cell && delimiter >= 0) within = Within.quotes;
      else if (within !== Within.cellStart || (unit !== SPACE && unit !== TAB)) within = Within.cell;
    }
    return within;
  }

  /** Line ends and quotes are the same single bytes in UTF-8 and in a code page. */
  private unitsOf(bytes: Uint8Array): Uint8Array | Uint16Array {
    const { unit, low } = this.codec;
    if (unit === 1) return bytes;
    return new Uint16Array(bytes.length >> 1).map(
      (_, at) => bytes[2 * at + low] | (bytes[2 * at + 1 - low] << 8),
    );
  }
}
