import { EMPTY } from '../../engine/text/Lines';
import type { LineOrder } from '../../engine/rewrite/lineOrder';
import type { ByteSink, ByteSource } from '../bytes';
import type { FileWork } from '../FileWork';
import { BucketContents } from './BucketContents';
import { type Buckets, bucketsFor } from './Buckets';
import { distribute, type DistributeTask, NO_BUCKET, segmentsWithin } from './distribute';
import { orderBucket, type OrderTask } from './orderBucket';
import { Scratch } from './Scratch';

/**
 * Writes the segments that start at `start` of the file in their new order, at `origin` of the sink. Returns their size, and uses `order` up.
 *
 * Fetching each from the input would be a read from anywhere in the file. So they are first distributed to buckets,
 * the parts of the output that they belong in. Then each bucket is read back, put in order in memory and written again.
 * No two tasks of a step write to the same bytes, so any thread can do any of them.
 */
export function placeBytes(
  { file, sink, limits, team, advance }: FileWork,
  start: number,
  lengths: Uint32Array,
  order: LineOrder,
  origin: number,
): number {
  const { targets } = order;
  const buckets = bucketsFor(lengths, order, limits.bucket);
  const { starts, firstPlaces } = buckets;
  const count = starts.length - 1;
  const contents = new BucketContents(order.sources, firstPlaces);
  const scratch = new Scratch();
  const taskSizes: number[] = [];

  function* distributeTasks(): Iterator<DistributeTask> {
    // With many buckets a task takes more of the input, so that its writes do not get small.
    const most = Math.max(8 * limits.bucket, (count * limits.page) / 4);
    const next = Float64Array.from(starts, (position) => origin + position);
    for (let first = 0, from = start; first < targets.length;) {
      const { end, size } = segmentsWithin(lengths, first, targets.length, most);
      const task: DistributeTask = {
        kind: 'distribute',
        from,
        lengths: lengths.slice(first, end),
        buckets: new Uint16Array(end - first),
        sizes: new Uint32Array(count),
        positions: next.slice(),
      };
      assignBuckets(task, targets.subarray(first, end), buckets, contents);
      task.sizes.forEach((added, bucket) => (next[bucket] += added));
      taskSizes.push(size);
      yield task;
      first = end;
      from += size;
    }
  }
  team.run(
    distributeTasks(),
    (task) => distribute(task, file, sink, scratch, limits),
    (_, index) => advance(taskSizes[index]),
  );

  const sizeOf = (bucket: number): number => starts[bucket + 1] - starts[bucket];
  function* orderTasks(): Iterator<OrderTask> {
    for (let bucket = 0; bucket < count; bucket++)
      yield {
        kind: 'order',
        position: origin + starts[bucket],
        size: sizeOf(bucket),
        ...contents.of(bucket),
      };
  }
  team.run(
    orderTasks(),
    (task) => orderBucket(task, file, sink, scratch),
    (_, bucket) => advance(sizeOf(bucket)),
  );
  return starts[count];
}

function assignBuckets(
  { lengths, buckets, sizes }: DistributeTask,
  targets: Uint32Array,
  { ofGroup, shift }: Buckets,
  contents: BucketContents,
): void {
  // Apart from the next loop, these reads do not wait for one another.
  for (let at = 0; at < targets.length; at++)
    buckets[at] = targets[at] === EMPTY ? NO_BUCKET : ofGroup[targets[at] >>> shift];
  for (let at = 0; at < targets.length; at++) {
    const bucket = buckets[at];
    if (bucket === NO_BUCKET) continue;
    sizes[bucket] += lengths[at];
    contents.add(bucket, targets[at], lengths[at]);
  }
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
