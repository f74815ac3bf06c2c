import { LONGEST_RUN } from './SortKeys';
import type { TextPool } from './TextPool';

/** How a text in an order stands to the one before it. `a1` and `a01` are tied. */
export const Step = { same: 0, later: 1, tied: 2 } as const;

const LONG_RUN = new RegExp(`\\d{${LONGEST_RUN + 1},}`, 'g');
/** No more texts or bytes than this are strings at one time, so that no file can fill the heap. */
const MOST_STRINGS = 2 ** 15;
const MOST_STRING_BYTES = 2 ** 21;

/** A longer run becomes one above all others, its length, and its digits in pieces. */
function comparable(text: string): string {
  if (text.length <= LONGEST_RUN) return text;
  return text.replace(LONG_RUN, (run) => {
    const digits = run.replace(/^0+(?=\d)/, '');
    if (digits.length <= LONGEST_RUN) return digits;
    return `${'9'.repeat(LONGEST_RUN + 1)}.${digits.length}${digits.replace(/\d{1,200}/g, '.1$&')}`;
  });
}

/** Compares the texts of a pool by the collator itself, for what their sort keys leave open. */
export class Collation {
  /** Not made ahead: the first use of `Intl` takes a fifth of a worker's start. */
  private collator: Intl.Collator | undefined;

  constructor(
    private readonly pool: TextPool,
    private readonly language: string = 'en',
  ) {}

  compare(one: number, other: number): number {
    return this.collate(this.pool.textAt(one), this.pool.textAt(other));
  }

  /** Sorts the numbers of texts in place, with equal texts side by side. Writes the step to each but the first. */
  sort(numbers: Uint32Array, steps: Uint8Array): void {
    this.mergeSort(numbers);
    let previous = numbers.length > 0 ? this.pool.textAt(numbers[0]) : '';
    for (let at = 1; at < numbers.length; at++) {
      const text = this.pool.textAt(numbers[at]);
      steps[at] = text === previous ? Step.same : this.collate(previous, text) === 0 ? Step.tied : Step.later;
      previous = text;
    }
  }

  /** Whether the collator agrees with each step of an order. */
  confirms(numbers: Uint32Array, steps: Uint8Array): boolean {
    let previous = numbers.length > 0 ? this.pool.textAt(numbers[0]) : '';
    for (let at = 1; at < numbers.length; at++) {
      if (steps[at] === Step.same) continue;
      const text = this.pool.textAt(numbers[at]);
      const sign = this.collate(previous, text);
      if (steps[at] === Step.tied ? sign !== 0 : sign >= 0) return false;
      previous = text;
    }
    return true;
  }

  private collate(one: string, other: string): number {
    this.collator ??= new Intl.Collator(this.language, { numeric: true });
    return this.collator.compare(comparable(one), comparable(other));
  }

  private order(one: string, other: string): number {
    return one === other ? 0 : this.collate(one, other) || (one < other ? -1 : 1);
  }

  private mergeSort(numbers: Uint32Array): void {
    const { pool } = this;
    if (numbers.length < 2) return;
    const sizeWith = (sum: number, number: number): number =>
      sum + pool.starts[number + 1] - pool.starts[number];
    if (numbers.length <= MOST_STRINGS && numbers.reduce(sizeWith, 0) <= MOST_STRING_BYTES) {
      const entries = Array.from(numbers, (number) => ({ number, text: pool.textAt(number) }));
      entries.sort((a, b) => this.order(a.text, b.text)).forEach(({ number }, at) => (numbers[at] = number));
      return;
    }
    const middle = numbers.length >> 1;
    this.mergeSort(numbers.subarray(0, middle));
    this.mergeSort(numbers.subarray(middle));
    this.merge(numbers, middle);
  }

  private merge(numbers: Uint32Array, middle: number): void {
    const { pool } = this;
    const left = numbers.slice(0, middle);
    let [taken, right, at] = [0, middle, 0];
    let [leftText, rightText]: (string | undefined)[] = [];
    while (taken < middle && right < numbers.length) {
      leftText ??= pool.textAt(left[taken]);
      rightText ??= pool.textAt(numbers[right]);
      if (this.order(leftText, rightText) <= 0) [numbers[at++], leftText] = [left[taken++], undefined];
      else [numbers[at++], rightText] = [numbers[right++], undefined];
    }
    numbers.set(left.subarray(taken), at);
  }
}
