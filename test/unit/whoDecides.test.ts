/** The user beats what the text states, and that beats what lines look like: in every shape. */
import { expect } from 'chai';
import fc from 'fast-check';
import { cursorAt, type Row, selectionOf, type Shape, SHAPES, textOf, wordOf } from '../support/listShapes';
import { check } from '../support/properties';
import { redo, runEngine, sortLines } from '../support/runEngine';
import { sorted } from '../support/sortInMemory';

type Input = Parameters<typeof runEngine>[0];

const RUNS = 9;
const PAGES = { sample: 4096, page: 8192 };
const BY_PATTERN = { pattern: '(\\d+)ms' };

const rowsOf = (costs: number[], unit = ''): Row[] =>
  costs.map((cost, at) => ({
    name: wordOf((at * 7 + 3) % 10007),
    cost: `${cost}${unit}`,
    rank: 10 + ((at * 37) % 89),
  }));
const costs = fc.uniqueArray(fc.integer({ min: 100, max: 999 }), { minLength: 3, maxLength: 7 });
const manyCosts = (count: number) =>
  Array.from({ length: count }, (_, at) => 1 + ((at * 7919 + 5000) % 99991));
const costOf = ({ cost }: Row) => (cost === undefined ? 1e9 : parseInt(cost));
const byCost = (rows: Row[]) => rows.toSorted((a, b) => costOf(a) - costOf(b));

function overShapes(
  title: string,
  test: (shape: Shape) => void,
  fits: (shape: Shape) => unknown = () => true,
) {
  describe(title, () => {
    for (const [name, shape] of Object.entries(SHAPES)) if (fits(shape)) it(name, () => test(shape));
  });
}

/** Long texts are compared by their first difference, as a diff of them takes minutes. */
function expectText(
  { text, result }: Pick<ReturnType<typeof runEngine>, 'text' | 'result'>,
  expected: string,
  input = '',
) {
  const said = [input, result.message, ...result.notes, ...result.warnings].join('\n');
  expect(result.outcome, said).not.to.equal('refused');
  const [lines, wanted] = [text.split('\n'), expected.split('\n')];
  const at = wanted.findIndex((line, index) => line !== lines[index]);
  expect(lines[at], `${said}\nline ${at + 1}`).to.equal(wanted[at]);
  expect(lines.length, said).to.equal(wanted.length);
}

function expectSort(shape: Shape, rows: Row[], wanted: Row[], input: Partial<Input>) {
  const text = textOf(shape, rows);
  const report = runEngine({ text, file: shape.file, ...input });
  expectText(report, textOf(shape, wanted), rows.length < 10 ? `${JSON.stringify(input)}\n${text}` : '');
  return report.result;
}

function expectAtCursor(shape: Shape, rows: Row[], wanted: Row[], part: string, place: number) {
  const text = textOf(shape, rows);
  const selections = cursorAt(text, text.indexOf(part) + (place % part.length));
  expectSort(shape, rows, wanted, { command: 'sortAtCursor', selections });
}

describe('the key is all of what the cursor is on', () => {
  overShapes('a value of several words', (shape) =>
    check(
      fc.property(costs, fc.nat(), fc.nat(), (seconds, row, place) => {
        const spell = (one: Row) => ({
          ...one,
          cost: `${Math.floor(costOf(one) / 60)} minutes ${costOf(one) % 60}.1 seconds`,
        });
        const rows = rowsOf(seconds);
        expectAtCursor(
          shape,
          rows.map(spell),
          byCost(rows).map(spell),
          spell(rows[row % rows.length]).cost,
          place,
        );
      }),
      RUNS,
    ),
  );

  overShapes('a name', (shape) =>
    check(
      fc.property(costs, fc.nat(), fc.nat(), (numbers, row, place) => {
        const rows = rowsOf(numbers).map((one) => ({
          ...one,
          name: wordOf(costOf(one)),
          cost: String(1099 - costOf(one)),
        }));
        expectAtCursor(shape, rows, byCost(rows).reverse(), rows[row % rows.length].name, place);
      }),
      RUNS,
    ),
  );

  overShapes('the value of a label', (shape) =>
    check(
      fc.property(costs, fc.nat(), (numbers, place) =>
        expectAtCursor(shape, rowsOf(numbers), byCost(rowsOf(numbers)), 'cost', place),
      ),
      RUNS,
    ),
  );
});

overShapes('a record that lacks the named field has no key', (shape) =>
  check(
    fc.property(costs, fc.nat(), fc.boolean(), (numbers, row, isPointed) => {
      const rows = rowsOf(numbers);
      rows.splice(row % (rows.length + 1), 0, { name: 'willow', rank: 11 });
      if (isPointed) expectAtCursor(shape, rows, byCost(rows), String(numbers[0]), 1);
      else
        expect(expectSort(shape, rows, byCost(rows), { options: shape.key })).to.include({
          withKey: numbers.length,
          withoutKey: 1,
        });
    }),
    RUNS,
  ),
);

describe('a selected line that the pattern matches is a record', () => {
  overShapes('or part of a stated one', (shape) =>
    check(
      fc.property(costs, (numbers) => {
        const rows = rowsOf(numbers, 'ms');
        const result = expectSort(shape, rows, byCost(rows), {
          options: BY_PATTERN,
          selections: selectionOf(shape, rows),
        });
        expect(result.withKey).to.equal(rows.length);
      }),
      RUNS,
    ),
  );

  it('even if it looks like the rest of the line above', () => {
    const lead = fc.constantFrom(
      'Oak',
      'and then',
      'at',
      '...',
      '+',
      '->',
      'Caused by:',
      '(ash)',
      '| elm',
      '&&',
    );
    check(
      fc.property(costs, fc.array(lead, { minLength: 7, maxLength: 7 }), (numbers, leads) => {
        const shape: Shape = { file: 'a.txt', record: ({ name, cost }) => `${name} took ${cost}` };
        const rows = rowsOf(numbers, 'ms').map((row, at) => ({ ...row, name: leads[at] }));
        expectSort(shape, rows, byCost(rows), { options: BY_PATTERN, selections: selectionOf(shape, rows) });
      }),
    );
  });
});

describe('indentation', () => {
  const indented = (shape: Shape, rows: Row[], widths: number[]): Shape => ({
    ...shape,
    record: (row) => ' '.repeat(widths[rows.indexOf(row)] ?? 0) + shape.record(row),
  });
  const isFree = (shape: Shape) => shape.ignoresIndent || shape === SHAPES['plain lines'];

  overShapes(
    'of uneven widths is no nesting',
    (shape) =>
      check(
        fc.property(
          costs,
          fc.constantFrom([0, 1, 3, 0, 2], [0, 3, 0, 1, 2], [0, 2, 0, 5, 1]),
          (numbers, widths) => {
            const rows = rowsOf([...numbers, 50, 70]);
            expectSort(indented(shape, rows, widths), rows, byCost(rows), { options: shape.key });
          },
        ),
        RUNS,
      ),
    isFree,
  );

  overShapes(
    'of one line that is like the rest is no level',
    (shape) =>
      check(
        fc.property(costs, fc.nat(), fc.integer({ min: 1, max: 4 }), (numbers, row, width) => {
          const rows = rowsOf(numbers);
          const widths = rows.map((_, at) => (at === row % rows.length ? width : 0));
          expectSort(indented(shape, rows, widths), rows, byCost(rows), { options: shape.key });
        }),
        RUNS,
      ),
    (shape) => isFree(shape) || shape === SHAPES.CSV,
  );

  for (const [file, bullet, colon] of [
    ['a.txt', '', ''],
    ['a.md', '- ', ''],
    ['a.yaml', '', ':'],
  ])
    it(`of one width for each level is nesting, in ${file}`, () =>
      check(
        fc.property(costs, fc.integer({ min: 2, max: 4 }), (numbers, width) => {
          // Both numbers give the same order, so only the nesting is judged.
          const record = ({ name, cost }: Row) =>
            `${bullet}${name} ${cost}${colon}\n${' '.repeat(width)}${bullet}leaf${colon} ${Number(cost) - 90}`;
          expectSort({ file, record }, rowsOf(numbers), byCost(rowsOf(numbers)), {});
        }),
        RUNS,
      ));
});

overShapes('every selected record moves, and no other', (shape) =>
  check(
    fc.property(costs, fc.nat(), fc.nat(), (numbers, start, length) => {
      const rows = rowsOf(numbers);
      const from = start % (rows.length - 1);
      const to = from + 2 + (length % (rows.length - from - 1));
      const wanted = [...rows.slice(0, from), ...byCost(rows.slice(from, to)), ...rows.slice(to)];
      const result = expectSort(shape, rows, wanted, {
        selections: selectionOf(shape, rows, from, to),
        options: shape.key,
      });
      expect(result.withKey, result.message).to.equal(to - from);
    }),
    RUNS,
  ),
);

overShapes('"unnecessary" is true', (shape) =>
  check(
    fc.property(costs, fc.constantFrom(shape.key, { pattern: '\\b(\\d{3})\\b' }), (numbers, options) => {
      const outcome = (rows: Row[]) =>
        runEngine({ text: textOf(shape, rows), file: shape.file, options }).result.outcome;
      const rows = byCost(rowsOf(numbers));
      expect(outcome(rows), textOf(shape, rows)).to.equal('unnecessary');
      for (let at = 1; at < rows.length; at++) {
        const swapped = rows.toSpliced(at - 1, 2, rows[at], rows[at - 1]);
        expect(outcome(swapped), textOf(shape, swapped)).to.equal('sorted');
      }
    }),
    RUNS / 3,
  ),
);

describe('a list that the text states has no unlike lines', () => {
  const odd = fc.constantFrom(
    'X',
    'a much longer name of many small words',
    '/usr/share/doc',
    'NOT_SET (yet)',
    'é@ü.example',
  );

  overShapes(
    'of records',
    (shape) =>
      check(
        fc.property(costs, fc.nat(), odd, (numbers, row, name) => {
          const rows = rowsOf(numbers);
          rows[row % rows.length].name = name;
          const result = expectSort(shape, rows, byCost(rows), { options: shape.key });
          expect(result.warnings, textOf(shape, rows)).to.deep.equal([]);
        }),
        RUNS,
      ),
    ({ isGuessed }) => !isGuessed,
  );

  for (const [file, head, tail] of [
    ['a.json', '[', ']'],
    ['a.toml', 'list = [', ']'],
    ['a.py', 'names = [', ']'],
  ])
    it(`of strings, in ${file}`, () =>
      check(
        fc.property(costs, odd, (numbers, name) => {
          const shape: Shape = {
            file,
            head,
            tail,
            between: ',\n',
            record: (row) => `  "${row.name} ${row.cost}"`,
          };
          const rows = [...rowsOf(numbers), { name, cost: '50', rank: 0 }];
          expect(expectSort(shape, rows, byCost(rows), {}).warnings).to.deep.equal([]);
        }),
        RUNS,
      ));
});

describe('place and length change nothing', () => {
  overShapes('for a record without the key', (shape) => {
    for (const [count, place] of [
      [20, 10],
      [4200, 4100],
    ]) {
      const rows = rowsOf(manyCosts(count));
      delete rows[place].cost;
      const result = expectSort(shape, rows, byCost(rows), { options: shape.key });
      expect(result).to.deep.include({ withKey: count - 1, withoutKey: 1, warnings: [] });
    }
  });

  const commented = (shape: Shape, row: Row): Shape => ({
    ...shape,
    record: (one) => (one === row ? `${shape.comment} about ${one.name}\n` : '') + shape.record(one),
  });

  overShapes(
    'for a comment, which stays with its record',
    (shape) => {
      for (const count of [20, 3000]) {
        const rows = rowsOf(manyCosts(count));
        expectSort(commented(shape, rows[count / 2]), rows, byCost(rows), { options: shape.key });
      }
    },
    ({ comment }) => comment,
  );

  it('for a comment in a file that is sorted in pages', () => {
    for (const place of [10, 1500, 2990]) {
      const rows = rowsOf(manyCosts(3000));
      const shape = commented(SHAPES['plain lines'], rows[place]);
      expectText(sorted({ 'a.txt': textOf(shape, rows) }, {}, PAGES), textOf(shape, byCost(rows)));
    }
  });

  const SORTS = {
    'in the editor': (text: string, file: string) => runEngine({ text, file, options: { column: 'cost' } }),
    'in pages': (text: string, file: string) => sorted({ [file]: text }, { column: 'cost' }, PAGES),
  };
  for (const [where, sort] of Object.entries(SORTS))
    for (const name of ['CSV', 'an aligned table', 'a bordered table'])
      it(`for two tables, which are not poured together silently: ${name}, ${where}`, () => {
        const shape = SHAPES[name];
        for (const [count, gap] of [
          [10, ''],
          [10, '\n'],
          [15000, ''],
          [15000, '\n'],
        ] as const) {
          const rows = rowsOf(manyCosts(2 * count));
          const tables = [rows.slice(0, count), rows.slice(count)];
          const report = sort(tables.map((table) => textOf(shape, table)).join(gap), shape.file);
          if (report.result.outcome !== 'refused' && report.result.warnings.length === 0)
            expectText(
              report,
              tables.map((table) => textOf(shape, byCost(table))).join(gap),
              `${count} rows, gap ${JSON.stringify(gap)}`,
            );
        }
      });
});

describe('a button has been tried, and raises no doubt of its own', () => {
  const stray = fc.constantFrom(
    '',
    'see also',
    '  and 12 more',
    'Total 5',
    '-----',
    '# note',
    '}',
    'name,cost,rank',
  );
  const cost = fc.constantFrom(
    '1/2/2031',
    '3/1/2031',
    '1.500',
    '2,250',
    '1.2.3',
    '4 kB',
    '5 min',
    'none',
    '7',
  );
  let pressed = 0;

  overShapes('after any doubt', (shape) =>
    check(
      fc.property(
        costs,
        fc.array(cost, { maxLength: 4 }),
        fc.array(fc.tuple(fc.nat(), stray), { maxLength: 2 }),
        fc.constantFrom({}, shape.key),
        (numbers, odd, strays, options) => {
          const rows = rowsOf(numbers).map((row, at) => ({ ...row, cost: odd[at] ?? row.cost }));
          const lines = textOf(shape, rows).split('\n');
          for (const [at, line] of strays) lines.splice(at % lines.length, 0, line);
          const input = { text: lines.join('\n'), file: shape.file, options };
          const first = runEngine(input);
          for (const remedy of first.remedies) {
            const { result } = redo(input, first, remedy);
            const said = `${JSON.stringify(input)}\n${remedy.answers ?? first.result.message}\n[${remedy.title}]\n${result.message}`;
            const remaining = first.result.warnings.filter((warning) => warning !== remedy.answers);
            expect(result.outcome, said).not.to.equal('refused');
            expect(remaining, `${said}\n${result.warnings.join('\n')}`).to.include.members(result.warnings);
            pressed++;
          }
        },
      ),
      2 * RUNS,
    ),
  );

  after(() => expect(pressed, 'buttons pressed').to.be.above(0));
});

describe('a text that no parser accepts is sorted in full, or refused with a reason', () => {
  const BROKEN: Record<string, Shape> = {
    'JSON without its brackets': { ...SHAPES.JSON, head: undefined, tail: undefined },
    'JSON without its end': { ...SHAPES.JSON, tail: undefined },
    'JSON without its start': { ...SHAPES.JSON, head: undefined },
    'JSON with placeholders': {
      ...SHAPES.JSON,
      record: ({ name, cost }) => `  { "name": {{ ${name} }}, "cost": ${cost} }`,
    },
    'YAML with placeholders': {
      ...SHAPES.YAML,
      record: ({ name, cost }) => `- name: {{ .${name} }}-x\n  cost: ${cost}`,
    },
    'YAML in a condition': { ...SHAPES.YAML, head: '{{- if .Values.on }}', tail: '{{- end }}' },
    'TOML with placeholders': {
      ...SHAPES.TOML,
      record: ({ name, cost }) => `[[item]]\nname = {{ ${name} }}\ncost = ${cost}`,
    },
    'XML without a root': { ...SHAPES.XML, head: undefined, tail: undefined },
    'XML without its end': { ...SHAPES.XML, tail: undefined },
    'XML in a loop': { ...SHAPES.XML, head: '<items>\n{% for a in b %}', tail: '{% endfor %}\n</items>' },
    'code without its end': { ...SHAPES.code, tail: undefined },
  };
  for (const [name, shape] of Object.entries(BROKEN))
    it(name, () =>
      check(
        fc.property(costs, fc.constantFrom({}, shape.key), (numbers, options) => {
          const rows = rowsOf(numbers);
          const text = textOf(shape, rows);
          const report = sortLines(text.split('\n'), options, shape.file);
          if (report.result.outcome !== 'refused')
            return expectText(report, textOf(shape, byCost(rows)), `${JSON.stringify(options)}\n${text}`);
          expect(report.text).to.equal(text);
          expect(report.result.reason).to.be.a('string');
        }),
        RUNS,
      ),
    );
});

describe('a bullet with a value of its own', () => {
  it('is not keyed by the bullets below it', () => {
    const { text } = runEngine({ text: '- oak 200\n  - leaf 1\n- ash 100\n  - leaf 2', file: 'a.md' });
    expect(text).to.equal('- ash 100\n  - leaf 2\n- oak 200\n  - leaf 1');
  });
});
