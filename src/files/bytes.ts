/** Bytes that can be read from anywhere: a file on disk, or one in memory. */
export interface ByteSource {
  name: string;
  size: number;
  /** Fills `into` completely. */
  read(into: Uint8Array, position: number): void;
}

/** Where the result is built. It is written out of order, and read back. */
export interface ByteSink extends Pick<ByteSource, 'read'> {
  write(bytes: Uint8Array, position: number): void;
  truncate(size: number): void;
}

export function bytesOf(source: Pick<ByteSource, 'read'>, from: number, to: number): Uint8Array {
  const bytes = new Uint8Array(to - from);
  source.read(bytes, from);
  return bytes;
}

export function memorySource(name: string, bytes: Uint8Array): ByteSource {
  return {
    name,
    size: bytes.length,
    read: (into, position) => into.set(bytes.subarray(position, position + into.length)),
  };
}

export class MemorySink implements ByteSink {
  bytes = new Uint8Array(0);

  read(into: Uint8Array, position: number): void {
    into.set(this.bytes.subarray(position, position + into.length));
  }

  write(bytes: Uint8Array, position: number): void {
    this.bytes.set(bytes, position);
  }

  truncate(size: number): void {
    this.bytes = size > this.bytes.length ? new Uint8Array(size) : this.bytes.subarray(0, size);
  }
}
