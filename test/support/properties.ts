import { expect } from 'chai';
import fc from 'fast-check';
import { sortLines } from './runEngine';

/** Seeded, so that a failure repeats. FUZZ_SEED and FUZZ_SCALE ask for another or a longer run. */
export function check<Values extends [unknown, ...unknown[]]>(property: fc.IProperty<Values>, runs = 150) {
  fc.assert(property, {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: runs * Number(process.env.FUZZ_SCALE ?? 1),
  });
}

export function compare(a: bigint | number, b: bigint | number) {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A tag without digits that tells lines with equal keys apart. */
export function tagOf(index: number) {
  return `#${index.toString(10).replace(/\d/g, (digit) => 'ghijklnoqr'[Number(digit)])}`;
}

/** Spelled values must come back in the order of their true values: stably, and in both directions. */
export function expectTrueOrder<Truth>(
  items: [string, Truth][],
  order: (a: Truth, b: Truth) => number,
  options: object = {},
) {
  const lines = items.map(([text, truth], index) => ({ line: `${text}\t${tagOf(index)}`, truth }));
  return ([1, -1] as const).map((sign) => {
    const directed = { ...options, order: sign > 0 ? 'ascending' : 'descending' };
    const sorted = sortLines(
      lines.map(({ line }) => line),
      directed,
    );
    expect(sorted.lines, sorted.result.message).to.deep.equal(
      lines.toSorted((a, b) => sign * order(a.truth, b.truth)).map(({ line }) => line),
    );
    expect(sorted.result.withKey, sorted.result.message).to.equal(items.length);
    expect(sortLines(sorted.lines, directed).result.outcome).to.equal('unnecessary');
    return sorted.result;
  })[0];
}

export function listOf<Item>(item: fc.Arbitrary<Item>) {
  return fc.array(item, { minLength: 2, maxLength: 40 });
}
