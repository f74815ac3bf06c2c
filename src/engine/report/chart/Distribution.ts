import { firstWhere } from '../../text/firstWhere';
import type { DecimalColumn } from '../../values/exact/DecimalColumn';
import { Value } from '../../values/Value';
import type { ValueType } from '../../values/ValueType';
import type { KeyColumn } from '../../values/valueTypes';
import { type Exact, sumOfKeys } from './sumOfKeys';

/** Keys by rank, smallest first. The histogram is read off these by search, not by another pass. */
export class Distribution {
  readonly count: number;

  constructor(
    readonly type: ValueType,
    private readonly column: KeyColumn,
    /** The record of each rank. */
    private readonly order: Uint32Array,
    /** 1 at each rank whose key differs from the one before. */
    private readonly breaks: Uint8Array,
    /** The same records in input order, in which the column is quicker to read. */
    private readonly keyed: Uint32Array,
    private readonly textOf: (record: number) => string,
  ) {
    this.count = breaks.length;
  }

  value(rank: number): Value {
    return this.column.get(this.order[rank], new Value());
  }

  label(rank: number): string {
    return this.type.format(this.value(rank));
  }

  sample(rank: number): string {
    return this.textOf(this.order[rank]);
  }

  distinct(): number {
    return sumOf(this.breaks);
  }

  /** For a type of decimals. */
  sum(): Exact | undefined {
    return sumOfKeys(this.column as DecimalColumn, this.keyed);
  }

  /** The first rank after `rank` that has another key. */
  nextKey(rank: number): number {
    // A call of `indexOf` for each of ten million different keys took a fifth of a second.
    if (this.breaks[rank + 1] === 1) return rank + 1;
    const next = this.breaks.indexOf(1, rank + 1);
    return next < 0 ? this.count : next;
  }

  /** The first rank from `from` on whose value passes a test that all larger ones pass too. */
  search(from: number, test: (value: Value) => boolean): number {
    return firstWhere(from, this.count, (rank) => test(this.value(rank)));
  }
}

function sumOf(numbers: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < numbers.length; at++) sum += numbers[at];
  return sum;
}
