import type { RecordKeys } from '../keys/RecordKeys';
import type { OrderedBlock } from '../order/OrderedBlock';
import { finestExponent } from '../order/toIntegers';
import { compareKeys } from '../sort/KeyParts';
import { bigOf, digitsOf, formatDecimal, setBig } from '../values/exact/decimal';
import { DecimalColumn } from '../values/exact/DecimalColumn';
import { MOST_DIGITS, Value } from '../values/Value';
import { grouped } from '../wording';

/** How many counters one pass over a block's key would need; nothing if it has no single integer range. */
export function rangeOf({ keys, ranked }: OrderedBlock, index: number): string | undefined {
  const size = ranked.sizes[index];
  if (size !== undefined) return grouped(size);
  const { column, bounds, keyed } = keys[index];
  if (!(column instanceof DecimalColumn)) return undefined;
  const { order } = ranked;
  const ends = bounds ?? (index === 0 ? [order[0], order[order.length - 1]] : extremes(keys[index]));
  const [one, other] = Array.from(ends, (record) => column.get(record, new Value()));
  if (one.low + other.low === Infinity) return undefined;
  const finest = Math.min(finestExponent(column, keyed), one.exponent, other.exponent);
  const digits = Math.max(...[one, other].map((value) => digitsOf(value).length + value.exponent - finest));
  if (digits > 2 * MOST_DIGITS) return `about 1e${digits - 1}`;
  const distance = bigOf(one, finest) - bigOf(other, finest);
  setBig(one, (distance < 0n ? -distance : distance) + 1n, 0);
  return formatDecimal(one);
}

function extremes({ column, keyed }: RecordKeys): number[] {
  return [-1, 1].map((sign) =>
    keyed.reduce((best, record) => (compareKeys(column, record, best) === sign ? record : best)),
  );
}
