import { bigOf, setBig } from '../../values/exact/decimal';
import { MOST_DIGITS, Value } from '../../values/Value';
import type { Chart } from './Chart';
import type { Distribution } from './Distribution';

/** Percentiles are by nearest rank, so each is a key that some line has. */
export function statistics(keys: Distribution): Chart['statistics'] {
  if (keys.type.shape === 'words') return undefined;
  const percentile = (percent: number): string => keys.label(Math.ceil((percent * keys.count) / 100) - 1);
  return {
    min: keys.label(0),
    median: meanOfMiddle(keys) ?? percentile(50),
    p95: percentile(95),
    p99: percentile(99),
    max: keys.label(keys.count - 1),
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
