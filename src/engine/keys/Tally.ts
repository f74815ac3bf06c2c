import type { Kind } from './firstValue';

const KIND_SHIFT = 24;

/** A record's kind of value and its traits in one integer. 0 means that it has no value. */
export function markOf(kind: number, traits: number): number {
  return (kind << KIND_SHIFT) | traits;
}

export function kindOf(mark: number): Kind {
  return (mark >> KIND_SHIFT) as Kind;
}

/** How many records have each mark. Detection sees only this, so the order of lines cannot sway it. */
export class Tally {
  private readonly counts = new Map<number, number>();

  constructor(marks: Int32Array) {
    for (let start = 0, end = 0; start < marks.length; start = end) {
      const mark = marks[start];
      end = runEnd(marks, start);
      if (mark !== 0) this.counts.set(mark, (this.counts.get(mark) ?? 0) + end - start);
    }
  }

  /** The values of a kind that have all the traits `present` and none of `absent`. */
  count(kind: Kind | 'any', present: number = 0, absent: number = 0): number {
    let sum = 0;
    for (const [mark, count] of this.counts) {
      if ((kind === 'any' || kindOf(mark) === kind) && (mark & present) === present && !(mark & absent))
        sum += count;
    }
    return sum;
  }
}

function runEnd(marks: Int32Array, start: number): number {
  const mark = marks[start];
  let end = start + 1;
  while (end < marks.length && marks[end] === mark) end++;
  return end;
}
