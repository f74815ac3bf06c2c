/** Keys that are strings of bytes. Eight more bytes may be read after the last. */
export interface ByteKeys {
  view: DataView;
  /** Where each item's key starts, and where one more would. Unless all items have a key, no bytes mean none. */
  starts: Uint32Array;
  /** How many items have a key. */
  count: number;
  /** What each byte counts as. Only the last byte of a key may count as 0. */
  weights: Uint8Array;
}

/** The weights of the four bytes from `at`, the first in the highest bits. Those from `end` on are 0. */
export function weightsAt(view: DataView, weights: Uint8Array, at: number, end: number): number {
  const bytes = view.getInt32(at);
  const all =
    (weights[bytes >>> 24] << 24) |
    (weights[(bytes >> 16) & 255] << 16) |
    (weights[(bytes >> 8) & 255] << 8) |
    weights[bytes & 255];
  // The processor cannot foresee the length of a key, so the mask is made without a branch.
  const left = (end - at) | 0;
  return all & ~(left >> 31) & (((3 - left) >> 31) | ~(-1 >>> (left << 3)));
}
