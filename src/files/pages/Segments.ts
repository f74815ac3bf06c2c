import { lineRecords, type Records } from '../../engine/tree/Records';

/** Those of one chunk, as data that can be sent to another thread. */
export interface PackedSegments {
  lengths: Uint32Array;
  ofRecord?: Uint32Array;
}

/** A file's records and the gaps between them, in their order, by their lengths in bytes alone. */
export class Segments {
  count = 0;
  /** Made as long as it may get. Memory that is never written to costs nothing. */
  readonly lengths: Uint32Array;
  private recordCount = 0;
  /** The segment of each record, once there has been a gap. */
  private ofRecord: Uint32Array | undefined;

  constructor(capacity: number) {
    this.lengths = new Uint32Array(capacity);
  }

  /** Takes the first `lineCount` lines of a page. */
  add({ first, last }: Records, starts: Uint32Array, lineCount: number): void {
    let line = 0;
    for (let record = 0; record < first.length; record++) {
      if (first[record] > line) this.addGap(starts[first[record]] - starts[line]);
      line = last[record] + 1;
      if (this.ofRecord) this.ofRecord[this.recordCount] = this.count;
      this.recordCount++;
      this.lengths[this.count++] = starts[line] - starts[first[record]];
    }
    if (line < lineCount) this.addGap(starts[lineCount] - starts[line]);
  }

  packed(): PackedSegments {
    return {
      lengths: this.lengths.subarray(0, this.count),
      ofRecord: this.ofRecord?.subarray(0, this.recordCount),
    };
  }

  append({ lengths, ofRecord }: PackedSegments): void {
    const { count, recordCount } = this;
    const added = (ofRecord ?? lengths).length;
    const own = ofRecord ? this.withGaps() : this.ofRecord;
    for (let at = 0; own && at < added; at++) own[recordCount + at] = count + (ofRecord ? ofRecord[at] : at);
    this.lengths.set(lengths, count);
    this.count += lengths.length;
    this.recordCount += added;
  }

  /** The records, with each segment standing for a line. `keyed` serves where it lists them all. */
  records(keyed: Uint32Array): Records {
    const { ofRecord, recordCount } = this;
    const first =
      ofRecord?.subarray(0, recordCount) ??
      (keyed.length === recordCount ? keyed : lineRecords(0, recordCount).first);
    return { first, last: first, areRows: false };
  }

  private addGap(length: number): void {
    this.withGaps();
    this.lengths[this.count++] = length;
  }

  private withGaps(): Uint32Array {
    if (!this.ofRecord) {
      this.ofRecord = new Uint32Array(this.lengths.length);
      for (let record = 0; record < this.recordCount; record++) this.ofRecord[record] = record;
    }
    return this.ofRecord;
  }
}
