import { tickStep } from 'd3-array';
import type { Tick } from './ValueType';

/** About how many bins a histogram has. */
export const BINS = 20;

/** The step of 1, 2 or 5 times a power of ten that makes about `BINS` bins. */
export function roundStep(min: number, max: number): number {
  return tickStep(min, max, BINS);
}

/** Drops the noise that multiplying by a decimal fraction leaves. */
export function tidy(number: number): number {
  return Number(number.toPrecision(15));
}

/** Multiples of `step` from at most `min` to above `max`. None where doubles cannot tell them apart. */
export function evenTicks(min: number, max: number, step: number, label: (at: number) => string): Tick[] {
  if (!Number.isFinite(step) || !(step > Math.max(-min, max) * 1e-14)) return [];
  const first = Math.floor(min / step) - 1;
  const edges = Array.from({ length: Math.ceil((max - min) / step) + 4 }, (_, i) => tidy((first + i) * step));
  return enclosing(edges, min, max, label);
}

/** Powers of `base` with round `multiples` between them, or fewer powers where the range is vast. */
export function powerTicks(
  min: number,
  max: number,
  base: number,
  multiples: number[],
  label: (at: number) => string,
): Tick[] {
  const first = Math.floor(Math.log(min) / Math.log(base)) - 1;
  const powers = Math.ceil(Math.log(max) / Math.log(base)) - first + 1;
  const stride = Math.ceil(powers / (1.5 * BINS));
  const between = (powers - 2) * multiples.length > 2 * BINS ? [1] : multiples;
  const edges: number[] = [];
  for (let power = first; power <= first + powers + stride; power += stride) {
    for (const multiple of between) edges.push(tidy(multiple * base ** power));
  }
  return enclosing(edges, min, max, label);
}

/** The stretch of ascending `edges` that just holds `min` and `max`; none if they do not reach. */
export function enclosing(edges: number[], min: number, max: number, label: (at: number) => string): Tick[] {
  const first = edges.findLastIndex((edge) => edge <= min);
  const last = edges.findIndex((edge) => edge > max && Number.isFinite(edge));
  return first < 0 || last < 0 ? [] : edges.slice(first, last + 1).map((at) => ({ at, label: label(at) }));
}
