import { firstWhere } from '../../engine/text/firstWhere';
import type { ByteSource } from '../bytes';

export interface ByteRange {
  source: Pick<ByteSource, 'read'>;
  from: number;
  to: number;
}

/** Ranges of sources, read as one. */
export function joinSources(name: string, ranges: ByteRange[]): ByteSource {
  const starts = [0];
  for (const { from, to } of ranges) starts.push(starts[starts.length - 1] + to - from);
  return {
    name,
    size: starts[ranges.length],
    read(into, position): void {
      let index = firstWhere(0, ranges.length, (at) => starts[at + 1] > position);
      for (let done = 0; done < into.length; index++) {
        const length = Math.min(into.length - done, starts[index + 1] - position - done);
        const { source, from } = ranges[index];
        source.read(into.subarray(done, done + length), from + position + done - starts[index]);
        done += length;
      }
    },
  };
}
