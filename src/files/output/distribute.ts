import { type Copy, copyBytes, copyUtf8 } from '../../engine/text/copyBytes';
import { SPARE_BYTES } from '../../engine/text/asciiBytes';
import type { ByteSink } from '../bytes';
import type { Limits } from '../Limits';
import type { FileText } from '../text/FileText';
import type { Scratch } from './Scratch';

/** The bucket of a segment that is removed. */
export const NO_BUCKET = 0xffff;

/** Some neighbouring segments of the input, to be written to their buckets. */
export interface DistributeTask {
  kind: 'distribute';
  /** Where the first is in the text. */
  from: number;
  /** By segment. */
  lengths: Uint32Array;
  buckets: Uint16Array;
  /** By bucket: how many bytes it gets, and where in the output they go. */
  sizes: Uint32Array;
  positions: Float64Array;
}

export function copierFor({ codec }: FileText): Copy {
  return codec.isValidUtf8 ? copyUtf8 : copyBytes;
}

/** One counting pass over bytes: gathers each bucket's share in memory, and writes it in one piece. */
export function distribute(
  task: DistributeTask,
  file: FileText,
  sink: ByteSink,
  scratch: Scratch,
  limits: Limits,
): void {
  const { lengths, sizes, positions } = task;
  const ends = new Uint32Array(sizes.length);
  let total = 0;
  for (let bucket = 0; bucket < sizes.length; total += sizes[bucket++] + SPARE_BYTES) ends[bucket] = total;
  const output = new DataView(scratch.take('output', total));

  // The input is read in pieces that stay in the processor's cache.
  for (let first = 0, position = task.from; first < lengths.length;) {
    const { end, size } = segmentsWithin(lengths, first, lengths.length, 4 * limits.page);
    const input = scratch.take('input', size);
    file.source.read(new Uint8Array(input, 0, size), position);
    copySegments(task, first, end, new DataView(input), output, ends, copierFor(file));
    first = end;
    position += size;
  }
  sizes.forEach((size, bucket) =>
    sink.write(new Uint8Array(output.buffer, ends[bucket] - size, size), positions[bucket]),
  );
}

/** The segments from `first` on that fit in `most` bytes, and at least one. */
export function segmentsWithin(
  lengths: Uint32Array,
  first: number,
  count: number,
  most: number,
): { end: number; size: number } {
  let end = first + 1;
  let size = lengths[first];
  while (end < count && size + lengths[end] <= most) size += lengths[end++];
  return { end, size };
}

function copySegments(
  { lengths, buckets }: DistributeTask,
  first: number,
  end: number,
  input: DataView,
  output: DataView,
  ends: Uint32Array,
  copy: Copy,
): void {
  for (let segment = first, from = 0; segment < end; from += lengths[segment++]) {
    const bucket = buckets[segment];
    if (bucket === NO_BUCKET) continue;
    copy(input, from, output, ends[bucket], lengths[segment]);
    ends[bucket] += lengths[segment];
  }
}
