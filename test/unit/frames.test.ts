import { expect } from 'chai';
import fc from 'fast-check';
import { spread } from '../../src/engine/text/spread';
import { byKey, CURSOR, entries, type Entry, pointed, stampOf, unmarked } from '../support/bodies';
import { check } from '../support/properties';
import { runEngine } from '../support/runEngine';

const right = (text: string, width: number) => ' '.repeat(width - unmarked(text).length) + text;

/** Each kind of table gives its file's name, one row from its three cells, and its rule. */
const TABLES: Record<string, { file: string; row: (cells: string[]) => string; rule?: string }> = {
  'aligned on the right': {
    file: 'a.txt',
    row: ([a, b, c]) => `${a.padEnd(9)}${right(b, 7)}${right(c, 8)}`,
    rule: '-'.repeat(24),
  },
  'aligned on the left': {
    file: 'a.txt',
    row: ([a, b, c]) => `${a.padEnd(10)}${b}${' '.repeat(8 - unmarked(b).length)}${c}`,
    rule: '='.repeat(24),
  },
  'parted by tabs': { file: 'a.txt', row: (cells) => cells.join('\t') },
  CSV: { file: 'a.csv', row: (cells) => cells.join(',') },
};

const TITLES = [
  [],
  ['Survey of the north wood'],
  ['Survey 2031, part 2', ''],
  ['== 14 plots visited ==', 'Counted on: 2031-05-02', ''],
];
const SUMMARIES = [
  [],
  ['', '9 kinds were counted in 2.5 hours'],
  ['== done in 12 s =='],
  ['', 'Source: the count of 2031'],
];

describe('only the body moves, whatever stands round it', () => {
  for (const [title, { file, row, rule }] of Object.entries(TABLES)) {
    it(`in a table ${title}`, () => {
      const frame = fc.record({
        titles: fc.constantFrom(...TITLES),
        hasUnits: fc.boolean(),
        hasRules: fc.boolean(),
        total: fc.constantFrom(undefined, 'Total', 'TOTAL:', 'Sum'),
        summary: fc.constantFrom(...SUMMARIES),
      });
      check(
        fc.property(
          entries(),
          frame,
          fc.nat(),
          fc.boolean(),
          (all, { titles, hasUnits, hasRules, total, summary }, nth, isPointed) => {
            const rules = hasRules && rule ? [rule] : [];
            const sumOf = (name: 'key' | 'other') => String(all.reduce((sum, entry) => sum + entry[name], 0));
            const textOf = (body: Entry[]) =>
              [
                ...titles,
                row(['Tree', 'Height', 'Plots']),
                ...(hasUnits ? [row(['', '(cm)', '(n)'])] : []),
                ...rules,
                ...body.map(({ name, key, other }) => row([name, CURSOR + key, String(other)])),
                ...(total ? [...rules, row([total, sumOf('key'), sumOf('other')])] : []),
                ...summary,
                '',
              ].join('\n');
            const sorted = textOf(byKey(all));
            const sort = (marked: string) =>
              runEngine({ file, ...(isPointed ? pointed(marked, nth) : { text: unmarked(marked) }) });
            const { text, result } = sort(textOf(all));
            expect(text, `${result.message}\n${textOf(all)}`).to.equal(unmarked(sorted));
            expect(result.warnings, textOf(all)).to.deep.equal([]);
            expect(sort(sorted).result.outcome).to.equal('unnecessary');
          },
        ),
        200,
      );
    });
  }

  it('in each of several tables, and the cursor means its own', () => {
    const { row } = TABLES['aligned on the right'];
    const table = (body: Entry[], at: number) =>
      [
        `Wood ${'AB'[at]}`,
        row(['Tree', at ? 'Girth' : 'Height', 'Plots']),
        ...body.map(({ name, key, other }) => row([name, CURSOR + key, String(other)])),
      ].join('\n');
    check(
      fc.property(entries(), entries(), fc.constantFrom('\n', '\n\n'), fc.nat(), (one, other, gap, nth) => {
        const textOf = (...bodies: Entry[][]) => `${bodies.map(table).join(gap)}\n`;
        const marked = textOf(one, other);
        expect(runEngine({ text: unmarked(marked) }).text).to.equal(
          unmarked(textOf(byKey(one), byKey(other))),
        );
        const isInFirst = nth % (one.length + other.length) < one.length;
        expect(runEngine(pointed(marked, nth)).text).to.equal(
          unmarked(isInFirst ? textOf(byKey(one), other) : textOf(one, byKey(other))),
        );
      }),
    );
  });
});

/** For each shape: the file's name, the result's `record`, one record, and what parts two. */
const SHAPES: [string, string, (entry: Entry) => string, string][] = [
  ['a.txt', 'line', ({ name, key }) => `${name} ${CURSOR}${key}`, '\n'],
  ['a.csv', 'table', ({ name, key, other }) => `${name},${CURSOR}${key},${other}`, '\n'],
  [
    'a.yaml',
    'item',
    ({ name, key, other }) => `- name: ${name}\n  size: ${CURSOR}${key}\n  plots: ${other}`,
    '\n',
  ],
  [
    'a.log',
    'entry',
    ({ name, key, other }) =>
      `${CURSOR}${stampOf(key)} ${name} fell${other % 2 ? `\n  at plot ${other}` : ''}`,
    '\n',
  ],
  [
    'a.md',
    'section',
    ({ name, key, other }) => `## Plot ${CURSOR}${key}\n\nIt has ${other} of ${name}.`,
    '\n\n',
  ],
  ['a.txt', 'indent', ({ name, key, other }) => `${name} ${CURSOR}${key}\n    seen on plot ${other}`, '\n'],
  [
    'a.txt',
    'paragraph',
    ({ name, key, other }) => `Tree: ${name}\nHeight: ${CURSOR}${key}\nPlots: ${other}`,
    '\n\n',
  ],
];

describe('pointing at any record gives the same order, and a second sort changes nothing', () => {
  for (const [file, record, spell, gap] of SHAPES) {
    it(`for the shape ${record}`, () => {
      check(
        fc.property(entries(), fc.nat(), (all, nth) => {
          const [marked, sorted] = [all, byKey(all)].map((body) => `${body.map(spell).join(gap)}\n`);
          for (const input of [pointed(marked, nth), { text: unmarked(marked) }]) {
            const { text, result } = runEngine({ ...input, file });
            expect(text, `${result.message}\n${marked}`).to.equal(unmarked(sorted));
            expect(result).to.deep.include({ record, warnings: [] });
          }
          for (const input of [pointed(sorted, nth), { text: unmarked(sorted) }])
            expect(runEngine({ ...input, file }).result).to.include({ reason: 'alreadySorted', record });
        }),
        60,
      );
    });
  }
});

describe('the sample', () => {
  it('finds entries of 300 lines', () => {
    const entry = (second: number) =>
      [
        `${stampOf(second)} failed`,
        ...Array.from({ length: 300 }, (_, at) => `frame ${at} of the stack`),
      ].join('\n');
    const seconds = Array.from({ length: 40 }, (_, at) => (at * 7) % 40);
    expect(
      runEngine({ text: seconds.map(entry).join('\n') }).text ===
        seconds
          .toSorted((a, b) => a - b)
          .map(entry)
          .join('\n'),
    ).to.equal(true);
  });

  it('does not line up with alternating rows', () => {
    const odd = spread(0, 6000, 100).filter((row) => row % 2 === 1);
    expect(odd.length).to.be.within(35, 65);
  });
});
