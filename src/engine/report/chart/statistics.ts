import { bigOf, setBig } from '../../values/exact/decimal';
import { MOST_DIGITS, Value } from '../../values/Value';
import type { Statistics } from './Chart';
import type { Distribution } from './Distribution';
import { sumAndMean } from './sumAndMean';

/** Percentiles are by nearest rank, so each is a key that some line has. */
export function statistics(keys: Distribution): Statistics | undefined {
  const { type } = keys;
  if (type.shape === 'words') return undefined;
  const last = keys.count - 1;
  const ends = { min: keys.label(0), max: keys.label(last) };
  if (type.shape === 'tuple') return ends;
  const rankOf = (percent: number): number => Math.ceil((percent * keys.count) / 100) - 1;
  const median = meanOfMiddle(keys) ?? keys.label(rankOf(50));
  if (!type.isAmount) return { ...ends, median };
  return {
    ...ends,
    median,
    ...(rankOf(95) < last && { p95: keys.label(rankOf(95)) }),
    ...(rankOf(99) < last && { p99: keys.label(rankOf(99)) }),
    ...sumAndMean(keys),
  };
}

function meanOfMiddle(keys: Distribution): string | undefined {
  const { type, count } = keys;
  if (count % 2 === 1 || type.shape !== 'decimal' || !type.isAmount) return undefined;
  const [lower, upper] = [keys.value(count / 2 - 1), keys.value(count / 2)];
  if (lower.low + upper.low === Infinity || Math.abs(lower.exponent - upper.exponent) > MOST_DIGITS)
    return undefined;
  const exponent = Math.min(lower.exponent, upper.exponent);
  const mean = new Value();
  setBig(mean, (bigOf(lower, exponent) + bigOf(upper, exponent)) * 5n, exponent - 1);
  return type.format(mean);
}
