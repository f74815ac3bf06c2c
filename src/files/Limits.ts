import { grouped } from '../engine/wording';

/** The sizes that the work on files goes by, in bytes. Tests make them tiny. */
export const LIMITS = {
  /** Up to this, a text is sorted in one piece, by the very call that the editor makes. */
  whole: 16 * 2 ** 20,
  /** The same for shapes that need all of the document. */
  structured: 128 * 2 ** 20,
  /** Read and decoded at a time. A string of this size dies young. */
  page: 2 ** 16,
  /** One thread reads the keys of this much at a time. */
  chunk: 2 ** 20,
  /** The shape is decided from this much of the start, as much from all over, and the end. */
  sample: 2 ** 20,
  /** The output is put in order in parts of at least about this size, which stay in the processor's cache. */
  bucket: 2 ** 20,
  record: 64 * 2 ** 20,
  /** A count. */
  records: 100_000_000,
  /** The memory that is free, in all and on the heap, where the platform tells. */
  memory: Infinity,
  heap: Infinity,
};

export type Limits = typeof LIMITS;

export function megabytes(bytes: number): string {
  return `${grouped(Math.ceil(bytes / 2 ** 20))} MB`;
}
