/** Kinds of text that were once sorted wrongly. These tests know nothing of how the engine finds its records. */
import { expect } from 'chai';
import fc from 'fast-check';
import { check } from '../support/properties';
import { runEngine, sortLines } from '../support/runEngine';

const WORDS = ['fig', 'pear', 'rye', 'plum', 'apple', 'lime', 'oat', 'yam', 'walnut'];
const numberIn = (text: string) => Number(/\d+/.exec(text)![0]);
const byNumber = (texts: string[]) => texts.toSorted((a, b) => numberIn(a) - numberIn(b));
const textOf = (lines: string[]) => `${lines.join('\n')}\n`;

function ordersOf<Item>(items: Item[]): Item[][] {
  if (items.length < 2) return [items];
  return items.flatMap((item, at) => ordersOf(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
}

/** The sort gives these lines, says truly whether it changed anything, and warns of nothing. */
function expectLines(input: Parameters<typeof runEngine>[0], lines: string[]) {
  const { text, result } = runEngine(input);
  const about = `${result.message}\n${input.text.slice(0, 400)}`;
  expect(text === textOf(lines), `${about}\nbecame\n${text.slice(0, 400)}`).to.equal(true);
  expect(result.outcome, about).to.equal(text === input.text ? 'unnecessary' : 'sorted');
  expect(result.warnings, about).to.deep.equal([]);
}

describe('lines with uneven indentation', () => {
  /** Whether each level of the outline that these indents would make has one width. */
  function nestsEvenly(indents: number[]) {
    const widths = [indents[0]];
    let level = 0;
    return indents.every((indent) => {
      if (indent > widths[level]) return (widths[++level] ??= indent) === indent;
      level = widths.indexOf(indent);
      return level >= 0;
    });
  }

  const row = fc.record({ indent: fc.nat(4), word: fc.constantFrom(...WORDS), count: fc.nat(999) });
  const ragged = fc
    .uniqueArray(row, { minLength: 4, maxLength: 12, selector: ({ count }) => count })
    .filter((rows) => !nestsEvenly(rows.map(({ indent }) => indent)));

  for (const [name, options] of Object.entries({ without: {}, with: { pattern: '(\\d+)' } })) {
    it(`are each a record, ${name} a pattern`, () => {
      check(
        fc.property(ragged, fc.boolean(), (rows, startsWithWord) => {
          const lines = rows.map(
            ({ indent, word, count }) =>
              ' '.repeat(indent) + (startsWithWord ? `${word} ${count}` : `${count} ${word}`),
          );
          expectLines(
            { text: textOf(lines), options, selections: [[0, 0, lines.length, 0]] },
            byNumber(lines),
          );
        }),
      );
    });
  }

  it('are each a record where one alone is indented', () => {
    for (const indent of ['\t', ' ', '  ', '    '])
      for (const lines of ordersOf(['fig 70', `${indent}rye 8`, 'oat 31', 'yam 112']))
        expectLines({ text: textOf(lines) }, byNumber(lines));
  });
});

describe('every order of a small outline is sorted', () => {
  const outlines: Record<string, string[]> = {
    'with children that repeat': ['18 larch\n  larch', '25 birch\n  yew\n  cedar', '37 alder\n  cedar'],
    'with a record that has no children': [
      '4 elm',
      '18 larch\n  fir',
      '25 birch\n  yew\n  fir',
      '37 ash\n  fir',
    ],
    'of three levels': ['bed 3\n  peas\n    early', 'bed 12\n  kale', 'bed 40\n  peas\n    late\n  kale'],
    'indented by tabs': ['5 shed\n\trake\n\thoe', '16 barn\n\thoe', '27 loft\n\ttwine', '90 yard\n\thoe'],
    'of bullets': ['- 2 pots\n  - clay', '- 11 seeds\n  - bean 9\n  - bean 1', '- 30 tools\n  - rake'],
  };
  for (const [name, records] of Object.entries(outlines)) {
    it(name, () => {
      for (const file of ['a.txt', 'a.md'])
        for (const order of ordersOf(records)) {
          const text = textOf(order);
          expectLines({ text, file }, records);
          expectLines({ text, file, command: 'sortDescending' }, records.toReversed());
        }
    });
  }

  it('with any children', () => {
    const children = fc.array(fc.constantFrom(...WORDS.slice(0, 4)), { minLength: 1, maxLength: 3 });
    const record = fc.record({ count: fc.nat(99), word: fc.constantFrom(...WORDS), children });
    const outline = fc.uniqueArray(record, { minLength: 2, maxLength: 4, selector: ({ count }) => count });
    check(
      fc.property(outline, (drawn) => {
        const records = drawn.map(({ count, word, children }) =>
          [`${count} ${word}`, ...children].join('\n  '),
        );
        for (const order of ordersOf(records)) expectLines({ text: textOf(order) }, byNumber(records));
      }),
      40,
    );
  });

  it('by the text of its outer bullets, however many inner ones have numbers', () => {
    const beans = Array.from({ length: 9 }, (_, at) => `\n  - bean ${9 - at}`).join('');
    const records = ['- Pots\n  - clay', `- Seeds${beans}`, '- Tools\n  - rake'];
    for (const file of ['a.txt', 'a.md'])
      for (const order of ordersOf(records))
        expectLines({ text: textOf(order), file, options: { type: 'text' } }, records);
  });
});

describe('a sort under a heading may cross line 4,000', () => {
  /** Distinct numbers in no order. */
  const scattered = (count: number) => Array.from({ length: count }, (_, at) => ((at + 1) * 7919) % 10_007);
  const length = fc.integer({ min: 3990, max: 4400 });

  it('in a long Markdown table', () => {
    check(
      fc.property(length, (count) => {
        const top = ['# Stock', '', '| Item | Count |', '|---|---|'];
        const rows = scattered(count).map((number, at) => `| ${WORDS[at % WORDS.length]} | ${number} |`);
        const bottom = ['', '# Notes', '', 'None.'];
        const input = { text: textOf([...top, ...rows, ...bottom]), file: 'a.md' };
        const sorted = [...top, ...byNumber(rows), ...bottom];
        expectLines({ ...input, command: 'sortAtCursor', selections: [[4, 9, 4, 9]] }, sorted);
        expectLines({ ...input, selections: [[2, 0, 4 + count, 0]] }, sorted);
      }),
      4,
    );
  });

  it('in a long INI section', () => {
    check(
      fc.property(length, (count) => {
        const rows = scattered(count).map((number, at) => `${WORDS[at % WORDS.length]} = ${number}`);
        const around = (lines: string[]) => ['[stock]', ...lines, '', '[other]', 'open = 1'];
        expectLines(
          { text: textOf(around(rows)), file: 'a.ini', selections: [[1, 0, 1 + count, 0]] },
          around(byNumber(rows)),
        );
      }),
      4,
    );
  });

  it('in six selected lines, wherever they stand', () => {
    const six = scattered(6).map((number, at) => `${WORDS[at]} = ${number}`);
    const filler = (count: number) => Array.from({ length: count }, (_, at) => `spare_${at} = 0`);
    for (const [file, heading] of Object.entries({
      'a.md': '# Stock',
      'a.ini': '[stock]',
      'a.toml': '[stock]',
    }))
      for (const first of [3994, 3995, 3997, 3999, 4000, 4500]) {
        const around = (lines: string[]) => [heading, ...filler(first - 1), ...lines, 'last = 0'];
        expectLines(
          { text: textOf(around(six)), file, selections: [[first, 0, first + 6, 0]] },
          around(byNumber(six)),
        );
      }
  });
});

describe('code', () => {
  const inObject = (lines: string[]) => [
    'const a = `x`;',
    'plant({',
    ...lines.map((line) => `  ${line},`),
    '});',
  ];
  const expectSorted = (properties: string[]) => {
    for (const order of ordersOf(properties)) {
      const selections = [[2, 0, 2 + order.length, 0]];
      expectLines(
        { text: textOf(inObject(order)), file: 'a.ts', options: { type: 'text' }, selections },
        inObject(properties),
      );
    }
  };

  it('has no brackets in its template strings', () =>
    expectSorted(['bed: `${f({ a: `${b}]` })} (${c}`', 'soil: clay', 'tree: `${size} oak`']));

  it('may have keys named case and default', () =>
    expectSorted(['big: stone', 'case: upper', 'default: clay']));
});

describe('logs', () => {
  it('have no brackets in their messages', () => {
    const messages = ['settings: {', '  "cores": 2', '}', 'upload done'];
    const lines = messages.map((message, at) => `[job 2031-05-02T10:00:0${at}.000Z] ${message}`);
    for (const order of ordersOf(lines)) expectLines({ text: textOf(order), file: 'a.log' }, lines);
  });

  it('of JSON are sorted by their time, however it is written', () => {
    const stamps: ((second: number) => string)[] = [
      (second) => `"time":${1_935_482_400_000 + 1000 * second}`,
      (second) => `"ts":${1_935_482_400 + second}.25`,
      (second) => `"timestamp":"2031-05-02T1${3 - second}:00:0${second}\\u002B0${3 - second}:00"`,
      (second) => `"time":"2031\\/05\\/02 10:00:0${second}"`,
    ];
    for (const stamp of stamps) {
      const lines = [50, 30, 40].map((level, at) => `{"level":${level},${stamp(at)},"msg":"${WORDS[at]}"}`);
      for (const file of ['a.log', 'a.jsonl'])
        for (const order of ordersOf(lines)) expectLines({ text: textOf(order), file }, lines);
    }
  });
});

describe("JSON's escapes", () => {
  const lines = ['{"name":"\\u0061sh"}', '{"name":"birch"}', '{"name":"\\u00e9rable"}', '{"name":"fir"}'];

  it('are decoded in a key', () => {
    for (const file of ['a.jsonl', 'a.log'])
      expect(sortLines(lines.toReversed(), { field: 'name', type: 'text' }, file).lines).to.deep.equal(lines);
  });

  it('are seen by a pattern as they are written', () => {
    const { result } = sortLines(lines.toReversed(), { pattern: '\\\\u(\\w{4})', type: 'hex' }, 'a.jsonl');
    expect(result.withKey).to.equal(2);
  });
});
