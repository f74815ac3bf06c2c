import type { Copy } from '../../engine/rewrite/copyBytes';
import { SPARE_BYTES } from '../../engine/text/asciiBytes';
import { EMPTY } from '../../engine/text/Lines';
import type { ByteSink, ByteSource } from '../bytes';
import type { Buckets } from './Buckets';
import type { Tickets } from './Tickets';

/** All buckets together wait for this many bytes, at most, before they are written. */
const BUFFERS_SIZE = 2 ** 24;

const BATCH = 1024;
/** The buckets of a batch of segments; -1 for one that is removed. */
const batch = new Int32Array(BATCH);

/** Deals the segments, in input order, to their buckets' places in the output. */
export class Dealer {
  private readonly size: number;
  private readonly buffers: Uint8Array;
  private readonly view: DataView;
  /** For each bucket, the bytes that are written and those that wait. */
  private readonly written: Uint32Array;
  private readonly waiting: Uint32Array;

  constructor(
    private readonly lengths: Uint32Array,
    private readonly targets: Uint32Array,
    private readonly tickets: Tickets,
    private readonly buckets: Buckets,
    private readonly sink: ByteSink,
    private readonly origin: number,
    private readonly pieceSize: number,
    private readonly copy: Copy,
  ) {
    const count = buckets.starts.length - 1;
    this.size = Math.min(pieceSize >> 2, Math.floor(BUFFERS_SIZE / count));
    this.buffers = new Uint8Array(count * (this.size + SPARE_BYTES));
    this.view = new DataView(this.buffers.buffer);
    this.written = new Uint32Array(count);
    this.waiting = new Uint32Array(count);
  }

  dealAll(source: ByteSource, start: number, advance: (bytes: number) => void): void {
    const { lengths, targets } = this;
    let bytes = new Uint8Array(this.pieceSize + SPARE_BYTES);
    for (let segment = 0, position = start; segment < targets.length;) {
      let [end, size] = [segment + 1, lengths[segment]];
      while (end < targets.length && size + lengths[end] <= this.pieceSize) size += lengths[end++];
      if (size + SPARE_BYTES > bytes.length) bytes = new Uint8Array(size + SPARE_BYTES);
      source.read(bytes.subarray(0, size), position);
      this.deal(bytes, segment, end);
      advance(size);
      segment = end;
      position += size;
    }
    this.waiting.forEach((_, bucket) => this.flush(bucket));
  }

  private deal(bytes: Uint8Array, from: number, to: number): void {
    const input = new DataView(bytes.buffer);
    for (let first = from, at = 0; first < to; first += BATCH) {
      const count = Math.min(BATCH, to - first);
      this.findBuckets(first, count);
      this.tickets.add(batch, count, this.targets, this.lengths, first);
      at = this.copyBatch(bytes, input, at, first, count);
    }
  }

  private findBuckets(first: number, count: number): void {
    const { targets } = this;
    const { ofGroup, shift } = this.buckets;
    for (let at = 0; at < count; at++)
      batch[at] = targets[first + at] === EMPTY ? -1 : ofGroup[targets[first + at] >>> shift];
  }

  private copyBatch(bytes: Uint8Array, input: DataView, start: number, first: number, count: number): number {
    const { lengths, waiting, size, view, copy } = this;
    let from = start;
    for (let at = 0; at < count; from += lengths[first + at++]) {
      const bucket = batch[at];
      const length = lengths[first + at];
      if (bucket < 0) continue;
      if (waiting[bucket] + length > size) this.flush(bucket);
      if (length > size) this.write(bucket, bytes.subarray(from, from + length));
      else {
        const filled = waiting[bucket];
        waiting[bucket] = filled + length;
        copy(input, from, view, bucket * (size + SPARE_BYTES) + filled, length);
      }
    }
    return from;
  }

  private flush(bucket: number): void {
    const start = bucket * (this.size + SPARE_BYTES);
    this.write(bucket, this.buffers.subarray(start, start + this.waiting[bucket]));
    this.waiting[bucket] = 0;
  }

  private write(bucket: number, bytes: Uint8Array): void {
    this.sink.write(bytes, this.origin + this.buckets.starts[bucket] + this.written[bucket]);
    this.written[bucket] += bytes.length;
  }
}
