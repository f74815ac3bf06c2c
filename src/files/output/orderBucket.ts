import type { Copy } from '../../engine/text/copyBytes';
import type { ByteSink } from '../bytes';
import type { FileText } from '../text/FileText';
import { type Contents, spansOf } from './BucketContents';
import { copierFor } from './distribute';
import type { Scratch } from './Scratch';

export interface OrderTask extends Contents {
  kind: 'order';
  /** Where the bucket is in the output. */
  position: number;
  size: number;
}

/** Touching this many segments in one loop lets the processor wait for all of them at once. */
const BATCH = 256;
/** Written so that the touches are not optimised away. */
const touched = new Int32Array(BATCH);

/** Reads a bucket back, and writes its segments again in their order. */
export function orderBucket(task: OrderTask, file: FileText, sink: ByteSink, scratch: Scratch): void {
  const { position, size, entries } = task;
  const [input, output] = [scratch.take('input', size), scratch.take('output', size)];
  const spans = new Int32Array(scratch.take('spans', 8 * entries.length));
  spansOf(task, spans);
  sink.read(new Uint8Array(input, 0, size), position);
  const [bytes, source, target] = [new Uint8Array(input), new DataView(input), new DataView(output)];
  for (let from = 0, written = 0; from < entries.length; from += BATCH) {
    const to = Math.min(entries.length, from + BATCH);
    touchSpans(bytes, spans, from, to);
    written = copySpans(source, spans, from, to, target, written, copierFor(file));
  }
  sink.write(new Uint8Array(output, 0, size), position);
}

function touchSpans(input: Uint8Array, spans: Int32Array, from: number, to: number): void {
  for (let at = from; at < to; at++)
    touched[at - from] = input[spans[2 * at]] | input[spans[2 * at] + spans[2 * at + 1]];
}

/** Returns where the copies end. */
function copySpans(
  input: DataView,
  spans: Int32Array,
  from: number,
  to: number,
  output: DataView,
  start: number,
  copy: Copy,
): number {
  let written = start;
  for (let at = from; at < to; written += spans[2 * at++ + 1])
    copy(input, spans[2 * at], output, written, spans[2 * at + 1]);
  return written;
}
