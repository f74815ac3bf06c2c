import type { Kind } from '../values/firstValue';

const KIND_SHIFT = 27;

/** A record's kind of value and its traits in one integer. 0 means that it has no value. */
export function formOf(kind: number, traits: number): number {
  return (kind << KIND_SHIFT) | traits;
}

export function kindOf(form: number): Kind {
  return (form >> KIND_SHIFT) as Kind;
}

/** How many records have each form. Detection sees only this, so the order of lines cannot sway it. */
export class Tally {
  private readonly counts = new Map<number, number>();

  constructor(forms: Int32Array) {
    for (let start = 0, end = 0; start < forms.length; start = end) {
      const form = forms[start];
      end = runEnd(forms, start);
      if (form !== 0) this.counts.set(form, (this.counts.get(form) ?? 0) + end - start);
    }
  }

  /** The forms that no more than `most` records have, with their counts. */
  rarer(most: number): [number, number][] {
    return [...this.counts].filter(([, count]) => count <= most);
  }

  /** The values of a kind that have all the traits `present` and none of `absent`. */
  count(kind: Kind | 'any', present: number = 0, absent: number = 0): number {
    let sum = 0;
    for (const [form, count] of this.counts) {
      if ((kind === 'any' || kindOf(form) === kind) && (form & present) === present && !(form & absent))
        sum += count;
    }
    return sum;
  }
}

function runEnd(forms: Int32Array, start: number): number {
  const form = forms[start];
  let end = start + 1;
  while (end < forms.length && forms[end] === form) end++;
  return end;
}
