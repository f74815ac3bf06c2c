const LENGTH_BITS = 12;
/** A length from this on is kept in a list. */
const LONG = 2 ** LENGTH_BITS - 1;
export const MOST_PLACES = 2 ** (32 - LENGTH_BITS);

/** The segments of one bucket, in the order in which they were written to it. */
export interface Contents {
  /** Each one's place in the bucket and its length, in one integer. */
  entries: Uint32Array;
  longLengths: number[];
}

/** What each bucket holds. Looking that up by segment instead would be two reads from far-off memory for each. */
export class BucketContents {
  private readonly next: Uint32Array;
  private readonly firstPlaces: Uint32Array;
  private readonly longLengths: number[][];

  /** `entries` has room for all places, and is overwritten. */
  constructor(
    private readonly entries: Uint32Array,
    firstPlaces: number[],
  ) {
    this.firstPlaces = Uint32Array.from(firstPlaces);
    this.next = this.firstPlaces.slice();
    this.longLengths = firstPlaces.map(() => []);
  }

  add(bucket: number, place: number, length: number): void {
    if (length >= LONG) this.longLengths[bucket].push(length);
    this.entries[this.next[bucket]++] =
      ((place - this.firstPlaces[bucket]) << LENGTH_BITS) | (length < LONG ? length : LONG);
  }

  of(bucket: number): Contents {
    return {
      entries: this.entries.slice(this.firstPlaces[bucket], this.next[bucket]),
      longLengths: this.longLengths[bucket],
    };
  }
}

/** Writes the offset and the length of the segment for each of a bucket's places. */
export function spansOf({ entries, longLengths }: Contents, spans: Int32Array): void {
  for (let at = 0, offset = 0, long = 0; at < entries.length; at++) {
    const place = entries[at] >>> LENGTH_BITS;
    const length = (entries[at] & LONG) === LONG ? longLengths[long++] : entries[at] & LONG;
    spans[2 * place] = offset;
    spans[2 * place + 1] = length;
    offset += length;
  }
}
