import { expect } from 'chai';
import fc from 'fast-check';
import { countingSort } from '../../src/engine/sort/countingSort';
import { Ranking } from '../../src/engine/sort/Ranking';
import { check, compare, expectTrueOrder, listOf } from '../support/properties';
import { sortLines } from '../support/runEngine';

const spelled = (keys: bigint[]) => keys.map((key): [string, bigint] => [String(key), key]);

describe('one counting pass', () => {
  it('equals the standard stable sort, in both directions', () => {
    check(
      fc.property(fc.array(fc.nat(9)), fc.boolean(), (keys, descending) => {
        const items = Uint32Array.from(keys.keys());
        const sorted = new Uint32Array(keys.length);
        countingSort({
          keys: Float64Array.from(keys, (key) => 4 * key + 103),
          slots: items,
          min: 100,
          scale: 0.25,
          items,
          sorted,
          counters: new Uint32Array(10).fill(7),
          size: 10,
          start: 0,
          count: keys.length,
          descending,
        });
        expect([...sorted]).to.deep.equal(
          [...items].sort((a, b) => (descending ? -1 : 1) * (keys[a] - keys[b])),
        );
      }),
    );
  });
});

describe('ranks of texts beyond maxRange', () => {
  it('are placed in one pass if all differ, and by several if one repeats', () => {
    const words = fc.array(fc.stringMatching(/^[a-e]{1,3}$/), { minLength: 3, maxLength: 20 });
    check(
      fc.property(words, fc.constantFrom('ascending', 'descending'), (lines, order) => {
        const { chart, lines: result } = sortLines(lines, { type: 'text', order, maxRange: 2 });
        expect(result).to.deep.equal(order === 'ascending' ? lines.toSorted() : lines.toSorted().reverse());
        expect(chart!.method.counters === 0).to.equal(new Set(lines).size === lines.length);
      }),
    );
  });

  it('lose no record where a repeat and an unused rank cancel out', () => {
    const ranking = new Ranking(Uint32Array.of(0, 1, 2), 2);
    ranking.byIntegers({ integers: Float64Array.of(2, 0, 2), min: 0, size: 3, areRanks: true }, false);
    expect([[...ranking.order], [...ranking.breaks]]).to.deep.equal([
      [1, 0, 2],
      [1, 1, 0],
    ]);
  });
});

describe('sorting equals an exact comparison sort', () => {
  it('on the counting path, however far from zero the keys are', () => {
    check(
      fc.property(
        fc.oneof(
          fc.bigInt(-50n, 50n),
          fc.bigInt(),
          fc.nat(40).map((power) => 10n ** BigInt(power)),
        ),
        listOf(fc.bigInt(-30n, 30n)),
        (origin, offsets) => {
          const result = expectTrueOrder(spelled(offsets.map((offset) => origin + offset)), compare);
          expect(result).to.include({
            rangeTooLarge: false,
            algorithm: result.outcome === 'sorted' ? 'counting' : 'none',
          });
        },
      ),
    );
  });

  it('on the radix path, with any number of counters', () => {
    const key = fc.oneof(
      fc.bigInt(-5n, 5n),
      fc.bigInt(-(2n ** 54n), 2n ** 54n),
      fc.bigInt(-(2n ** 70n), 2n ** 70n),
      fc.bigInt(),
    );
    check(
      fc.property(listOf(key), fc.constantFrom(1, 2, 3, 256, 2 ** 20), (keys, maxRange) => {
        const result = expectTrueOrder(spelled([2n ** 21n, ...keys, 0n]), compare, { maxRange });
        expect(result).to.include({ rangeTooLarge: true, algorithm: 'radix' });
      }),
    );
  });

  it('for decimals and exponents of any length', () => {
    const digits = fc.oneof(
      fc.bigInt(-999n, 999n),
      fc.bigInt(-(10n ** 17n), 10n ** 17n),
      fc.bigInt(-(10n ** 45n), 10n ** 45n),
    );
    const decimal = fc
      .tuple(digits, fc.nat(50), fc.nat(2), fc.option(fc.integer({ min: -20, max: 20 })))
      .map(([integer, places, zeros, exponent]): [string, bigint] => {
        const padded = String(integer < 0n ? -integer : integer).padStart(places + 1, '0');
        const point = padded.length - places;
        const text = `${integer < 0n ? '-' : ''}${padded.slice(0, point)}.${padded.slice(point) || '0'}${'0'.repeat(zeros)}`;
        return [
          exponent === null ? text : `${text}e${exponent}`,
          integer * 10n ** BigInt(70 - places + (exponent ?? 0)),
        ];
      });
    check(fc.property(listOf(decimal), (items) => void expectTrueOrder(items, compare)));
  });

  it('for long keys that differ only near their ends', () => {
    const key = fc
      .tuple(fc.integer({ min: 13, max: 64 }), fc.bigInt(0n, 2n))
      .map(([places, last]): [string, bigint] => [
        `1.${String(last).padStart(places, '0')}`,
        last * 10n ** BigInt(64 - places),
      ]);
    check(fc.property(listOf(key), (items) => void expectTrueOrder(items, compare)));
  });

  it('for several keys, each in its own direction', () => {
    const row = fc.tuple(fc.nat(2), fc.nat(2), fc.bigInt(-3n, 3n));
    check(
      fc.property(listOf(row), (rows) => {
        const items = rows.map((keys): [string, typeof keys] => [
          `${keys[0]}\t${keys[1]}s\t${keys[2] * 10n ** 30n}`,
          keys,
        ]);
        const lines = items.map(([text]) => text);
        const sorted = sortLines(lines, {
          column: 1,
          thenBy: [{ column: 2, order: 'descending' }, { column: 3 }],
        });
        const expected = items.toSorted(([, a], [, b]) => a[0] - b[0] || b[1] - a[1] || compare(a[2], b[2]));
        expect(sorted.lines).to.deep.equal(expected.map(([text]) => text));
      }),
    );
  });
});

describe('the range', () => {
  it('is too large from one more than maxRange', () => {
    expect(sortLines(['13', '10'], { maxRange: 4 }).result.algorithm).to.equal('counting');
    expect(sortLines(['14', '10'], { maxRange: 4 }).result.algorithm).to.equal('radix');
  });

  it("is reported in the key's own unit, and its figures with the method", () => {
    const { result, chart } = sortLines(['3h 5m', '2ms'], { maxRange: 100 });
    expect(result.notes[0]).to.match(/^The range, 2 ms to 3h 5m, was too large for one pass/);
    expect(chart!.method).to.include({ range: '11,099,999', maxRange: 100, passes: 1 });
    expect(sortLines(['90000000000000000000', '1']).chart!.method.range).to.equal(
      '90,000,000,000,000,000,000',
    );
  });

  it('is not widened for the others by one huge key', () => {
    const lines = [
      ...Array.from({ length: 1000 }, (_, at) => String((at * 7) % 1000)),
      '9'.repeat(9000),
      '5',
    ];
    const { visits, counters } = sortLines(lines).chart!.method;
    expect(visits).to.be.below(4 * lines.length);
    expect(counters).to.be.at.most(2048);
  });

  it('takes 10,000 digits, and refuses one more with its line', () => {
    expect(sortLines(['9'.repeat(10_000), '1']).result.outcome).to.equal('sorted');
    for (const type of ['auto', 'number', 'hex', 'size', 'version', 'sequence']) {
      const { result } = sortLines(['2', '9'.repeat(10_001), '1'], { type });
      expect(result.reason, type).to.equal('tooLarge');
      expect(result.message).to.contain('line 2');
    }
  });
});
