import type { Ordered } from '../order/OrderedBlock';
import { finestExponent } from '../order/toIntegers';
import { compareKeys } from '../sort/KeyParts';
import { bigOf, digitsOf, formatDecimal, setBig } from '../values/exact/decimal';
import { DecimalColumn } from '../values/exact/DecimalColumn';
import { MOST_DIGITS, Value } from '../values/Value';
import { grouped } from '../wording';

/** How many counters one pass over a block's key would need; nothing if it has no single integer range. */
export function rangeOf({ keys, ranked }: Ordered, index: number): string | undefined {
  const size = ranked.sizes[index];
  if (size !== undefined) return grouped(size);
  const { column, keyed } = keys[index];
  if (!(column instanceof DecimalColumn)) return undefined;

  const ends = endsOf({ keys, ranked }, index);
  const [one, other] = Array.from(ends, (record) => column.get(record, new Value()));
  if (one.low + other.low === Infinity) return undefined;
  const finest = Math.min(finestExponent(column, keyed), one.exponent, other.exponent);
  const digits = Math.max(...[one, other].map((value) => digitsOf(value).length + value.exponent - finest));
  if (digits > 2 * MOST_DIGITS) return `about 1e${digits - 1}`;
  const distance = bigOf(one, finest) - bigOf(other, finest);
  setBig(one, (distance < 0n ? -distance : distance) + 1n, 0);
  return formatDecimal(one);
}

/** Where a key's column has the two ends of its range, the lower first. */
export function endsOf(
  { keys, ranked: { order } }: Pick<Ordered, 'keys' | 'ranked'>,
  index: number,
): number[] {
  const { column, keyed, bounds, descending } = keys[index];
  if (bounds) return [...bounds];
  const ends = [order[0], order[order.length - 1]];
  if (index === 0) return descending ? ends.reverse() : ends;
  return [-1, 1].map((sign) =>
    keyed.reduce((best, record) => (compareKeys(column, record, best) === sign ? record : best)),
  );
}
