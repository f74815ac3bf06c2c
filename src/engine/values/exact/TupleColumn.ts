import type { KeyParts } from '../../sort/KeyParts';
import type { Value } from '../Value';

/** The tuple key of each record. All parts share one array, so a long key takes only its own room. */
export class TupleColumn implements KeyParts {
  private pool = new Float64Array(64);
  private used = 0;
  private readonly offsets: Uint32Array;
  private readonly depths: Uint32Array;

  constructor(readonly capacity: number) {
    this.offsets = new Uint32Array(capacity);
    this.depths = new Uint32Array(capacity);
  }

  set(record: number, { parts }: Value): void {
    if (this.used + parts.length > this.pool.length) {
      const larger = new Float64Array(2 * (this.used + parts.length));
      larger.set(this.pool);
      this.pool = larger;
    }
    this.offsets[record] = this.used;
    this.depths[record] = parts.length;
    for (const part of parts) this.pool[this.used++] = part;
  }

  get(record: number, value: Value): Value {
    const offset = this.offsets[record];
    value.parts = Array.from(this.pool.subarray(offset, offset + this.depths[record]));
    return value;
  }

  forSorting(): KeyParts {
    return this;
  }

  depth(record: number): number {
    return this.depths[record];
  }

  part(record: number, level: number): number {
    return this.pool[this.offsets[record] + level];
  }
}
