import { type Copy, copyBytes, copyUtf8 } from '../../engine/rewrite/copyBytes';
import type { LineOrder } from '../../engine/rewrite/lineOrder';
import { SPARE_BYTES } from '../../engine/text/asciiBytes';
import type { ByteSink, ByteSource } from '../bytes';
import type { FileWork } from '../FileWork';
import { UTF_8 } from '../text/Codec';
import { bucketsFor } from './Buckets';
import { Dealer } from './Dealer';
import { Tickets } from './Tickets';

/**
 * Writes the segments that start at `start` of the file in their new order, at `origin` of the sink. Returns their size, and uses `order` up.
 *
 * Fetching each from the input would be a read from anywhere in the file. So they are first dealt to the part of
 * the output that they belong in, and then each part is read back, put in order in memory and written again.
 */
export function placeBytes(
  { file, sink, limits, advance }: FileWork,
  start: number,
  lengths: Uint32Array,
  order: LineOrder,
  origin: number,
): number {
  const copy = file.codec.name === UTF_8.name ? copyUtf8 : copyBytes;
  const buckets = bucketsFor(lengths, order, limits.bucket);
  const { starts, firstPlaces } = buckets;
  const tickets = new Tickets(order.sources, firstPlaces);
  new Dealer(lengths, order.targets, tickets, buckets, sink, origin, 4 * limits.page, copy).dealAll(
    file.source,
    start,
    advance,
  );

  const largestStep = (edges: number[]): number =>
    Math.max(...edges.slice(1).map((edge, at) => edge - edges[at]));
  const [dealt, sorted] = [0, 1].map(() => new Uint8Array(largestStep(starts) + SPARE_BYTES));
  const spans = new Int32Array(2 * largestStep(firstPlaces));
  for (let bucket = 0; bucket + 1 < starts.length; bucket++) {
    const size = starts[bucket + 1] - starts[bucket];

    sink.read(dealt.subarray(0, size), origin + starts[bucket]);

    copySpans(
      new DataView(dealt.buffer),
      spans,
      tickets.spansOf(bucket, spans),
      new DataView(sorted.buffer),
      copy,
    );
    sink.write(sorted.subarray(0, size), origin + starts[bucket]);
    advance(size);
  }
  return starts[starts.length - 1];
}

function copySpans(input: DataView, spans: Int32Array, count: number, output: DataView, copy: Copy): void {
  for (let at = 0, written = 0; at < count; written += spans[2 * at++ + 1])
    copy(input, spans[2 * at], output, written, spans[2 * at + 1]);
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
