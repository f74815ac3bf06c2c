import type { RecordKeys } from '../keys/RecordKeys';
import type { IntegerKeys } from '../sort/KeyParts';
import { bigOf, CHUNK, POWERS_OF_TEN } from '../values/exact/decimal';
import { DecimalColumn } from '../values/exact/DecimalColumn';
import type { TupleColumn } from '../values/exact/TupleColumn';
import { MOST_DIGITS, Value } from '../values/Value';
import { Dictionary } from '../values/words/Dictionary';

/** Below this, doubles hold integers and their differences exactly. */
const EXACT = 2 ** 52;
const MOST_PACKED_PARTS = 12;

/**
 * Maps keys to single integers in the same order. Returns nothing where they have no such range, or
 * where it is too wide for doubles; those keys are sorted part by part.
 */
export function toIntegers(keys: RecordKeys, maxRange: number): IntegerKeys | undefined {
  const { column, bounds, valueType } = keys;
  if (valueType instanceof Dictionary)
    return { integers: (column as DecimalColumn).low, min: 0, size: valueType.size, areRanks: true };
  const records = bounds ? joined(keys.keyed, bounds) : keys.keyed;
  // Only keys that need no scaling are whole seconds.
  const areWhole = column instanceof DecimalColumn && !column.exponents && !column.high;
  const integers =
    column instanceof DecimalColumn
      ? (scaled(column, records) ?? offsets(column, records, maxRange))
      : packed(column, records);
  if (!integers) return undefined;

  const units = valueType.shape === 'decimal' && areWhole ? valueType.coarseUnits : undefined;
  const unit = units?.find((candidate) => records.every((record) => integers[record] % candidate === 0));
  const counted = unit ? integers.map((integer) => integer / unit) : integers;
  return withRange(counted, bounds ?? records);
}

function joined(first: Uint32Array, second: Uint32Array): Uint32Array {
  const both = new Uint32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

function withRange(integers: Float64Array, records: Uint32Array): IntegerKeys | undefined {
  const ends = Float64Array.of(Infinity, -Infinity);
  widen(ends, integers, records);
  const [min, max] = ends;
  return Number.isFinite(max - min) ? { integers, min, size: max - min + 1 } : undefined;
}

function widen(ends: Float64Array, integers: Float64Array, records: Uint32Array): void {
  for (let at = 0; at < records.length; at++) {
    const integer = integers[records[at]];
    if (integer < ends[0]) ends[0] = integer;
    if (integer > ends[1]) ends[1] = integer;
  }
}

/** The power of ten that all keys are whole multiples of; at most 0. */
export function finestExponent({ exponents, sharedExponent }: DecimalColumn, records: Uint32Array): number {
  let finest = sharedExponent;
  if (!exponents) return finest;
  for (let at = 0; at < records.length; at++)
    if (exponents[records[at]] < finest) finest = exponents[records[at]];
  return finest;
}

/** In the column's own array where they fit it, which spares a file's sort a quarter of its memory. */
function scaled(column: DecimalColumn, records: Uint32Array): Float64Array | undefined {
  const { low, high, exponents, long } = column;
  if (!high && !exponents) return low;
  const finest = finestExponent(column, records);
  const integerOf = (record: number): number =>
    ((high ? high[record] * CHUNK : 0) + low[record]) *
    POWERS_OF_TEN[Math.min(22, column.exponentOf(record) - finest)];
  let largest = long.size > 0 ? EXACT : 0;
  for (let at = 0; at < records.length && largest < EXACT; at++)
    largest = Math.max(largest, Math.abs(integerOf(records[at])));
  if (largest >= EXACT) return undefined;
  if (!high && largest < CHUNK) {
    column.align(records, finest);
    return low;
  }
  const integers = new Float64Array(low.length);
  for (let at = 0; at < records.length; at++) integers[records[at]] = integerOf(records[at]);
  return integers;
}

/** Long keys that lie close together, as distances from the first. Gives up at the first far one. */
function offsets(column: DecimalColumn, records: Uint32Array, maxRange: number): Float64Array | undefined {
  const finest = finestExponent(column, records);
  const origin = column.get(records[0], new Value());
  const isFar = ({ low, exponent }: Value): boolean => low === Infinity || exponent - finest > MOST_DIGITS;
  if (isFar(origin)) return undefined;
  const bigOrigin = bigOf(origin, finest);
  const value = new Value();
  const integers = new Float64Array(column.capacity);
  for (const record of records) {
    if (isFar(column.get(record, value))) return undefined;
    const sharesHigh =
      value.high === origin.high &&
      value.digits === origin.digits &&
      value.negative === origin.negative &&
      value.exponent === origin.exponent;
    integers[record] = sharesHigh
      ? (column.low[record] - column.low[records[0]]) * POWERS_OF_TEN[Math.min(22, value.exponent - finest)]
      : Number(bigOf(value, finest) - bigOrigin);
    if (Math.abs(integers[record]) >= maxRange) return undefined;
  }
  return integers;
}

/** A tuple as a number in mixed bases, each part's base being its own range. */
function packed(column: TupleColumn, records: Uint32Array): Float64Array | undefined {
  const depth = records.reduce((most, record) => Math.max(most, column.depth(record)), 0);
  if (depth > MOST_PACKED_PARTS) return undefined;
  const integers = new Float64Array(column.capacity);
  let product = 1;
  for (let level = 0; level < depth; level++) {
    let min = Infinity;
    let max = -Infinity;
    for (const record of records) {
      if (level >= column.depth(record)) continue;
      min = Math.min(min, column.part(record, level));
      max = Math.max(max, column.part(record, level));
    }
    const base = max - min + 1;
    product *= base;
    if (product >= EXACT) return undefined;
    for (const record of records) {
      integers[record] =
        integers[record] * base + (level < column.depth(record) ? column.part(record, level) - min : 0);
    }
  }
  return integers;
}
