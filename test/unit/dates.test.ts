import { expect } from 'chai';
import fc from 'fast-check';
import { dayNumber, isDate } from '../../src/engine/values/time/calendar';
import { check, compare, expectTrueOrder, listOf } from '../support/properties';
import { sortLines } from '../support/runEngine';

const two = (n: number) => String(n).padStart(2, '0');

/** The fields of an instant as a clock `offset` minutes ahead of UTC shows them. */
function fields(seconds: number, offset = 0) {
  const moment = new Date((seconds + 60 * offset) * 1000);
  const [weekday, day, name, year, time] = moment.toUTCString().replace(',', '').split(' ');
  const zone = `${offset < 0 ? '-' : '+'}${two(Math.floor(Math.abs(offset) / 60))}${two(Math.abs(offset) % 60)}`;
  const hour = moment.getUTCHours();
  const meridiem = `${hour % 12 || 12}${time.slice(2)} ${hour < 12 ? 'AM' : 'PM'}`;
  return { weekday, day, name, year, time, zone, meridiem, month: two(moment.getUTCMonth() + 1) };
}

type Fields = ReturnType<typeof fields>;

const ZONED: Record<string, (f: Fields) => string> = {
  'RFC 3339': (f) => `${f.year}-${f.month}-${f.day}T${f.time}${f.zone.slice(0, 3)}:${f.zone.slice(3)}`,
  'basic ISO 8601': (f) => `${f.year}${f.month}${f.day}T${f.time.replaceAll(':', '')}${f.zone}`,
  'RFC 2822': (f) => `${f.weekday}, ${f.day} ${f.name} ${f.year} ${f.time} ${f.zone}`,
  'web server': (f) => `[${f.day}/${f.name}/${f.year}:${f.time} ${f.zone}]`,
  Git: (f) => `${f.weekday} ${f.name} ${Number(f.day)} ${f.time} ${f.year} ${f.zone}`,
};

const PLAIN: Record<string, [(f: Fields) => string, object?]> = {
  slashes: [(f) => `${f.year}/${f.month}/${f.day} ${f.time}`],
  dots: [(f) => `${f.day}.${f.month}.${f.year} ${f.time}`],
  'month first': [
    (f) => `${Number(f.month)}/${Number(f.day)}/${f.year}, ${f.meridiem}`,
    { dateOrder: 'monthFirst' },
  ],
  'day first': [(f) => `${f.day}/${f.month}/${f.year} ${f.time}`, { dateOrder: 'dayFirst' }],
  prose: [(f) => `${f.name} ${Number(f.day)}, ${f.year} at ${f.meridiem}`],
};

describe('dates', () => {
  const instant = fc.oneof(
    fc.integer({ min: -2e9, max: 4e9 }),
    fc.integer({ min: 1_935_000_000, max: 1_935_100_000 }),
  );
  const holds = (item: fc.Arbitrary<[string, number | bigint]>, options?: object) =>
    check(
      fc.property(
        listOf(item),
        (items) => void expect(expectTrueOrder(items, compare, options).type).to.equal('date'),
      ),
      60,
    );

  for (const [name, spell] of Object.entries(ZONED)) {
    it(`${name}, with offsets`, () =>
      holds(
        fc
          .tuple(instant, fc.integer({ min: -48, max: 56 }))
          .map(([at, quarters]) => [spell(fields(at, 15 * quarters)), at]),
      ));
  }
  for (const [name, [spell, options]] of Object.entries(PLAIN)) {
    it(name, () =>
      holds(
        instant.map((at) => [spell(fields(at)), at]),
        options,
      ),
    );
  }

  it('syslog stamps within half a year', () => {
    holds(
      fc
        .nat(180 * 86_400)
        .map((at) => [`${fields(at).name} ${fields(at).day.replace(/^0/, ' ')} ${fields(at).time} host`, at]),
    );
  });

  it('times of day', () => holds(fc.nat(86_399).map((at) => [fields(at).meridiem, at])));

  it('minutes and seconds with a fraction are no time of day, also beside hours', () => {
    const cue = fc
      .oneof(fc.nat(24 * 60_000), fc.nat(2 * 3_600_000))
      .map((millis): [string, number] => [
        new Date(millis).toISOString().slice(millis < 3_600_000 ? 14 : 11, -1),
        millis,
      ]);
    check(
      fc.property(listOf(cue), (cues) => void expectTrueOrder(cues, compare)),
      60,
    );
  });

  it('the year is first where a date does not exist otherwise, unless that date is a slip', () => {
    for (const lines of [
      ['31-03-02 18:00', '31-04-11 08:00', '31-05-20 09:00'],
      ['30/01/25', '30/02/11', '30/03/04'],
      ['31-04-02 18:00', '31-04-11 08:00'],
    ])
      expect(sortLines(lines.toReversed()).lines).to.deep.equal(lines);
    const slipped = ['30/03/24', '29/04/24', '15/05/24', '31/04/24'];
    expect(sortLines(slipped.toReversed(), { header: 0 }).lines).to.deep.equal(slipped);
  });

  it('fractions of a second of any length', () => {
    const item = fc.tuple(
      fc.constantFrom(-1e9, -1, 0, 1_935_000_000, 1_935_000_001),
      fc.stringMatching(/^[019]{1,20}$/),
    );
    holds(
      item.map(([at, digits]) => [
        `${new Date(at * 1000).toISOString().slice(0, 20)}${digits}Z`,
        BigInt(at) * 10n ** 20n + BigInt(digits.padEnd(20, '0')),
      ]),
    );
  });

  it('the calendar agrees with Date.UTC', () => {
    check(
      fc.property(
        fc.integer({ min: 100, max: 9999 }),
        fc.integer({ min: 1, max: 12 }),
        fc.integer({ min: 27, max: 32 }),
        (year, month, day) => {
          const moment = new Date(Date.UTC(year, month - 1, day));
          expect(isDate(year, month, day)).to.equal(moment.getUTCDate() === day);
          expect(dayNumber(year, month, day) * 86_400_000).to.equal(moment.getTime());
        },
      ),
      2000,
    );
  });
});
