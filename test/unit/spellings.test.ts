import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { useSpellings } from '../../src/engine/values/time/dateAt';
import {
  CLOCK_SPELLINGS,
  type ClockSpelling,
  DAY_SPELLINGS,
  NAMED_SPELLINGS,
} from '../../src/engine/values/time/spellings';
import { PLAIN_READING, Value } from '../../src/engine/values/Value';
import { VALUE_TYPES } from '../../src/engine/values/valueTypes';
import { check, compare, expectTrueOrder, listOf } from '../support/properties';
import { sortLines } from '../support/runEngine';

const DAYS = [...DAY_SPELLINGS, ...NAMED_SPELLINGS];

function read(sample: string) {
  const value = new Value();
  return VALUE_TYPES.date.find(sample, 0, sample.length, PLAIN_READING, value)
    ? VALUE_TYPES.date.format(value)
    : '';
}

/** A clock's sample after a day, joined as it may be. */
const afterDay = ({ sample, after }: ClockSpelling) =>
  `2031-05-02${[' ', '_', 'T'].find((joint) => after.includes(joint) && (joint !== ' ' || /\D/.test(sample))) ?? ' at '}${sample}`;

describe('the spellings of dates', () => {
  afterEach(() => useSpellings(() => true));

  it('each read their sample', () => {
    for (const { sample, means } of DAYS) expect(read(sample), sample).to.equal(means);
    for (const clock of CLOCK_SPELLINGS)
      expect(read(afterDay(clock)), clock.sample).to.equal(`2031-05-02 ${clock.means}`);
  });

  it('are those of docs/values.md', () => {
    const page = readFileSync('docs/values.md', 'utf8');
    const listed = (name: string) =>
      [...new RegExp(`^\\| ${name} \\| (.+)`, 'm').exec(page)![1].matchAll(/`(.+?)`/g)].map(
        ([, sample]) => sample,
      );
    expect(['Day', 'Month first', 'Time'].map(listed)).to.deep.equal(
      [DAY_SPELLINGS, NAMED_SPELLINGS, CLOCK_SPELLINGS].map((table) => table.map(({ sample }) => sample)),
    );
  });

  // Each log is in time order, which is neither that of its first numbers nor that of its clocks.
  const logs: Record<string, string[]> = {
    'YYYY~M~D': ['2030/12/30 23:00:09', '2031/01/02 11:00:09', '2031/01/03 10:00:09'],
    'YYYY~Mon~D': ['2031-Apr-30 23:00:09', '2031-May-02 11:00:09', '2031-May-03 10:00:09'],
    'YYYY Mon D <time>': ['2030 Dec 30 23:00:09', '2031 Jan  2 11:00:09', '2031 Jan  3 10:00:09'],
    'YYYY[ ]<year>[ ]M[ ]<month>[[ ]D[ ]<day>]': [
      '2031年4月30日 23:00:09',
      '2031年5月2日 11:00:09',
      '2031年5月3日 10:00:09',
    ],
    'YYYYMMDD<time>': ['20310502 100009', '20310502 110009', '20310503 090009'],
    'YYMMDD<time>': ['310502 100009', '310502 110009', '310503 090009'],
    '<level>MMDD <clock>': ['I0430 23:00:09', 'W0502 11:00:09', 'I0503 10:00:09'],
    'MMDD/hhmmss[<fraction>]': ['[0502/100009.25]', '[0502/110009.25]', '[0503/090009.25]'],
    'A~B~YYYY': ['30.04.2031 23:00:09', '02.05.2031 11:00:09', '03.05.2031 10:00:09'],
    'AA~BB <clock>': ['04-30 23:00:09', '05-02 11:00:09', '05-03 10:00:09'],
    'D[<th>]~Mon[.]~YYYY': ['[30/Dec/2030:23:00:09]', '[02/Jan/2031:11:00:09]', '[03/Jan/2031:10:00:09]'],
    "D[<th>][.][ ['of ']['de ']]Mon[.][,][ ['de ']]YYYY": [
      '30 Apr 2031 23:00:09',
      '02 May 2031 11:00:09',
      '03 May 2031 10:00:09',
    ],
    'Mon[~][ ]D[<th>]<time>': ['Apr 30 23:00:09', 'May  2 10:00:09', 'May  2 11:00:09'],
    'hh.mm.ss[<fraction>][<half>]': ['2031/05/02 10.00.09', '2031/05/02 11.00.09', '2031/05/03 09.00.09'],
    'hh-mm-ss[<fraction>]': ['2031-05-02_10-00-09', '2031-05-02_11-00-09', '2031-05-03_09-00-09'],
    'h:m:s:<millis>': ['20310502-10:0:9:20', '20310502-10:0:9:100', '20310503-9:0:9:5'],
  };
  for (const [layout, stamps] of Object.entries(logs)) {
    it(`without ${layout}, a log is still right, or is warned of or refused`, () => {
      const lines = stamps.map((stamp) => `${stamp} started`);
      expect(sortLines(lines.toReversed()))
        .to.deep.include({ lines })
        .and.have.nested.property('result.warnings')
        .that.deep.equals([]);
      expect([...DAYS, ...CLOCK_SPELLINGS].map((row) => row.layout)).to.include(layout);
      useSpellings((row) => row.layout !== layout);
      const { result, lines: sorted } = sortLines(lines.toReversed());
      if (result.warnings.length === 0 && result.outcome !== 'refused')
        expect(sorted, result.message).to.deep.equal(lines);
    });
  }

  for (const locale of 'en de fr es es-MX it pt nl sv da nb fi pl cs ro ru uk el'.split(' ')) {
    it(`join a day to its time as ${locale} does`, () => {
      for (const timeStyle of ['short', 'medium'] as const) {
        const format = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeStyle, timeZone: 'UTC' });
        const moment = fc.nat(3 * 24 * 60).map((minute) => Date.UTC(2031, 4, 30, 0, minute));
        check(
          fc.property(listOf(moment), (all) => {
            const items = all.map((at): [string, number] => [format.format(at), at]);
            expectTrueOrder(items, compare, { type: 'date' });
          }),
          10,
        );
      }
    });
  }

  it('join a day to its time by a word of any language, a weekday or brackets', () => {
    const words = ['בשעה', 'เวลา', 'pukul', 'kell', 'a les', 'alle', 'KL.', 'Fri', '(vendredi)', 'Friday at'];
    const stamps = [
      ...words.map((word) => `2031-05-02 ${word} 10:00:09`),
      '2031-05-02 [10:00:09]',
      '2031-05-02 (10:00:09)',
      '[2031-05-02] [10:00:09]',
      '[2031-05-02][10:00:09]',
      '[2031-05-02] 10:00:09',
    ];
    for (const stamp of stamps) expect(read(stamp), stamp).to.equal('2031-05-02 10:00:09');
  });

  it('do not join a day to a clock or an amount that another word names', () => {
    for (const rest of ['took 10:05', 'Ada at 10:05', '(3:45)', '17.20', 'Fri 17.20'])
      expect(read(`2031-05-02 ${rest}`), rest).to.equal('2031-05-02');
  });

  for (const locale of ['de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'pl', 'ru']) {
    it(`have the months and weekdays of ${locale}`, () => {
      const inOrder = (options: Intl.DateTimeFormatOptions, days: number[]) => {
        const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
        const lines = days.map((day) => format.format(Date.UTC(2029, 0, day)));
        expect(sortLines(lines.toReversed()).lines).to.deep.equal(lines);
      };
      const months = Array.from({ length: 12 }, (_, month) => 29 + 29 * month);
      inOrder({ dateStyle: 'long' }, months);
      inOrder(
        { month: 'long' },
        months.map((_, month) => 15 + 30 * month),
      );
      inOrder({ weekday: 'long' }, [1, 2, 3, 4, 5, 6, 7]);
    });
  }
});

describe('quantities', () => {
  it('with SI prefixes are exact', () => {
    const prefixes = ['p', 'n', 'u', 'm', '', 'k', 'M'];
    const quantity = fc
      .tuple(fc.integer({ min: 1, max: 9999 }), fc.nat(6))
      .map(([count, power]): [string, bigint] => [
        `${count}${prefixes[power]}F`,
        BigInt(count) * 1000n ** BigInt(power),
      ]);
    check(
      fc.property(
        listOf(quantity),
        (all) => void expectTrueOrder([['1pF', 1n], ['1nF', 1000n], ...all], compare),
      ),
    );
  });

  it('as fractions are exact', () => {
    const part = fc.oneof(fc.bigInt(1n, 16n), fc.bigInt(10n ** 11n, 10n ** 11n + 5n));
    const fraction = fc.tuple(part, part).map((parts): [string, bigint[]] => [parts.join('/'), parts]);
    check(
      fc.property(
        listOf(fraction),
        (all) => void expectTrueOrder(all, ([a, b], [c, d]) => compare(a * d, c * b), { type: 'quantity' }),
      ),
    );
  });
});
