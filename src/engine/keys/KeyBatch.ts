/** The keys of some records as plain data, so that other threads can read them. */

import type { TypeName } from '../options/Options';
import type { ShareOut } from '../sort/ByteRanking';
import { DecimalColumn } from '../values/exact/DecimalColumn';
import type { TupleColumn } from '../values/exact/TupleColumn';
import { type Reading, Value } from '../values/Value';
import type { KeyColumn } from '../values/valueTypes';
import type { PackedDictionary } from '../values/words/Dictionary';
import type { KeyTexts } from './KeyTexts';

export interface BatchRequest {
  type: TypeName | 'auto';
  reading: Reading;
}

type PackedDecimals = Pick<DecimalColumn, 'low' | 'high' | 'exponents' | 'long'>;

/** The parts of all keys in a row, and how many each has. */
interface PackedTuples {
  parts: Float64Array;
  depths: Uint32Array;
}

export interface KeyBatch {
  forms: Int32Array;
  eras: Uint8Array;
  column: PackedDecimals | PackedTuples;
  /** For keys of text, whose values are then numbers in this dictionary. */
  words?: PackedDictionary;
}

/** Memory in bytes: in all, and the part of that which is on the JavaScript heap. */
export interface Footprint {
  bytes: number;
  heap: number;
}

/** Takes a batch, with `more` of them to come. Returns what the key takes so far, beyond a plain number's room. */
export type TakeBatch = (batch: KeyBatch, firstRecord: number, more: number) => Footprint;

export interface BatchedTexts extends KeyTexts {
  /** Reads all records, and hands over the batches in their order. */
  readBatches(request: BatchRequest, take: TakeBatch): void;
  /** Set where other threads can help to rank texts. */
  readonly shareOut?: ShareOut;
}

export function isBatched(texts: KeyTexts): texts is BatchedTexts {
  return 'readBatches' in texts;
}

/** An entry of a map and the head of a string. */
const LONG_KEY_BYTES = 100;
/** A tuple's part in a pool that doubles, and the integer that the parts may be packed into. */
const [PART_BYTES, PACKED_BYTES] = [16, 8];

export function packColumn(column: KeyColumn, count: number): KeyBatch['column'] {
  if (column instanceof DecimalColumn) {
    const { low, high, exponents, long } = column;
    return {
      low: low.subarray(0, count),
      high: high?.subarray(0, count),
      exponents: exponents?.subarray(0, count),
      long,
    };
  }
  const depths = new Uint32Array(count).map((_, record) => column.depth(record));
  const parts = new Float64Array(depths.reduce((sum, depth) => sum + depth, 0));
  for (let record = 0, at = 0; record < count; record++)
    for (let level = 0; level < depths[record]; level++) parts[at++] = column.part(record, level);
  return { parts, depths };
}

/** Writes a batch's values from record `first` on, where the column is still empty. Returns the memory that this adds. */
export function unpackColumn(packed: KeyBatch['column'], column: KeyColumn, first: number): Footprint {
  return 'low' in packed
    ? unpackDecimals(packed, column as DecimalColumn, first)
    : unpackTuples(packed, column as TupleColumn, first);
}

function unpackDecimals(
  { low, high, exponents, long }: PackedDecimals,
  column: DecimalColumn,
  first: number,
): Footprint {
  column.low.set(low, first);
  if (high) (column.high ??= new Float64Array(column.capacity)).set(high, first);
  if (exponents) (column.exponents ??= new Int32Array(column.capacity)).set(exponents, first);
  let heap = 0;
  for (const [record, digits] of long) {
    column.long.set(first + record, digits);
    heap += LONG_KEY_BYTES + digits.length;
  }
  return { bytes: heap + low.length * ((high ? 8 + PACKED_BYTES : 0) + (exponents ? 4 : 0)), heap };
}

function unpackTuples({ parts, depths }: PackedTuples, column: TupleColumn, first: number): Footprint {
  const value = new Value();
  for (let record = 0, at = 0; record < depths.length; record++) {
    value.parts.length = depths[record];
    for (let level = 0; level < depths[record]; level++) value.parts[level] = parts[at++];
    column.set(first + record, value);
  }
  return { bytes: PART_BYTES * parts.length + PACKED_BYTES * depths.length, heap: 0 };
}

/** Puts each word's number in the whole dictionary in place of the one in its batch. */
export function replaceWordNumbers({ forms, column }: KeyBatch, numbers: Uint32Array): void {
  const { low } = column as PackedDecimals;
  for (let record = 0; record < forms.length; record++)
    if (forms[record] !== 0) low[record] = numbers[low[record] | 0];
}
