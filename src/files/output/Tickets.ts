const LENGTH_BITS = 12;
/** A length from this on is kept in a list. */
const LONG = 2 ** LENGTH_BITS - 1;
export const MOST_PLACES = 2 ** (32 - LENGTH_BITS);

/**
 * For each bucket, the place and the length of its segments in the order in which they were dealt.
 * Looking those up by segment instead would be two reads from far-off memory for each.
 */
export class Tickets {
  private readonly next: Uint32Array;
  private readonly firstPlaces: Uint32Array;
  private readonly long: number[][];

  /** `tickets` has room for all places, and is overwritten. */
  constructor(
    private readonly tickets: Uint32Array,
    firstPlaces: number[],
  ) {
    this.firstPlaces = Uint32Array.from(firstPlaces);
    this.next = this.firstPlaces.slice();
    this.long = firstPlaces.map(() => []);
  }

  /** Takes `count` segments from `first` on, but for those whose bucket is -1. */
  add(buckets: Int32Array, count: number, places: Uint32Array, lengths: Uint32Array, first: number): void {
    const { tickets, next, firstPlaces } = this;
    for (let at = 0; at < count; at++) {
      const bucket = buckets[at];
      const length = lengths[first + at];
      if (bucket < 0) continue;
      if (length >= LONG) this.long[bucket].push(length);
      tickets[next[bucket]++] =
        ((places[first + at] - firstPlaces[bucket]) << LENGTH_BITS) | (length < LONG ? length : LONG);
    }
  }

  /** Writes the offset and the length of the segment for each of a bucket's places. Returns how many those are. */
  spansOf(bucket: number, spans: Int32Array): number {
    const own = this.tickets.subarray(this.firstPlaces[bucket], this.next[bucket]);
    for (let at = 0, offset = 0, long = 0; at < own.length; at++) {
      const place = own[at] >>> LENGTH_BITS;
      const length = (own[at] & LONG) === LONG ? this.long[bucket][long++] : own[at] & LONG;
      spans[2 * place] = offset;
      spans[2 * place + 1] = length;
      offset += length;
    }
    return own.length;
  }
}
