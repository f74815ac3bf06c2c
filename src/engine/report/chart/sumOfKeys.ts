import { bigOf, CHUNK } from '../../values/exact/decimal';
import type { DecimalColumn } from '../../values/exact/DecimalColumn';
import { MOST_DIGITS, Value } from '../../values/Value';

/** `count` × 10^`exponent`. */
export interface Exact {
  count: bigint;
  exponent: number;
}

/** A chunk can still be added to a smaller sum without rounding. */
const MOST_EXACT = Number.MAX_SAFE_INTEGER - CHUNK;

/** Adds chunks of up to 15 digits in a double, and moves to BigInt only what would overflow it. */
class Adder {
  private small = 0;
  private large = 0n;

  add(chunk: number): void {
    this.small += chunk;
    if (Math.abs(this.small) < MOST_EXACT) return;
    this.large += BigInt(this.small);
    this.small = 0;
  }

  total(): bigint {
    return this.large + BigInt(this.small);
  }
}

/** The exact sum of finite keys, in one pass. Nothing if their powers of ten lie over 10,000 apart. */
export function sumOfKeys(column: DecimalColumn, records: Uint32Array): Exact | undefined {
  const terms = column.integers
    ? [{ count: sumOfChunks(column.low, records), exponent: column.sharedExponent }]
    : termsByExponent(column, records);
  const exponent = terms.reduce((least, term) => Math.min(least, term.exponent), Infinity);
  if (terms.some((term) => term.exponent - exponent > MOST_DIGITS)) return undefined;
  const count = terms.reduce((sum, term) => sum + term.count * 10n ** BigInt(term.exponent - exponent), 0n);
  return { count, exponent };
}

function sumOfChunks(chunks: Float64Array, records: Uint32Array): bigint {
  const adder = new Adder();
  for (let at = 0; at < records.length; at++) adder.add(chunks[records[at]]);
  return adder.total();
}

function termsByExponent(column: DecimalColumn, records: Uint32Array): Exact[] {
  const { low, high, long } = column;
  const sums = new Map<number, { low: Adder; high: Adder; long: bigint }>();
  const value = new Value();
  for (let at = 0; at < records.length; at++) {
    const record = records[at];
    const exponent = column.exponentOf(record);
    let sum = sums.get(exponent);
    if (!sum) sums.set(exponent, (sum = { low: new Adder(), high: new Adder(), long: 0n }));
    if (long.size > 0 && long.has(record)) sum.long += bigOf(column.get(record, value), exponent);
    else {
      sum.low.add(low[record]);
      if (high) sum.high.add(high[record]);
    }
  }
  return Array.from(sums, ([exponent, sum]) => ({
    count: sum.long + sum.high.total() * BigInt(CHUNK) + sum.low.total(),
    exponent,
  }));
}
