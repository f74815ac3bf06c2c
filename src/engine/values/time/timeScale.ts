/** Round lengths of time, for the axes of durations and dates. All are in seconds. */
import { numberLabel } from '../number/number';
import { BINS, enclosing, evenTicks, roundStep, tidy } from '../ticks';
import type { Tick } from '../ValueType';

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86_400;
export const YEAR = 365 * DAY;

const CLOCK_STEPS = [
  ...[1, 2, 5, 10, 15, 30].flatMap((count) => [count, count * MINUTE]),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
].sort((a, b) => a - b);

const LOG_EDGES = [
  ...Array.from({ length: 12 }, (_, power) => [1, 3].map((digit) => Number(`${digit}e${power - 12}`))).flat(),
  ...[1, 3, 10, 30, MINUTE, 3 * MINUTE, 10 * MINUTE, 30 * MINUTE, HOUR, 3 * HOUR, 12 * HOUR],
  ...[1, 3, 7, 30, 90, 365, 1095, 3650, 36_500].map((days) => days * DAY),
];

/** A step that a clock shows as round, or a round number of days. */
export function timeStep(span: number): number {
  if (span < BINS / 2) return roundStep(0, span);
  return CLOCK_STEPS.find((step) => span / step <= 1.2 * BINS) ?? Math.max(1, roundStep(0, span / DAY)) * DAY;
}

/** `250 ms`, `45 s`, `2m 5s`, `3d 4h`. */
export function durationLabel(signed: number): string {
  if (signed < 0) return `-${durationLabel(-signed)}`;
  if (signed < MINUTE) {
    const power = signed === 0 || signed >= 1 ? 0 : signed >= 1e-3 ? 1 : signed >= 1e-6 ? 2 : 3;
    return `${numberLabel(tidy(signed * 1000 ** power))} ${['s', 'ms', 'µs', 'ns'][power]}`;
  }
  const terms: [number, string][] = [
    [Math.floor(signed / DAY), 'd'],
    [Math.floor((signed % DAY) / HOUR), 'h'],
    [Math.floor((signed % HOUR) / MINUTE), 'm'],
    [Number((signed % MINUTE).toFixed(6)), 's'],
  ];
  return terms.flatMap(([count, unit]) => (count > 0 ? numberLabel(count) + unit : [])).join(' ');
}

export function durationTicks(min: number, max: number): Tick[] {
  return evenTicks(min, max, timeStep(max - min), durationLabel);
}

export function durationLogTicks(min: number, max: number): Tick[] {
  return enclosing(LOG_EDGES, min, max, durationLabel);
}
