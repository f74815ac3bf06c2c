import { bigOf, digitsOf, formatDecimal, setBig } from '../../values/exact/decimal';
import { PLAIN_READING, Value } from '../../values/Value';
import type { ValueType } from '../../values/ValueType';
import { VALUE_TYPES } from '../../values/valueTypes';
import type { Distribution } from './Distribution';
import type { Exact } from './sumOfKeys';

/** A mean is exact if it ends within this many more places than the keys have. */
const MOST_MEAN_PLACES = 6;
/** Any other is rounded to two more places than the keys have, or more if it then has fewer digits than this. */
const LEAST_MEAN_DIGITS = 4;
/** A quantity such as 1/3 is read to 29 places, so a figure this fine is not exact. */
const INEXACT_PLACES = 24;

/** The unit that a type counts in, where its own spelling may round. */
const BASE_UNITS = new Map<string, string>([
  [VALUE_TYPES.size.noun, ' B'],
  [VALUE_TYPES.duration.noun, ' s'],
  [VALUE_TYPES.quantity.noun, ''],
]);

/** For amounts only. A figure that had to be rounded starts with `≈`. */
export function sumAndMean(keys: Distribution): { sum: string; mean: string } | undefined {
  const { type, count } = keys;
  if (type.shape !== 'decimal' || !type.isAmount) return undefined;
  if (keys.value(0).low === Infinity || keys.value(count - 1).low === Infinity) return undefined;
  const sum = keys.sum();
  return sum && { sum: spelled(type, sum), mean: meanOf(type, sum, BigInt(count)) };
}

function meanOf(type: ValueType, { count, exponent }: Exact, divisor: bigint): string {
  const scaled = (places: number): bigint => count * 10n ** BigInt(places);
  if (scaled(MOST_MEAN_PLACES) % divisor === 0n)
    return spelled(type, {
      count: scaled(MOST_MEAN_PLACES) / divisor,
      exponent: exponent - MOST_MEAN_PLACES,
    });
  const sign = count < 0n ? -1n : 1n;
  let places = 2;
  while (String((sign * scaled(places)) / divisor).length < LEAST_MEAN_DIGITS) places++;
  const rounded = (2n * scaled(places) + sign * divisor) / (2n * divisor);
  return `≈ ${type.format(valueOf({ count: rounded, exponent: exponent - places }))}`;
}

/** As the type spells it, with the full figure beside it where that spelling rounds: `1.206K (1235 B)`. */
function spelled(type: ValueType, exact: Exact): string {
  const value = valueOf(exact);
  const [text, unit] = [type.format(value), BASE_UNITS.get(type.noun)];
  if (unit === undefined) return text;
  if (-value.exponent > INEXACT_PLACES || digitsOf(value).length > INEXACT_PLACES) return `≈ ${text}`;
  const full = formatDecimal(value) + unit;
  return text === full || readsBack(type, text, value) ? text : `${text} (${full})`;
}

function readsBack(type: ValueType, text: string, value: Value): boolean {
  const read = new Value();
  if (!type.find(text, 0, text.length, PLAIN_READING, read)) return false;
  const exponent = Math.min(read.exponent, value.exponent);
  return bigOf(read, exponent) === bigOf(value, exponent);
}

function valueOf({ count, exponent }: Exact): Value {
  const value = new Value();
  setBig(value, count, exponent);
  return value;
}
