import { expect } from 'chai';
import fc from 'fast-check';
import { check } from '../support/properties';
import { stepsOf } from '../support/regexSteps';
import { redo, runEngine, sortLines } from '../support/runEngine';

const integer = fc.integer({ min: -99, max: 9999 });
const KINDS: fc.Arbitrary<string>[] = [
  integer.map(String),
  integer.map((n) => (n / 8).toFixed(3)),
  fc.tuple(fc.nat(999), fc.constantFrom('ms', 'min', 'h')).map((parts) => parts.join('')),
  fc.tuple(fc.nat(999), fc.constantFrom('kB', 'MB')).map((parts) => parts.join(' ')),
  fc.array(fc.nat(12), { minLength: 3, maxLength: 3 }).map((parts) => `v${parts.join('.')}`),
  fc.tuple(fc.nat(99), fc.constantFrom(', b', '; ]', ' | (')).map(([n, rest]) => `"${n}${rest}"`),
  fc.tuple(fc.nat(99), fc.nat(99)).map(([a, b]) => `[${a}; ${b}]`),
];
const gap = fc.constantFrom('', ' ', '  ', '\t');

/** Items of one kind, each with what follows it. The last may have a separator too. */
const lists = fc
  .tuple(fc.constantFrom(...KINDS), fc.constantFrom(', ', ';', '|', ' '), fc.boolean())
  .chain(([item, mark, trails]) =>
    fc.array(fc.tuple(item, gap, gap), { minLength: 2, maxLength: 12 }).map((all) => ({
      items: all.map(([text]) => text),
      joints: all.map(([, before, after], at) =>
        at < all.length - 1 || trails ? before + mark + after : '',
      ),
    })),
  );
const order = fc.constantFrom('ascending', 'descending');

describe('a sort within a line', () => {
  it('keeps every separator and gap, and gives the order of the same items as lines', () => {
    check(
      fc.property(lists, order, ({ items, joints }, direction) => {
        const joined = (all: string[]) => all.map((item, at) => item + joints[at]).join('');
        const options = { order: direction };
        const selections = [[1, 4, 1, 4 + joined(items).length]];
        const inText = (all: string[]) => `9 above\n77: ${joined(all)} -- 1\n0 below`;
        const asLines = sortLines(items, { ...options, record: 'line' });
        const { text, result } = runEngine({ text: inText(items), selections, options });
        expect(text, result.message).to.equal(inText(asLines.lines));
        expect(result).to.include({ record: 'inline', withKey: items.length, type: asLines.result.type });
      }),
      600,
    );
  });

  it('leaves JSON parsing to the same items, in the order of the pointed value', () => {
    const words = fc.constantFrom('a', '], [', '"}, {"', '\\', "it's", '9, 8');
    const forms: ((n: number, word: string) => unknown)[] = [
      (n) => n,
      (n, word) => ({ word, n }),
      (n, word) => ({ tags: [word, 'z'], inner: { n } }),
    ];
    check(
      fc.property(
        fc.array(fc.tuple(fc.integer({ min: 100, max: 99_999 }), words), { minLength: 2, maxLength: 12 }),
        fc.constantFrom(...forms),
        fc.constantFrom('', ' '),
        fc.nat(),
        (pairs, form, blank, any) => {
          const documentOf = (all: typeof pairs) =>
            `{\n  "size": 7,\n  "list": [${all.map((pair) => JSON.stringify(form(...pair))).join(`,${blank}`)}],\n  "depth": 2\n}`;
          const column = documentOf(pairs)
            .split('\n')[2]
            .indexOf(String(pairs[any % pairs.length][0]));
          const { text, result } = runEngine({
            text: documentOf(pairs),
            file: 'a.json',
            command: 'sortAtCursor',
            selections: [[2, column, 2, column]],
          });
          expect(JSON.parse(text), result.message).to.deep.equal(
            JSON.parse(documentOf(pairs.toSorted(([a], [b]) => a - b))),
          );
        },
      ),
      400,
    );
  });

  it('takes linear time', () => {
    for (const motif of ['7, ', '7 ', '7 kB ', '{"n":7},', '[', '"', '1,200, ', '(7, ', '7; a, ']) {
      for (const command of ['sort', 'sortAtCursor']) {
        const [short, long] = [1000, 4000].map((times) => {
          const text = `[${motif.repeat(times)}1]`;
          const selections = [[0, 1, 0, command === 'sort' ? text.length - 1 : 1]];
          return stepsOf(() => runEngine({ text, command, selections }));
        });
        expect(long, `${command} on ${motif}`).to.be.below(5 * short + 1000);
      }
    }
  });
});

describe('after a sort', () => {
  const offers: [title: string, text: string, corrected: string, selections?: number[][]][] = [
    ['Sort Each Group', '30\n4\n\n9\n2', '4\n30\n\n2\n9'],
    ['Keep the Numbers in Place', '1. Rye 90 g\n2. Oat 25 g', '1. Oat 25 g\n2. Rye 90 g', [[0, 7, 0, 7]]],
  ];
  for (const [title, text, corrected, selections] of offers) {
    it(`"${title}" is offered where it would help, and only there`, () => {
      const input = { text, selections, command: selections ? 'sortAtCursor' : 'sort' };
      const report = runEngine(input);
      const offer = report.remedies.find((remedy) => remedy.title === title)!;
      expect(redo(input, report, offer).text).to.equal(corrected);
      expect(runEngine({ text: '30 oak\n4 elm\n9 fig' }).remedies).to.deep.equal([]);
    });
  }
});
