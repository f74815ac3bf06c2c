import type { TypeName } from '../options/Options';
import type { Doubt } from '../Result';
import type { Reading } from '../values/Value';
import type { ValueType } from '../values/ValueType';
import type { KeyColumn } from '../values/valueTypes';
import type { KeyTexts } from './KeyTexts';
import type { Tally } from './Tally';

/** One key of every record, read and ready to sort. */
export interface RecordKeys {
  /** What a message calls it. */
  name: string | undefined;
  type: TypeName;
  valueType: ValueType;
  column: KeyColumn;
  /** 0 for each record without this key. */
  forms: Int32Array;
  tally: Tally;
  /** Where texts that differ may have the same key, a number for each record's text. */
  identities?: Float64Array;
  /** For `unique: "records"`, a number for the whole text of each record; -1 for a blank line. */
  recordTexts?: Float64Array;
  /** The records that have it, in input order. */
  keyed: Uint32Array;
  /** Where the column holds `min` and `max`, if both were declared. */
  bounds?: Uint32Array;
  descending: boolean;
  reading: Reading;
  texts: KeyTexts;
  notes: string[];
  doubts: Doubt[];
}

export function keyedRecords(forms: Int32Array): Uint32Array {
  const keyed = new Uint32Array(forms.length);
  return keyed.subarray(0, listKeyed(forms, keyed));
}

function listKeyed(forms: Int32Array, keyed: Uint32Array): number {
  let count = 0;
  for (let record = 0; record < forms.length; record++) if (forms[record] !== 0) keyed[count++] = record;
  return count;
}
