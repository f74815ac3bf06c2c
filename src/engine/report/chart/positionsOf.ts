import { approximate, bigOf, digitsOf, isZero } from '../../values/exact/decimal';
import type { Value } from '../../values/Value';

/** Finer than any screen. */
const STEPS = 10_000;
/** Keys whose digits span more places than this, such as 1e-300 and 1e300, are not put to scale. */
const MOST_PLACES = 400;

/** Where each of two or more distinct ascending keys lies between the first, at 0, and the last, at 1. */
export function linearPositions(values: Value[]): number[] | undefined {
  if (values.some(({ low }) => low === Infinity)) return undefined;
  const sized = values.filter((value) => !isZero(value));
  const finest = Math.min(...sized.map(({ exponent }) => exponent));
  if (sized.some((value) => digitsOf(value).length + value.exponent - finest > MOST_PLACES)) return undefined;
  // Doubles could not tell apart stamps in nanoseconds, or long ids.
  const counts = values.map((value) => bigOf(value, finest));
  const [least, most] = [counts[0], counts[counts.length - 1]];
  return counts.map((count) => Number(((count - least) * BigInt(STEPS)) / (most - least)) / STEPS);
}

/** The same on a logarithmic axis, for positive keys that span a factor of ten or more. */
export function logarithmicPositions(values: Value[]): number[] | undefined {
  const powers = values.map((value) => Math.log10(approximate(value)));
  const span = powers[powers.length - 1] - powers[0];
  return Number.isFinite(span) && span >= 1 ? powers.map((power) => (power - powers[0]) / span) : undefined;
}
