import { compare as comparePython } from '@renovatebot/pep440';
import { expect } from 'chai';
import fc from 'fast-check';
import ipaddr from 'ipaddr.js';
import semver from 'semver';
import { check, compare, expectTrueOrder, listOf } from '../support/properties';
import { sortLines } from '../support/runEngine';

type Item = [string, bigint];

function trueOrder(item: fc.Arbitrary<Item>, type: string, options: object = {}, evidence: Item[] = []) {
  check(
    fc.property(listOf(item), (items) => {
      expect(expectTrueOrder([...items, ...evidence], compare, options).type).to.equal(type);
    }),
    60,
  );
}

describe('numbers', () => {
  const cents = fc.oneof(fc.bigInt(-99_999n, 99_999n), fc.bigInt(-(10n ** 14n), 10n ** 14n));
  for (const locale of ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'ar-EG', 'bn-BD']) {
    it(`as ${locale} writes them`, () => {
      const format = new Intl.NumberFormat(locale, { minimumFractionDigits: 2 });
      trueOrder(
        cents.map((count) => [format.format(Number(count) / 100), count]),
        'number',
      );
    });
  }
  for (const [locale, currency, currencySign] of [
    ['en-US', 'USD', 'standard'],
    ['en-US', 'USD', 'accounting'],
    ['de-DE', 'EUR', 'standard'],
    ['nl-NL', 'EUR', 'standard'],
    ['fr-FR', 'EUR', 'accounting'],
    ['pt-BR', 'BRL', 'standard'],
    ['en-GB', 'CHF', 'standard'],
  ] as const) {
    it(`as ${currencySign} amounts of ${currency} in ${locale}`, () => {
      const format = new Intl.NumberFormat(locale, { style: 'currency', currency, currencySign });
      trueOrder(
        cents.map((count) => [format.format(Number(count) / 100), count]),
        'number',
      );
    });
  }

  it('as literals of code', () => {
    const spellings = [
      (n: bigint) => `0x${n.toString(16)}`,
      (n: bigint) => `0b${n.toString(2)}`,
      (n: bigint) => `0o${n.toString(8)}`,
      (n: bigint) => `+00${n}`,
      (n: bigint) => n.toLocaleString('en-US').replaceAll(',', '_'),
    ];
    trueOrder(
      fc
        .tuple(fc.bigInt(0n, 2n ** 80n), fc.constantFrom(...spellings))
        .map(([n, spell]) => [`X = ${spell(n)};`, n]),
      'number',
    );
  });

  it('as hex', () => {
    trueOrder(
      fc
        .tuple(fc.bigInt(0n, 2n ** 80n), fc.constantFrom('', '0x', '#'))
        .map(([n, prefix]) => [prefix + n.toString(16), n]),
      'hex',
      { type: 'hex', pattern: '^\\S+' },
    );
  });
});

describe('amounts with units', () => {
  const amount = (units: Record<string, bigint>) =>
    fc
      .tuple(fc.nat(99_999), fc.constantFrom(...Object.keys(units)), fc.constantFrom('', ' '))
      .map(([tenths, unit, gap]): Item => [`${tenths / 10}${gap}${unit}`, BigInt(tenths) * units[unit]]);

  it('sizes', () => {
    const units = {
      B: 1n,
      K: 1024n,
      KiB: 1024n,
      kB: 1000n,
      M: 1024n ** 2n,
      MB: 10n ** 6n,
      GiB: 1024n ** 3n,
      GB: 10n ** 9n,
      T: 1024n ** 4n,
      EiB: 1024n ** 6n,
    };
    trueOrder(amount(units), 'size');
  });

  it('durations of one unit', () => {
    const s = 10n ** 9n;
    trueOrder(
      amount({ ns: 1n, µs: 1000n, ms: 10n ** 6n, s, min: 60n * s, h: 3600n * s, days: 86_400n * s }),
      'duration',
    );
  });

  it('durations of several units, clocks and ISO 8601', () => {
    const two = (n: number) => String(n).padStart(2, '0');
    const spellings = [
      (h: number, m: number, s: number) => `${h}h${m}m${s}s`,
      (h: number, m: number, s: number) => `${h} hours, ${m} minutes and ${s} seconds`,
      (h: number, m: number, s: number) => `${60 * h + m}m ${s}s`,
      (h: number, m: number, s: number) => `${h}:${two(m)}:${two(s)}`,
      (h: number, m: number, s: number) => `${60 * h + m}:${two(s)}`,
      (h: number, m: number, s: number) => `PT${h}H${m}M${s}S`,
    ];
    const item = fc
      .tuple(fc.nat(30), fc.nat(59), fc.nat(59), fc.constantFrom(...spellings))
      .map(([h, m, s, spell]): Item => [spell(h, m, s), BigInt(3600 * h + 60 * m + s)]);
    trueOrder(item, 'duration', {}, [['1s', 1n]]);
  });
});

describe('a hyphen after a currency code', () => {
  it('is a minus in amounts as the Swiss write them', () => {
    for (const currency of ['CHF', 'SEK', 'PLN']) {
      const format = new Intl.NumberFormat('de-CH', { style: 'currency', currency, currencyDisplay: 'code' });
      const amount = fc
        .integer({ min: -1e8, max: 1e8 })
        .map((cents): [string, number] => [format.format(cents / 100), cents]);
      check(
        fc.property(listOf(amount), (all) => void expectTrueOrder(all, compare)),
        30,
      );
    }
    expectTrueOrder(
      [
        ['CHF 20', 20],
        ['CHF-900', -900],
        ['EUR-5.–', -5],
      ],
      compare,
    );
  });

  it('is part of an id', () => {
    expectTrueOrder(
      [
        ['CAD-101', 101],
        ['OPS-50', 50],
        ['CAD-7', 7],
        ['XCHF-9', 9],
      ],
      compare,
    );
  });
});

describe('tuples', () => {
  it('versions agree with the semver package', () => {
    const number = fc.oneof(fc.nat(2), fc.nat(2000));
    const identifier = fc.oneof(
      number.map(String),
      fc.constantFrom('alpha', 'beta', 'rc', 'RC', 'a-b', '1a', 'alphabet', '-'),
    );
    const version = fc
      .tuple(
        fc.constantFrom('', 'v'),
        fc.nat(12),
        number,
        fc.nat(12),
        fc.array(identifier, { maxLength: 3 }),
        fc.constantFrom('', '+5', '+a.b', '+build.7'),
      )
      .map(
        ([v, major, minor, patch, pre, build]) =>
          `${v}${major}.${minor}.${patch}${pre.length > 0 ? '-' : ''}${pre.join('.')}${build}`,
      );
    check(
      fc.property(listOf(version), (versions) => {
        expect(
          expectTrueOrder(
            versions.map((text) => [text, text]),
            semver.compare,
          ).type,
        ).to.equal('version');
      }),
    );
  });

  it('a build tag that looks like Debian leaves SemVer order alone', () => {
    for (const tagged of ['0.9.0+b7', '0.9.0-beta.2+b7', '0.9.0+3build7']) {
      const versions = [tagged, '1.0.0-rc.1', '1.0.0'];
      expectTrueOrder(
        versions.toReversed().map((text) => [text, text]),
        semver.compare,
      );
    }
  });

  it("Python's versions agree with the pep440 package", () => {
    const suffix = (...words: string[]) =>
      fc.oneof(
        fc.constant(''),
        fc.tuple(fc.constantFrom(...words), fc.nat(11)).map((parts) => parts.join('')),
      );
    const version = fc
      .tuple(
        fc.constantFrom('', '', '1!'),
        fc.constantFrom('0.9', '0.10', '0.10.0', '1.0.1'),
        fc.oneof(suffix('a', 'b', 'rc', 'c', 'alpha'), fc.constantFrom('rc', 'beta', '.pre', 'preview')),
        fc.oneof(suffix('.post'), fc.constant('.post')),
        suffix('.dev'),
      )
      .map((parts) => parts.join(''));
    check(
      fc.property(
        listOf(version),
        (all) =>
          void expectTrueOrder(
            ['0.10.0rc2', ...all].map((text) => [text, text]),
            comparePython,
            { type: 'version' },
          ),
      ),
    );
  });

  it('addresses agree with ipaddr.js', () => {
    check(
      fc.property(listOf(fc.oneof(fc.ipV4(), fc.ipV6())), (addresses) => {
        const items = addresses.map((text): Item => {
          // ipaddr.js reads the deprecated ::1.2.3.4 as ::ffff:1.2.3.4; RFC 4291 does not.
          const bytes = ipaddr.parse(text.replace(/^::(?=\d+\.)/, '0::')).toByteArray();
          return [text, bytes.reduce((sum, byte) => sum * 256n + BigInt(byte), 1n)];
        });
        expectTrueOrder(items, compare, { type: 'ip', column: 1, header: 0, delimiter: '\t' });
      }),
    );
  });

  it('sequences compare number by number', () => {
    const numbers = fc.array(fc.oneof(fc.bigInt(0n, 3n), fc.bigInt(0n, 10n ** 40n)), {
      minLength: 1,
      maxLength: 4,
    });
    const order = (a: bigint[], b: bigint[]) =>
      a.map((part, at) => (at < b.length ? compare(part, b[at]) : 1)).find(Boolean) ?? a.length - b.length;
    check(
      fc.property(
        listOf(numbers),
        (lists) =>
          void expectTrueOrder(
            lists.map((list) => [`bay ${list.join('-')}`, list]),
            order,
            { type: 'sequence' },
          ),
      ),
    );
  });
});

describe('detection', () => {
  it('does not depend on the order of the lines', () => {
    const line = fc.constantFrom(
      '1,200',
      '3,7',
      '1.5',
      '950',
      '4.0K',
      '4K tv',
      '5m',
      '2s',
      '10:05',
      '1.2.3',
      'v2',
      '10.0.0.1',
      '2031-05-02',
      '01/02/2031',
      '13/02/2031',
      '(5)',
      '-3',
      '12A',
    );
    const reading = (lines: string[]) => {
      const { type, withKey, reason } = sortLines(lines, { header: 0 }).result;
      return { type, withKey, ambiguous: reason === 'ambiguous' };
    };
    check(
      fc.property(fc.array(line, { minLength: 2, maxLength: 6 }), (lines) => {
        expect(reading(lines.toSorted())).to.deep.equal(reading(lines));
        expect(sortLines(sortLines(lines).lines).result.outcome).not.to.equal('sorted');
      }),
      1000,
    );
  });

  it('names decimalSeparator only where the other reading gives another order', () => {
    expect(sortLines(['2,400', '1,200']).result.notes).to.deep.equal([]);
    expect(sortLines(['1,200', '950']).result.notes[0]).to.contain('decimalSeparator');
  });

  it('offers both orders of day and month', () => {
    expect(sortLines(['01/02/2031', '02/01/2031']).remedies.map(({ options }) => options)).to.deep.equal([
      { dateOrder: 'dayFirst' },
      { dateOrder: 'monthFirst' },
    ]);
  });
});
