/** Detection looks at this many records, evenly spread, so that their order has no say and their number costs nothing. */
export const SAMPLE_SIZE = 1000;

/** Up to `most` of the numbers `from` to `to`, evenly spread. */
export function spread(from: number, to: number, most: number = SAMPLE_SIZE): number[] {
  const count = Math.max(0, Math.min(most, to - from));
  const numbers: number[] = [];
  for (let at = 0; at < count; at++) numbers.push(from + Math.floor((at * (to - from)) / count));
  return numbers;
}
