import { expect } from 'chai';
import fc from 'fast-check';
import { check } from '../support/properties';
import { runEngine } from '../support/runEngine';

const NAMES = ['NAME', 'CONTAINER ID', '1K-blocks', 'Use%', 'Mounted on', 'AGE'];
const widthOf = (text: string) =>
  [...text].reduce((sum, character) => sum + (/[一-鿿]/.test(character) ? 2 : 1), 0);

const KINDS: Record<string, fc.Arbitrary<[string, number | undefined]>> = {
  count: fc.nat(99_999).map((n) => [String(n), n]),
  sparse: fc.option(fc.nat(999), { freq: 4 }).map((n) => [String(n ?? ''), n ?? undefined]),
  size: fc
    .tuple(fc.integer({ min: 1, max: 999 }), fc.nat(2))
    .map(([n, power]) => [`${n} ${'kMG'[power]}B`, n * 1000 ** power]),
  age: fc
    .tuple(fc.integer({ min: 2, max: 23 }), fc.boolean())
    .map(([n, long]) => [`${n} ${long ? 'days' : 'hours'} ago`, long ? 24 * n : n]),
  name: fc.constantFrom('zeta2_bus', 'New Oak', '漢字', 'elm', 'mmc9').map((name) => [name, undefined]),
};

const tables = fc
  .array(fc.constantFrom(...Object.keys(KINDS)), { minLength: 1, maxLength: 4 })
  .chain((others) => {
    const kinds = ['name', ...others, 'count'];
    return fc.record({
      kinds: fc.constant(kinds),
      rows: fc.array(fc.tuple(...kinds.map((kind) => KINDS[kind])), { minLength: 3, maxLength: 12 }),
      right: fc.tuple(...kinds.map((kind) => (kind === 'name' ? fc.constant(false) : fc.boolean()))),
    });
  });

/** Each form gives its file's name, the rule under its header, and its rows as cells with what stands before each. */
const FORMS: Record<
  string,
  { file: string; rule?: (width: number) => string; joint: string; frame?: string; pads?: boolean }
> = {
  aligned: { file: 'a.txt', joint: '   ', pads: true },
  'drawn with box characters': {
    file: 'a.txt',
    joint: ' │ ',
    frame: '│ ',
    pads: true,
    rule: (width) => `├${'───┼'.repeat(width)}─┤`,
  },
  CSV: { file: 'a.csv', joint: ',' },
  Markdown: { file: 'a.md', joint: ' | ', frame: '| ', rule: (width) => `|${'---|'.repeat(width)}` },
};

describe('pointing at any cell of a column, or at its header, sorts by its true values', () => {
  for (const [name, { file, rule, joint, frame = '', pads }] of Object.entries(FORMS)) {
    it(name, () => {
      check(
        fc.property(tables, fc.nat(), fc.nat(), ({ kinds, rows, right }, anyRow, anyColumn) => {
          const column = 1 + (anyColumn % (kinds.length - 1));
          const row = anyRow % (rows.length + 1);
          const cells = [NAMES.slice(0, kinds.length), ...rows.map((all) => all.map(([text]) => text))];
          fc.pre(
            kinds[column] !== 'name' &&
              cells[row][column] !== '' &&
              rows.filter((all) => all[column][1] !== undefined).length > 1,
          );
          const padded = cells.map((all) =>
            all.map((cell, at) => {
              const room = ' '.repeat(
                pads ? Math.max(...cells.map((other) => widthOf(other[at]))) - widthOf(cell) : 0,
              );
              return right[at] ? room + cell : cell + room;
            }),
          );
          const lines = padded.map((all) => frame + all.join(joint) + [...frame].reverse().join(''));
          const top = [lines[0], ...(rule ? [rule(kinds.length)] : [])];
          const character =
            (frame + padded[row].slice(0, column).join(joint) + joint).length +
            padded[row][column].search(/\S/);
          const at = [row === 0 ? 0 : row + top.length - 1, character];
          const { text, result } = runEngine({
            text: [...top, ...lines.slice(1)].join('\n'),
            file,
            command: 'sortAtCursor',
            selections: [[...at, ...at]],
          });
          const order = [...rows.keys()].sort(
            (a, b) => (rows[a][column][1] ?? 1e15) - (rows[b][column][1] ?? 1e15),
          );
          expect(text, `${result.message}\n${lines.join('\n')}`).to.equal(
            [...top, ...order.map((index) => lines[index + 1])].join('\n'),
          );
          expect(result.warnings, `${result.warnings}\n${lines.join('\n')}`).to.deep.equal([]);
        }),
        400,
      );
    });
  }
});
