import { closeSync, fstatSync, ftruncateSync, openSync, readSync, writeSync } from 'node:fs';
import type { ByteSink, ByteSource } from '../bytes';
import { changedMeanwhile, type Disk, failureOf } from '../Disk';
import { Refused } from '../Refused';

/** The files of one job, open for the worker. */
export class OpenFiles implements Pick<Disk, 'source' | 'sink' | 'close'> {
  private readonly descriptors: number[] = [];

  source(name: string, path: string): ByteSource {
    const guarded = guard(name, 'read');
    const descriptor = guarded(() => this.open(path, 'r'));
    return {
      name,
      size: fstatSync(descriptor).size,
      read: (into, at) => guarded(() => fill(descriptor, name, into, at)),
    };
  }

  /** The file exists already, so that a worker which is being ended cannot bring it back. */
  sink(name: string, path: string): ByteSink {
    const guarded = guard(name, 'written');
    const descriptor = guarded(() => this.open(path, 'r+'));
    return {
      read: (into, at) => guarded(() => fill(descriptor, name, into, at)),
      write: (bytes, at) =>
        guarded(() => {
          for (let done = 0; done < bytes.length;)
            done += writeSync(descriptor, bytes, done, bytes.length - done, at + done);
        }),
      truncate: (size) => guarded(() => ftruncateSync(descriptor, size)),
    };
  }

  close(): void {
    for (const descriptor of this.descriptors.splice(0)) closeSync(descriptor);
  }

  private open(path: string, flags: string): number {
    const descriptor = openSync(path, flags);
    this.descriptors.push(descriptor);
    return descriptor;
  }
}

function guard(name: string, verb: 'read' | 'written') {
  return <Answer>(work: () => Answer): Answer => {
    try {
      return work();
    } catch (error) {
      throw error instanceof Refused ? error : new Refused(failureOf(name, verb, error));
    }
  };
}

function fill(descriptor: number, name: string, into: Uint8Array, position: number): void {
  for (let done = 0; done < into.length;) {
    const count = readSync(descriptor, into, done, into.length - done, position + done);
    if (count === 0) throw new Refused(changedMeanwhile(name));
    done += count;
  }
}
