/** Detection looks at this many records, spread over all of them, so that their number costs nothing. */
export const SAMPLE_SIZE = 1000;

/** Multiples of this never repeat a fraction, so the picks line up with no pattern of rows. */
const GOLDEN_RATIO = 0.6180339887;

/** Up to `most` of the numbers `from` to `to`, in order: one from each of as many equal stretches. */
export function spread(from: number, to: number, most: number = SAMPLE_SIZE): number[] {
  const count = Math.max(0, Math.min(most, to - from));
  const numbers: number[] = [];
  for (let at = 0, start = from; at < count; at++) {
    const end = from + Math.floor(((at + 1) * (to - from)) / count);
    numbers.push(start + Math.floor(((at * GOLDEN_RATIO) % 1) * (end - start)));
    start = end;
  }
  return numbers;
}

/** Lines `from` to `to`, without `to`. */
export interface LineRange {
  from: number;
  to: number;
}

/** For what shows only among neighbours: all the lines if they are few, else both ends and two runs between. */
export function spreadRuns(from: number, to: number, length: number): LineRange[] {
  if (to - from <= 4 * length) return [{ from, to }];
  const inner = [1, 2].map((third) => from + Math.floor((third * (to - from - length)) / 3));
  return [from, ...inner, to - length].map((start) => ({ from: start, to: start + length }));
}

/** A line and its neighbours on both sides, as far as they belong and the range goes. */
export function runAround(
  { from, to }: LineRange,
  line: number,
  belongs: (line: number) => boolean,
): LineRange {
  const run = { from: line, to: line + 1 };
  while (run.from > from && belongs(run.from - 1)) run.from--;
  while (run.to < to && belongs(run.to)) run.to++;
  return run;
}
