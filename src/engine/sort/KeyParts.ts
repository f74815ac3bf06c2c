/**
 * Keys as sequences of integers within ±2^52, most significant first.
 *
 * No key is a proper prefix of another: two keys that agree so far both end or both go on. So a
 * short key is never padded to the length of a long one.
 */
export interface KeyParts {
  part(record: number, level: number): number;
  depth(record: number): number;
  /** The parts of each level by record, where all keys have them in arrays. */
  flat?: Float64Array[];
}

/** Keys that are one integer each, indexed by record, all from `min` to `min + size - 1`. */
export interface IntegerKeys {
  integers: Float64Array;
  min: number;
  size: number;
  /** They are the ranks of texts, which count from 0. */
  areRanks?: boolean;
}

export function asKeyParts({ integers }: IntegerKeys): KeyParts {
  return { part: (record) => integers[record], depth: () => 1, flat: [integers] };
}

/** -1, 0 or 1. For checking bounds and readings; lines are never ordered with it. */
export function compareKeys(keys: KeyParts, a: number, b: number): number {
  for (let level = 0; ; level++) {
    const difference = keys.part(a, level) - keys.part(b, level);
    if (difference !== 0) return Math.sign(difference);
    if (level + 1 === keys.depth(a)) return 0;
  }
}
