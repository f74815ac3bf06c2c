import { SPARE_BYTES } from '../../engine/text/asciiBytes';

/** A thread's buffers for placing bytes. They are kept from task to task, since fresh memory is slow to touch. */
export class Scratch {
  private readonly buffers = {
    input: new ArrayBuffer(0),
    output: new ArrayBuffer(0),
    spans: new ArrayBuffer(0),
  };

  /** At least `size` bytes, and spare ones. */
  take(name: keyof Scratch['buffers'], size: number): ArrayBuffer {
    if (this.buffers[name].byteLength < size + SPARE_BYTES)
      this.buffers[name] = new ArrayBuffer(8 * Math.ceil((1.25 * size + SPARE_BYTES) / 8));
    return this.buffers[name];
  }
}
