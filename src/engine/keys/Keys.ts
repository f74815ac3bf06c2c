import type { TypeName } from '../options/Options';
import type { Locator } from './Locator';
import type { Reading } from './Value';
import type { KeyColumn } from './valueTypes';

/** One key of every record, read and ready to sort. */
export interface Keys {
  type: TypeName;
  column: KeyColumn;
  /** 0 for each record without this key. */
  marks: Int32Array;
  /** The records that have it, in input order. */
  keyed: Uint32Array;
  /** Where the column holds `min` and `max`, if both were declared. */
  bounds?: Uint32Array;
  descending: boolean;
  reading: Reading;
  locator: Locator;
  notes: string[];
}

export function keyedRecords(marks: Int32Array): Uint32Array {
  const keyed = new Uint32Array(marks.length);
  return keyed.subarray(0, listKeyed(marks, keyed));
}

function listKeyed(marks: Int32Array, keyed: Uint32Array): number {
  let count = 0;
  for (let record = 0; record < marks.length; record++) if (marks[record] !== 0) keyed[count++] = record;
  return count;
}
