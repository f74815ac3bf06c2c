import type { KeyParts } from '../../sort/KeyParts';
import type { Value } from '../Value';
import { CHUNK_DIGITS, isZero, POWERS_OF_TEN } from './decimal';

/** Above any power of ten that a key within the limits can have, in either direction. */
const MAGNITUDE_BIAS = 1 << 21;

/**
 * The exact decimal key of each record, in typed arrays. A column of plain integers has one array.
 *
 * As `KeyParts`, a key is its signed power of ten and then its digits, 15 at a time from the left.
 * Each chunk is doubled, plus one if more follow, which keeps one key from being a prefix of another.
 */
export class DecimalColumn implements KeyParts {
  /** `low` and `high` carry the key's sign. */
  readonly low: Float64Array;
  high: Float64Array | undefined;
  exponents: Int32Array | undefined;
  /** That of all keys, where there are no `exponents`. */
  sharedExponent = 0;
  /** The digits of the keys that `high` and `low` cannot hold. Their `high` is ±1. */
  readonly long = new Map<number, string>();

  constructor(readonly capacity: number) {
    this.low = new Float64Array(capacity);
  }

  /** `low`, as long as it says all of every key. */
  get integers(): Float64Array | undefined {
    return this.high || this.exponents ? undefined : this.low;
  }

  set(record: number, value: Value): void {
    if (this.high !== undefined || value.high !== 0 || value.digits.length > 0)
      return this.setWide(record, value);
    this.low[record] = value.negative ? 0 - value.low : value.low;
    this.setExponent(record, value.exponent);
  }

  private setExponent(record: number, exponent: number): void {
    if (this.exponents !== undefined) this.exponents[record] = exponent;
    else if (exponent !== 0) (this.exponents = new Int32Array(this.capacity))[record] = exponent;
  }

  private setWide(record: number, value: Value): void {
    const sign = value.negative && !isZero(value) ? -1 : 1;
    const high = value.digits === '' ? value.high : 1;
    this.low[record] = sign * value.low;
    (this.high ??= new Float64Array(this.capacity))[record] = sign * high;
    this.setExponent(record, value.exponent);
    if (value.digits !== '') this.long.set(record, value.digits);
    else if (this.long.size > 0) this.long.delete(record);
  }

  get(record: number, value: Value): Value {
    value.negative = this.signOf(record) < 0;
    value.low = Math.abs(this.low[record]);
    value.digits = this.longDigits(record) ?? '';
    value.high = value.digits ? 0 : this.highOf(record);
    value.exponent = this.exponentOf(record);
    for (; this.sharedExponent < 0 && value.exponent < 0 && value.low % 10 === 0; value.exponent++)
      value.low /= 10;
    return value;
  }

  /** The keys in the form that is quickest to sort. Whole numbers of up to 30 digits need no aligning. */
  forSorting(): KeyParts {
    const { low, high } = this;
    if (this.exponents || this.long.size > 0 || low.includes(Infinity) || low.includes(-Infinity))
      return this;
    if (!high) return { part: (record) => low[record], depth: () => 1, flat: [low] };
    return {
      part: (record, level) => (level === 0 ? high[record] : low[record]),
      depth: () => 2,
      flat: [high, low],
    };
  }

  exponentOf(record: number): number {
    return this.exponents ? this.exponents[record] : this.sharedExponent;
  }

  /** Gives the records one exponent, no larger than any of theirs, so that `low` orders them. They must all fit. */
  align(records: Uint32Array, exponent: number): void {
    const { low } = this;
    for (let at = 0; at < records.length; at++)
      low[records[at]] *= POWERS_OF_TEN[Math.min(22, this.exponentOf(records[at]) - exponent)];
    this.exponents = undefined;
    this.sharedExponent = exponent;
  }

  depth(record: number): number {
    const digits = this.longDigits(record);
    if (digits) return 1 + Math.ceil(digits.length / CHUNK_DIGITS);
    if (this.signOf(record) === 0 || !Number.isFinite(this.low[record])) return 1;
    return this.secondChunk(record) === 0 ? 2 : 3;
  }

  part(record: number, level: number): number {
    const sign = this.signOf(record);
    const digits = this.longDigits(record);
    const low = Math.abs(this.low[record]);
    const high = this.highOf(record);
    if (level === 0) {
      if (low === Infinity) return sign * 2 * MAGNITUDE_BIAS;
      const length = digits?.length ?? (high === 0 ? digitCount(low) : CHUNK_DIGITS + digitCount(high));
      return sign * (MAGNITUDE_BIAS + length + this.exponentOf(record));
    }
    if (digits) {
      const end = level * CHUNK_DIGITS;
      const chunk = Number(digits.slice(end - CHUNK_DIGITS, end).padEnd(CHUNK_DIGITS, '0'));
      return sign * (2 * chunk + (end < digits.length ? 1 : 0));
    }
    if (high === 0) return sign * 2 * low * POWERS_OF_TEN[CHUNK_DIGITS - digitCount(low)];
    if (level === 2) return sign * 2 * this.secondChunk(record);
    const shift = digitCount(high);
    const carried = Math.floor(low / POWERS_OF_TEN[shift]);
    const chunk = high * POWERS_OF_TEN[CHUNK_DIGITS - shift] + carried;
    return sign * (2 * chunk + (carried * POWERS_OF_TEN[shift] === low ? 0 : 1));
  }

  private secondChunk(record: number): number {
    const high = this.highOf(record);
    if (high === 0) return 0;
    const low = Math.abs(this.low[record]);
    const shift = digitCount(high);
    const rest = low - Math.floor(low / POWERS_OF_TEN[shift]) * POWERS_OF_TEN[shift];
    return rest * POWERS_OF_TEN[CHUNK_DIGITS - shift];
  }

  private signOf(record: number): number {
    return Math.sign(this.high ? this.high[record] + this.low[record] : this.low[record]);
  }

  private highOf(record: number): number {
    return this.high ? Math.abs(this.high[record]) : 0;
  }

  private longDigits(record: number): string | undefined {
    return this.long.size > 0 ? this.long.get(record) : undefined;
  }
}

function digitCount(integer: number): number {
  let count = integer < 1e8 ? 1 : 9;
  while (integer >= POWERS_OF_TEN[count]) count++;
  return count;
}
