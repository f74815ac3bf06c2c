import { asciiBytes, asciiText } from '../text/asciiBytes';
import type { Lines } from '../text/Lines';
import { spread } from '../text/spread';
import { copyUtf8 } from '../text/copyBytes';

/** Below this many lines, making a string of each costs less than encoding the text. */
const FEW_LINES = 256;
/**
 * Lines are fetched this many at a time. Their places are far apart, and touching a batch of them in
 * one loop lets the processor wait for all at once: on 1,000,000 lines that halves the copy's time.
 */
const BATCH = 256;
const batchStarts = new Int32Array(BATCH);
const batchEnds = new Int32Array(BATCH);
/** Written so that the touches are not optimised away. */
const touched = new Int32Array(BATCH);

/** Runs of lines that stay together are sliced where they are this long on average; that spares encoding the text. */
const LONG_RUN = 3;

/** The given lines of a text, in the given order. */
export function joinLines(lines: Lines, sources: Uint32Array): string {
  const bytes = sources.length < FEW_LINES || hasLongRuns(sources) ? undefined : asciiBytes(lines.text);
  if (!bytes) return joinStrings(lines, sources);
  new TextEncoder().encodeInto(lines.eol, bytes.subarray(lines.text.length));
  const input = new DataView(bytes.buffer);
  const output = new DataView(bytes.buffer, bytes.length / 2);
  let length = 0;
  for (let from = 0; from < sources.length; from += BATCH) {
    const count = loadBatch(lines.starts, sources, from);
    touchBatch(bytes, count);
    length = copyBatch(input, output, count, length);
  }
  return asciiText(new Uint8Array(output.buffer, output.byteOffset, length - lines.eol.length));
}

function hasLongRuns(sources: Uint32Array): boolean {
  const sample = spread(1, sources.length, 101);
  return LONG_RUN * sample.filter((at) => sources[at] !== sources[at - 1] + 1).length < sample.length;
}

function loadBatch(starts: Uint32Array, sources: Uint32Array, from: number): number {
  const count = Math.min(BATCH, sources.length - from);
  for (let at = 0; at < count; at++) {
    const line = sources[from + at];
    batchStarts[at] = starts[line];
    batchEnds[at] = starts[line + 1];
  }
  return count;
}

function touchBatch(bytes: Uint8Array, count: number): void {
  for (let at = 0; at < count; at++) touched[at] = bytes[batchStarts[at]] | bytes[batchEnds[at]];
}

function copyBatch(input: DataView, output: DataView, count: number, written: number): number {
  const starts = batchStarts;
  const ends = batchEnds;
  let length = written | 0;
  for (let at = 0; at < count; at++) {
    const start = starts[at];
    const size = (ends[at] - start) | 0;
    copyUtf8(input, start, output, length, size);
    length = (length + size) | 0;
  }
  return length;
}

/** Joined batch by batch, each run's string dies young, which spares the garbage collector. */
function joinStrings({ text, starts, eol }: Lines, sources: Uint32Array): string {
  const batches: string[] = [];
  for (let from = 0; from < sources.length;) {
    let count = 0;
    for (; count < BATCH && from < sources.length; count++) {
      batchStarts[count] = starts[sources[from++]];
      while (from < sources.length && sources[from] === sources[from - 1] + 1) from++;
      batchEnds[count] = starts[sources[from - 1] + 1];
    }
    batches.push(sliceBatch(text, count, eol));
  }
  return batches.join(eol);
}

function sliceBatch(text: string, count: number, eol: string): string {
  for (let at = 0; at < count; at++) touched[at] = text.charCodeAt(batchStarts[at]);
  const batch = new Array<string>(count);
  for (let at = 0; at < count; at++) batch[at] = text.slice(batchStarts[at], batchEnds[at] - eol.length);
  return batch.join(eol);
}
