import type { LineOrder } from '../../engine/rewrite/lineOrder';
import { EMPTY } from '../../engine/text/Lines';
import { inStretches } from '../../engine/sort/inStretches';
import { MOST_PLACES } from './BucketContents';

/** More buckets than this would make each write small. */
const MOST_BUCKETS = 2048;
/** Up to this many, buckets have their least size. Then they grow, to `MOST_GROWTH` times that, before there are more. */
const [FEW_BUCKETS, MOST_GROWTH] = [256, 4];
/** A bucket holds at most about this much more than its share, unless one record does. */
const MOST_EXCESS = 2 ** 24;

/** The output, cut into runs of segments. Their sizes come from counting bytes, as positions come from counting keys. */
export interface Buckets {
  /** The bucket of the segment that goes to place `target` is `ofGroup[target >>> shift]`. */
  ofGroup: Uint32Array;
  shift: number;
  /** Where each starts, in places and in bytes; and where one more would. */
  firstPlaces: number[];
  starts: number[];
}

export function bucketsFor(
  lengths: Uint32Array,
  { sources, targets }: LineOrder,
  leastSize: number,
): Buckets {
  const longest = longestOf(lengths, targets.length);
  const shift = Math.max(
    0,
    Math.min(8, Math.floor(Math.log2(Math.min(MOST_EXCESS, 16 * leastSize) / longest))),
  );
  const sizes = new Uint32Array((sources.length >>> shift) + 1);
  inStretches(targets.length, (from, to) => countBytes(lengths, targets, from, to, shift, sizes));
  const total = sizes.reduce((sum, bytes) => sum + bytes, 0);
  const size = Math.max(
    leastSize,
    Math.min(MOST_GROWTH * leastSize, total / FEW_BUCKETS),
    total / MOST_BUCKETS,
  );

  const [firstPlaces, starts] = [[0], [0]];
  let position = 0;
  for (let group = 0; group < sizes.length; group++) {
    const filled = position - starts[starts.length - 1];
    if (
      filled > 0 &&
      sizes[group] > 0 &&
      (filled + sizes[group] > size ||
        ((group + 1) << shift) - firstPlaces[firstPlaces.length - 1] > MOST_PLACES)
    ) {
      firstPlaces.push(group << shift);
      starts.push(position);
    }
    position += sizes[group];
    sizes[group] = starts.length - 1;
  }
  return {
    ofGroup: sizes,
    shift,
    firstPlaces: [...firstPlaces, sources.length],
    starts: [...starts, position],
  };
}

function longestOf(lengths: Uint32Array, count: number): number {
  let longest = 1;
  for (let segment = 0; segment < count; segment++)
    if (lengths[segment] > longest) longest = lengths[segment];
  return longest;
}

function countBytes(
  lengths: Uint32Array,
  targets: Uint32Array,
  from: number,
  to: number,
  shift: number,
  sizes: Uint32Array,
): void {
  for (let segment = from; segment < to; segment++)
    if (targets[segment] !== EMPTY) sizes[targets[segment] >>> shift] += lengths[segment];
}
