import { expect } from 'chai';
import fc from 'fast-check';
import { asRedo } from '../../src/engine/report/asRedo';
import type { Axis } from '../../src/engine/report/chart/Chart';
import { frequencyTable } from '../../src/engine/report/chart/frequencyTable';
import { spansOf } from '../../src/engine/report/chart/spansOf';
import { Lines } from '../../src/engine/text/Lines';
import { BAR_WIDTH, barLayout } from '../../src/webview/barLayout';
import { check } from '../support/properties';
import { runEngine, sortLines } from '../support/runEngine';

const upTo = (count: number, spell: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => spell(count - 1 - at));
const ticksOf = (lines: string[]) => sortLines(lines).chart!.linear.bars.map(({ tick }) => tick);
const countsOf = ({ bars }: Axis) => bars.map(({ from, to }) => to - from);

describe('the histogram', () => {
  it('has a bar for each key where they are few', () => {
    const { linear } = sortLines(['5 a', '-1', '5 b', '0.5']).chart!;
    expect(linear.bars.map(({ label, sample }) => [label, sample])).to.deep.equal([
      ['-1', '-1'],
      ['0.5', '0.5'],
      ['5', '5 a'],
    ]);
    expect(countsOf(linear)).to.deep.equal([1, 1, 2]);
  });

  it('puts a few amounts or dates to scale, also where doubles cannot tell them apart', () => {
    const positions = (lines: string[]) =>
      sortLines(lines).chart!.linear.bars.map(({ position }) => position);
    expect(positions(['110', '10', '35'])).to.deep.equal([0, 0.25, 1]);
    expect(positions(['2031-01-11', '2031-01-02', '2031-01-01'])).to.deep.equal([0, 0.1, 1]);
    expect(positions([4n, 0n, 3n].map((step) => `${10n ** 30n + step}`))).to.deep.equal([0, 0.75, 1]);
    const { logarithmic } = sortLines(['100', '10', '1']).chart!;
    expect(logarithmic!.bars.map(({ position }) => position)).to.deep.equal([0, 0.5, 1]);
    for (const lines of [
      ['2.0.0', '1.0.0'],
      ['5', 'inf', '1'],
      ['7', '7'],
      ['1e900', '1'],
    ])
      expect(sortLines(lines).chart!.linear.kind, lines.join()).to.equal('keys');
  });

  it('draws keys that would overlap side by side, and leaves no gap for the pointer', () => {
    const bars = barLayout(sortLines(['2850', '6', '95', '8', '2130']).chart!.linear);
    expect(bars.map(({ label, from, to }) => [label, to - from])).to.deep.equal([
      ['6', 1],
      ['8', 1],
      ['95', 1],
      ['2130', 1],
      ['2850', 1],
    ]);
    expect(bars[1].centre - bars[0].centre).to.be.closeTo(BAR_WIDTH, 1e-9);
    expect([...bars.map(({ left }) => left), 1]).to.deep.equal([0, ...bars.map(({ right }) => right)]);
  });

  it('counts few keys that repeat, and takes plain numbers that repeat often for codes', () => {
    const statuses = sortLines(['200', '503', '200', '500', '200', '502', '200', '200']).chart!;
    expect(statuses).to.include({ isCounted: true, areCodes: true, logarithmic: undefined });
    expect(barLayout(statuses.linear).map(({ centre }) => centre)).to.deep.equal([
      0.125, 0.375, 0.625, 0.875,
    ]);
    expect(sortLines(['5', '1', '5']).chart).to.include({ isCounted: true, areCodes: false });
    expect(sortLines(['5ms', '1ms', '5ms', '1ms']).chart).to.include({ isCounted: true, areCodes: false });
    expect(sortLines(['b', 'a', 'b'], { type: 'text' }).chart).to.include({ isCounted: true });
    expect(sortLines(['5', '1', '7']).chart).to.include({ isCounted: false });
  });

  it('starts on the logarithmic axis only where that shows more', () => {
    const starts = (lines: string[]) => sortLines(lines).chart!.startsLogarithmic;
    expect(starts(upTo(200, (at) => `${Math.round(10 * 1.05 ** at)}ms`))).to.equal(true);
    expect(starts(['1', '3', '9', '30', '9000'])).to.equal(true);
    expect(starts(upTo(200, (at) => `${at + 1}ms`))).to.equal(false);
    expect(starts(['1', '9000'])).to.equal(false);
  });

  it('spells sizes as the text does', () => {
    const examples = [
      ['12 kB', '1.5 MB', '800 B'],
      ['12KB', '9KB'],
      ['48.7K', '3M'],
      ['2 GiB', '12 KiB'],
      ['3Gi', '512Mi'],
      ['12,001 B', '12,002 B'],
    ];
    for (const lines of examples)
      for (const order of ['ascending', 'descending'])
        expect(sortLines(lines, { order }).chart!.linear.bars.map(({ label }) => label)).to.have.members(
          lines,
        );
    expect(ticksOf(upTo(100, (at) => `${at * 3} kB`))).to.include('100 kB');
  });

  it('stays small for a great many words, and for very long keys', () => {
    for (const [lines, type] of [
      [upTo(100_000, (at) => `w${at}`), 'text'],
      [upTo(60, (at) => `${at % 30}`.padEnd(10_000, 'x')), 'text'],
      [upTo(60, (at) => `${(at % 30) + 1}`.padEnd(10_000, '0')), 'number'],
    ] as const)
      expect(JSON.stringify(sortLines(lines, { type }).chart).length).to.be.below(20_000);
  });

  it('has round ticks in the units of the type', () => {
    expect(ticksOf(upTo(100, (at) => `${at + 3}`)).slice(0, 3)).to.deep.equal(['0', '5', '10']);
    expect(ticksOf(upTo(100, (at) => `${at * 10}ms`))).to.include('250 ms');
    expect(ticksOf(upTo(100, (at) => `${at * 40}K`))).to.include('1.5M');
    expect(ticksOf(upTo(60, (at) => `2031-05-02 10:${String(at).padStart(2, '0')}`))).to.include('10:05');
    expect(ticksOf(upTo(48, (at) => `2031-${(at >> 2) + 1}-${(at % 4) + 1}`))).to.include('2031-03');
    expect(ticksOf(upTo(120, (at) => `${at % 3}.${at}.0`))).to.deep.equal(['0.x', '1.x', '2.x']);
    expect(ticksOf(upTo(100, (at) => `10.0.${at}.1`))).to.include('10.0.4.0/22');
  });

  it('spreads the rest on the logarithmic axis when one key is far out', () => {
    const { linear, logarithmic } = sortLines([...upTo(100, String), '1000000000']).chart!;
    expect(Math.max(...countsOf(linear))).to.equal(100);
    expect(Math.max(...countsOf(logarithmic!))).to.equal(50);
  });

  it('leads from each bar to just the lines in its range, after any sort', () => {
    const keys = fc.array(fc.option(fc.integer({ min: -300, max: 300 })), { minLength: 60, maxLength: 120 });
    check(
      fc.property(
        keys,
        fc.constantFrom('sort', 'sortDescending', 'showHistogram'),
        fc.boolean(),
        fc.boolean(),
        (numbers, command, unique, split) => {
          const lines = ['1', '2', ...numbers.map((key) => String(key ?? 'none')), '3', '4'];
          const selections = split
            ? [
                [0, 0, 30, 0],
                [30, 0, lines.length - 1, 1],
              ]
            : undefined;
          const { chart, places, text } = runEngine({
            text: lines.join('\n'),
            command,
            options: { unique, header: 0 },
            selections,
          });
          const after = text.split('\n');
          const linesIn = (from: number, to: number) =>
            spansOf(places!, { from, to }).flatMap(({ first, last }) => after.slice(first, last + 1));
          for (const { label, from, to } of chart!.linear.bars) {
            const [low, high = low + 1] = label.split(' to under ').map(Number);
            expect(linesIn(from, to), label).to.deep.equal(
              after.filter((line) => Number(line) >= low && Number(line) < high),
            );
          }
          expect(linesIn(chart!.withKey, Infinity)).to.deep.equal(after.filter((line) => line === 'none'));
        },
      ),
    );
  });

  it('stays small, and holds every key once, for keys that no scale fits', () => {
    for (const spell of [
      (at: number) => `1e${at * 9}`,
      (at: number) => `${10n ** 30n + BigInt(at)}`,
      (at: number) => (at ? `${at}` : 'inf'),
    ]) {
      const { chart } = sortLines(upTo(5000, spell));
      expect(countsOf(chart!.linear).reduce((a, b) => a + b)).to.equal(5000);
      expect(JSON.stringify(chart).length).to.be.below(20_000);
    }
  });
});

describe('the figures', () => {
  it('are exact', () => {
    expect(sortLines(upTo(200, (at) => `${at + 1}`)).chart!.statistics).to.deep.equal({
      min: '1',
      median: '100.5',
      p95: '190',
      p99: '198',
      max: '200',
      sum: '20,100',
      mean: '100.5',
    });
  });

  it('have a percentile only where it is not the last record', () => {
    const percentiles = (count: number) => {
      const { p95, p99 } = sortLines(upTo(count, (at) => `${at + 1}`)).chart!.statistics!;
      return [p95, p99];
    };
    expect([19, 20, 99, 100].map(percentiles)).to.deep.equal([
      [undefined, undefined],
      ['19', undefined],
      ['95', undefined],
      ['95', '99'],
    ]);
  });

  it('are only those that mean something for the type', () => {
    const names = (spell: (at: number) => string) =>
      Object.keys(sortLines(upTo(28, spell)).chart!.statistics!);
    expect(names((at) => `2031-01-${at + 1}`)).to.have.members(['min', 'median', 'max']);
    expect(names((at) => `1.${at}.0`)).to.have.members(['min', 'max']);
  });

  it('say in the headline what was removed', () => {
    expect(sortLines(['2 b', '1 a', '2 c'], { unique: true }).result.message).to.equal(
      'Sorted 3 lines by number. Removed 1 line whose key came earlier, leaving 2.',
    );
  });

  it('add amounts without rounding, and say where a mean is rounded', () => {
    const examples: [string[], string | undefined, string | undefined][] = [
      [['0.2', '0.1'], '0.3', '0.15'],
      [['2', '1', '1'], '4', '≈ 1.333'],
      [['-2', '0', '0'], '-2', '≈ -0.6667'],
      [['5', '-5'], '0', '0'],
      [['1m 30s', '250ms'], '1m 30.25s', '45.125 s'],
      [['1K', '512B'], '1.5K', '768 B'],
      [['1K', '211B'], '1.206K (1235 B)', '617.5 B'],
      [['inf', '1', '2'], undefined, undefined],
      [['1e900000', '1'], undefined, undefined],
      [['2031-01-02', '2031-01-01'], undefined, undefined],
      [['1.2.3', '1.0.0'], undefined, undefined],
    ];
    for (const [lines, ...wanted] of examples) {
      const { sum, mean } = sortLines(lines).chart!.statistics!;
      expect([sum, mean], lines.join()).to.deep.equal(wanted);
    }
  });

  it('have the sum that BigInt gives, for any length, in one selection or two', () => {
    const cents = fc.integer({ min: 1, max: 34 }).chain((digits) => {
      const most = 10n ** BigInt(digits) - 1n;
      return fc.array(fc.bigInt({ min: -most, max: most }), { minLength: 4, maxLength: 60, size: 'max' });
    });
    const spell = (count: bigint) =>
      String(count).replace(/\d+/, (digits) => digits.padStart(3, '0').replace(/..$/, '.$&'));
    check(
      fc.property(cents, fc.boolean(), fc.boolean(), (counts, inCents, split) => {
        const lines = counts.map(inCents ? spell : String);
        const selections = split
          ? [
              [0, 0, 2, 0],
              [2, 0, lines.length - 1, 1],
            ]
          : undefined;
        const { chart } = runEngine({ text: lines.join('\n'), options: { type: 'number' }, selections });
        const sum = counts.reduce((a, b) => a + b);
        expect(chart!.statistics!.sum!.replaceAll(',', '')).to.equal(
          inCents ? spell(sum).replace(/\.?0?0$/, '') : String(sum),
        );
      }),
    );
  });

  it('list no record among both the smallest and the largest', () => {
    const ends = (lines: string[]) => {
      const { smallest, largest } = sortLines(lines).chart!;
      return [smallest, largest].map((entries) => entries.map(({ key }) => key).join());
    };
    expect(ends(upTo(3, String))).to.deep.equal(['0', '2']);
    expect(ends(upTo(5, String))).to.deep.equal(['0,1', '4,3']);
    expect(ends(upTo(9, String))).to.deep.equal(['0,1,2', '8,7,6']);
    expect(ends(['5', '5'])).to.deep.equal(['', '']);
  });

  it('count the work that was done', () => {
    expect(sortLines(['7', '5', '7', '9'], { order: 'descending' }).chart!.method).to.deep.equal({
      range: '5',
      maxRange: 2 ** 20,
      counters: 5,
      passes: 1,
      visits: 4,
      rows: [
        { key: '9', count: 1, start: 0 },
        { key: '7', count: 2, start: 1 },
        { key: '5', count: 1, start: 3 },
      ],
    });
  });

  it('say why sorting was unnecessary', () => {
    expect(sortLines(Array(40).fill('5')).result.message).to.equal(
      'Sorting was unnecessary: all 40 keys equal 5.',
    );
    expect(sortLines(['[', '  5', ']'], {}, 'a.json').result.message).to.contain('fewer than two items');
  });

  it('copy as a table in which no cell is a formula', () => {
    expect(frequencyTable(sortLines(['12000', '-5', '-5']).chart!.linear)).to.equal(
      'Key\tCount\tPercent\n-5\t2\t66.67\n12000\t1\t33.33\n',
    );
    expect(frequencyTable(sortLines(upTo(100, (at) => `${at - 50}`)).chart!.linear)).to.contain(
      "\n'-50 to under -45\t5\t",
    );
  });
});

describe('the offer to attach lines', () => {
  const offer = (text: string) => runEngine({ text }).remedies[0]?.options;

  it('is not made for aligned numbers, blank lines, or an entry that lacks the key', () => {
    for (const text of ['100 a\n  5 b', '9\n\n1', 'b 9\nc\na 1'])
      expect(offer(text), text).to.equal(undefined);
  });
});

describe('a redo', () => {
  it('brings the first order back if that was right', () => {
    const text = '1 fail\n  at f\n2 ok';
    const redo = asRedo(
      runEngine({ text, options: { record: 'indent' } }),
      new Lines(text),
      new Lines(runEngine({ text, options: { record: 'line' } }).text),
    );
    expect(redo.edits).to.deep.equal([{ firstLine: 1, lastLine: 2, text: '  at f\n2 ok' }]);
    expect(redo.result.outcome).to.equal('sorted');
  });
});
