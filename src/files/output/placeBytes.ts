import { copyBytes, SPARE_BYTES } from '../../engine/rewrite/copyBytes';
import type { LineOrder } from '../../engine/rewrite/lineOrder';
import type { ByteSink, ByteSource } from '../bytes';
import type { Limits } from '../Limits';
import { bucketsFor } from './Buckets';
import { Dealer } from './Dealer';

/**
 * Writes the segments that start at `start` of a source in their new order, at `origin` of the sink. Returns their size.
 *
 * Fetching each from the input would be a read from anywhere in the file. So they are first dealt to the part of
 * the output that they belong in, and then each part is read back, put in order in memory and written again.
 */
export function placeBytes(
  source: ByteSource,
  start: number,
  lengths: Uint32Array,
  order: LineOrder,
  sink: ByteSink,
  origin: number,
  limits: Limits,
  advance: (bytes: number) => void,
): number {
  const buckets = bucketsFor(lengths, order, limits.bucket);
  const { starts, firstPlaces } = buckets;
  new Dealer(lengths, order.targets, buckets, sink, origin, 4 * limits.page).dealAll(source, start, advance);

  const largestStep = (edges: number[]): number =>
    Math.max(...edges.slice(1).map((edge, at) => edge - edges[at]));
  const [dealt, sorted] = [0, 1].map(() => new Uint8Array(largestStep(starts) + SPARE_BYTES));
  const spans = new Uint32Array(2 * largestStep(firstPlaces));
  for (let bucket = 0; bucket + 1 < starts.length; bucket++) {
    const size = starts[bucket + 1] - starts[bucket];
    const segments = order.sources.subarray(firstPlaces[bucket], firstPlaces[bucket + 1]);
    sink.read(dealt.subarray(0, size), origin + starts[bucket]);
    gatherSpans(segments, order.targets, lengths, spans);
    copySpans(new DataView(dealt.buffer), spans, segments.length, new DataView(sorted.buffer));
    sink.write(sorted.subarray(0, size), origin + starts[bucket]);
    advance(size);
  }
  return starts[starts.length - 1];
}

/** Apart from the copy, these far-off reads do not wait for one another. */
function gatherSpans(
  segments: Uint32Array,
  offsets: Uint32Array,
  lengths: Uint32Array,
  spans: Uint32Array,
): void {
  for (let at = 0; at < segments.length; at++) {
    spans[2 * at] = offsets[segments[at]];
    spans[2 * at + 1] = lengths[segments[at]];
  }
}

function copySpans(input: DataView, spans: Uint32Array, count: number, output: DataView): void {
  for (let at = 0, written = 0; at < count; written += spans[2 * at++ + 1])
    copyBytes(input, spans[2 * at], output, written, spans[2 * at + 1]);
}

/** Copies bytes as they are, and returns where they end in the sink. */
export function copyRange(
  source: ByteSource,
  from: number,
  to: number,
  sink: ByteSink,
  origin: number,
): number {
  const bytes = new Uint8Array(Math.min(2 ** 20, to - from));
  for (let at = from; at < to; at += bytes.length) {
    const piece = bytes.subarray(0, to - at);
    source.read(piece, at);
    sink.write(piece, origin + at - from);
  }
  return origin + to - from;
}
