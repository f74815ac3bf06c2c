import { tickStep } from 'd3-array';

export interface CountScale {
  ticks: number[];
  /** From 0 to 1. */
  height(count: number): number;
}

/** The vertical axis. On the logarithmic one, a count of 1 still has a bar. */
export function countScale(largest: number, logarithmic: boolean): CountScale {
  if (logarithmic) {
    const powers = Math.max(1, Math.ceil(Math.log10(largest)));
    return {
      ticks: Array.from({ length: powers + 1 }, (_, power) => 10 ** power),
      height: (count) => (count === 0 ? 0 : (Math.log10(count) + 0.3) / (powers + 0.3)),
    };
  }
  const step = Math.max(1, tickStep(0, largest, 4));
  const steps = Math.ceil(largest / step);
  return {
    ticks: Array.from({ length: steps + 1 }, (_, index) => index * step),
    height: (count) => count / (steps * step),
  };
}
