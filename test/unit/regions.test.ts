import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { rulesSchema } from '../../scripts/optionSchemas';
import { checkRegions, type RegionsRequest } from '../../src/engine/regions/checkRegions';
import { readOptions, writeOptions } from '../../src/engine/regions/markerOptions';
import { readRules } from '../../src/engine/regions/readRules';
import { rulesFor } from '../../src/engine/regions/rulesFor';
import { formatOf } from '../../src/engine/text/Format';
import stored from '../cases/kept-1.json';
import { check } from '../support/properties';

const START = '# sort-lines: start';
const END = '# sort-lines: end';

function rulesOf(...rules: object[]) {
  const read = readRules(
    JSON.stringify({ version: 1, rules: rules.map((rule) => ({ files: '*', ...rule })) }),
  );
  expect(read.errors).to.deep.equal([]);
  return read.rules;
}

/** Every check also shows that one fix is enough, and that the edits give the text. */
function checked(file: string, lines: string[], more: Partial<RegionsRequest> = {}) {
  const request = { text: lines.join('\n'), format: formatOf(file), ...more };
  const report = checkRegions(request);
  const edited = [...lines];
  for (const { firstLine, lastLine, text } of report.edits.toReversed())
    edited.splice(firstLine, lastLine - firstLine + 1, text);
  expect(edited.join('\n')).to.equal(report.text);
  if (more.only === undefined)
    expect(checkRegions({ ...request, text: report.text }).edits).to.deep.equal([]);
  const said = report.findings.map(({ line, kind, message }) => `${line} ${kind}: ${message}`);
  return { ...report, lines: report.text.split('\n'), said, all: said.join('\n') };
}

describe('markers and rules of version 1', () => {
  const { rules, errors } = readRules(JSON.stringify(stored.rules));
  for (const { name, before, after } of stored.files)
    it(`sort ${name} as when they were stored`, () => {
      expect(errors).to.deep.equal([]);
      const { lines, all } = checked(name, before, { rules: rulesFor(rules, name) });
      expect(lines, all).to.deep.equal(after);
      expect(all).not.to.contain('error');
    });
});

describe('a marker', () => {
  for (const signs of [
    '// _',
    '#_',
    '-- _',
    ';; _',
    '% _',
    "' _",
    'REM _',
    '/* _ */',
    '<!--_-->',
    '(* _ *)',
    '{/* _ */}',
  ])
    it(`is read in ${signs}`, () => {
      const [start, end] = ['start', 'end'].map((word) => signs.replace('_', `sort-lines: ${word}`));
      expect(checked('a.txt', ['9', start, '3', '1', end, '0']).lines).to.deep.equal([
        '9',
        start,
        '1',
        '3',
        end,
        '0',
      ]);
    });

  const region = [START, '3', '1', END];
  const texts: [string, string, string[]][] = [
    ['a string', 'a.py', ['s = """', ...region, '"""']],
    ['a template', 'a.ts', ['const s = `', ...region, '`;']],
    ['a longer comment', 'a.c', ['/*', ...region, '*/']],
    ['a here-document', 'a.sh', ['cat <<EOT', ...region, 'EOT']],
    ['a block scalar', 'a.yaml', ['- run: |', ...region.map((line) => `    ${line}`)]],
    ['a fence', 'a.md', ['```', '<!-- sort-lines: start -->', '3', '1', '<!-- sort-lines: end -->', '```']],
    ['a heading', 'a.md', region],
    ['quotes', 'a.txt', ['"sort-lines: start",', '3', '1', '"sort-lines: end",']],
    ['a comment after code', 'a.py', [`a = 5 ${START}`, 'b = 3', 'c = 1']],
    ["another tool's words", 'a.py', ['# keep-sorted start', '3', '1', '# keep-sorted end']],
  ];
  for (const [where, file, lines] of texts)
    it(`is text in ${where}`, () =>
      expect(checked(file, lines)).to.deep.include({ findings: [], edits: [] }));

  const bad: [string[], RegExp][] = [
    [[START, '3', '1'], /^4 error: This marker has no end/],
    [['3', '1', END], /^6 error: This marker has no start/],
    [['# sort-lines: begin'], /^4 error: .*not "begin"/],
    [
      [`${START} ordr=descending`, '3', '1', END],
      /^4 error: There is no option "ordr"; did you mean "order"/,
    ],
    [[`${START} order=up`, '3', '1', END], /^4 error: The option order must be/],
    [[`${START} descending`, '3', '1', END], /^4 error: Write each option as name=value/],
    [[`${START} values=["a"`, '3', '1', END], /^4 error: The value of "values" is not valid JSON/],
    [[`${START} type=size type=text`, '3', '1', END], /^4 error: .*given twice/],
    [[`${START} preset=mine`, '3', '1', END], /^4 error: A preset is not allowed/],
    [[`${START} pattern=(`, '3', '1', END], /^4 error: .*pattern/],
    [[START, '3', '1', `${END} type=size`], /^7 error: An end marker takes no options/],
    [[START, 'pear', 'fig', END], /^4 error: None .* set type=text\.$/],
    [[`${START} missingKey=refuse`, '3', 'fig', '1', END], /^6 error: There is no key on line 7/],
    [[START, '1,200', '3.5', '2,5', '1.000,5', '7', END], /^\d+ error: /],
  ];
  for (const [lines, message] of bad)
    it(`is reported, and spares the other region: ${lines.join(' ')}`, () => {
      const report = checked('a.txt', [...region, ...lines]);
      expect(report.said).to.have.length(2);
      expect(report.said[1]).to.match(message);
      expect(report.lines).to.deep.equal([START, '1', '3', END, ...lines]);
    });

  it('is written so that it reads back, and never ends its comment', () => {
    const word = fc.string({ unit: fc.constantFrom(...'ab1 "\\-*/>)}#=[é'), minLength: 1 });
    check(
      fc.property(word, word, (field, value) => {
        const options = { field, values: [`x${value}`] };
        expect(readOptions(writeOptions(options))).to.deep.include(options);
        expect(writeOptions(options)).not.to.match(/--|\*\/|\*\)|#>|-\}/);
      }),
    );
    expect(readOptions('field=2024 column=2')).to.include({ field: '2024', column: 2 });
  });
});

describe('a region', () => {
  it('has one finding, on its first misplaced record', () => {
    const { said } = checked('a.py', [
      'a = [',
      `  ${START}`,
      '  1,',
      '  5,',
      '  7,',
      '  # new',
      '  3,',
      '  2,',
      `  ${END}`,
      ']',
    ]);
    expect(said).to.deep.equal(['6 unsorted: ‘3’ belongs before ‘5’.']);
    expect(checked('a.txt', [`${START} unique=true`, '1', '1', '2', END]).all).to.match(
      /^2 unsorted: ‘1’ repeats/,
    );
  });

  it('keeps its markers where every record has a comment', () => {
    const list = (...items: string[]) => ['a = [', START, ...items, END, ']'];
    expect(checked('a.py', list('  # two', '  2,', '  # one', '  1,')).lines).to.deep.equal(
      list('  # one', '  1,', '  # two', '  2,'),
    );
  });

  it('leaves the inside of its only item alone', () => {
    for (const [file, lines] of [
      [
        'a.js',
        [
          'a = [',
          '  // sort-lines: start',
          '  {',
          '    b: 2,',
          '    c: 1,',
          '  },',
          '  // sort-lines: end',
          ']',
        ],
      ],
      ['a.yaml', [START, '- b: 2', '  c: 1', END]],
      ['a.txt', [START, END]],
    ] as [string, string[]][])
      expect(checked(file, lines).said).to.deep.equal([]);
  });

  it('keeps line ends in their places, and the byte-order mark', () => {
    const text = (a: number, b: number) => `\ufeff${START}\r\n${a}\n${b}\r\n${END}\nz\r\n`;
    expect(checkRegions({ text: text(3, 1), format: 'text' }).text).to.equal(text(1, 3));
  });

  it('is sorted alone by `only`, and says where its lines came from', () => {
    const { lines, origins } = checked('a.txt', [START, '3', '1', END, START, '4', '2', END], { only: 4 });
    expect(lines).to.deep.equal([START, '3', '1', END, START, '2', '4', END]);
    expect([...origins]).to.deep.equal([0, 1, 2, 3, 4, 6, 5, 7]);
  });

  it('is named to the watch, and is reported once its pattern has stalled', () => {
    const lines = [START, '3', '1', END, `${START} pattern=(\\d)`, '4', '2', END];
    const ticks = new Set<number>();
    checkRegions({ text: lines.join('\n'), format: 'text' }, { tick: (line) => ticks.add(line), rest() {} });
    expect([...ticks]).to.deep.equal([4]);
    expect(checked('a.txt', lines, { stalled: [4] }).all).to.match(
      /^2 unsorted.*\n4 error: The pattern took too long/,
    );
  });
});

describe('nested regions', () => {
  const inner = [`${START} order=descending`, '5', '6', END];

  it('are sorted from the inside, so that the outer one sees its final keys', () => {
    const item = (...values: number[]) => [
      '  [',
      '    // sort-lines: start',
      ...values.map((value) => `    ${value},`),
      '    // sort-lines: end',
      '  ],',
    ];
    const list = (...items: string[][]) => [
      'a = [',
      '  // sort-lines: start',
      ...items.flat(),
      '  // sort-lines: end',
      '];',
    ];
    expect(checked('a.js', list(item(4, 5), item(9, 1))).lines).to.deep.equal(list(item(1, 9), item(4, 5)));
  });

  it('move as a whole among their siblings', () => {
    const own = [START, '5', '6', END];
    expect(checked('a.txt', [START, ...own, '9', '1', END]).lines).to.deep.equal([
      START,
      '1',
      ...own,
      '9',
      END,
    ]);
  });

  it('are never parted or reordered by the outer sort', () => {
    const parted = [START, START, '1', '9', END, '5', END];
    expect(checked('a.txt', parted))
      .to.deep.include({ edits: [] })
      .and.property('all')
      .match(/^1 error: .*would part/);
    const { lines, all } = checked('a.txt', [START, '9', ...inner, END]);
    expect(lines).to.deep.equal([START, '9', inner[0], '6', '5', END, END]);
    expect(all).to.contain('would part or reorder');
  });

  it('keep their markers when the outer one sorts every level', () => {
    const own = (...items: string[]) => ['  c:', `    ${START}`, ...items, `    ${END}`];
    const start = `${START} type=text depth=all`;
    expect(
      checked('a.yaml', [start, 'z:', ...own('    - 2', '    - 1'), '  b: 0', 'y: 0', END]).lines,
    ).to.deep.equal([start, 'y: 0', 'z:', '  b: 0', ...own('    - 1', '    - 2'), END]);
  });

  it('blame the start whose end is missing', () => {
    const { all, edits } = checked('a.yaml', [
      `${START} type=text`,
      'b:',
      `  ${START}`,
      '  - 2',
      '  - 1',
      'a: 1',
      END,
    ]);
    expect([all.slice(0, 31), edits]).to.deep.equal(['2 error: This marker has no end', []]);
  });

  it('each keep their own lines, whatever their keys and orders', () => {
    const start = fc.constantFrom(START, `${START} order=descending`, `${START} type=text`);
    const { lines: document } = fc.letrec<{ lines: string[] }>((self) => ({
      lines: fc
        .array(
          fc.oneof(
            { maxDepth: 3 },
            { weight: 3, arbitrary: fc.nat(30).map((value) => [String(value)]) },
            {
              weight: 1,
              arbitrary: fc.tuple(start, self('lines')).map(([marker, lines]) => [marker, ...lines, END]),
            },
          ),
          { maxLength: 5 },
        )
        .map((parts) => parts.flat()),
    }));
    const ownersOf = (lines: string[], origins: ArrayLike<number>) => {
      const open: number[] = [];
      const owners: string[] = [];
      lines.forEach((line, at) => {
        if (line.startsWith(START)) open.push(origins[at]);
        owners[origins[at]] = `${line} in ${open}`;
        if (line === END) open.pop();
      });
      return owners;
    };
    check(
      fc.property(document, (own) => {
        const before = [START, ...own, END];
        const { lines, origins } = checked('a.txt', before);
        expect(ownersOf(lines, origins)).to.deep.equal(ownersOf(before, [...before.keys()]));
      }),
      300,
    );
  });
});

describe('a rule', () => {
  const sorted = (file: string, text: string, ...rules: object[]) =>
    checked(file, text.split('\n'), { rules: rulesOf(...rules) });

  const paths: [string, string, string][] = [
    ['a.json', 'a.b', '{\n  "a.b": [\n    X,\n    Y\n  ],\n  "c": [\n    2,\n    1\n  ]\n}'],
    ['a.json', 'a', '{\n  "a": [X, Y],\n  "c": [2, 1]\n}'],
    [
      'a.json',
      'a.b',
      '{\n  "a": [\n    {\n      "b": [X, Y]\n    },\n    {\n      "b": [X, Y]\n    }\n  ]\n}',
    ],
    ['a.json', '', '[X, Y]'],
    ['a.json', '', '[\n  X,\n  Y\n]\n'],
    ['a.yaml', 'a.b', 'a:\n  - b:\n      - X\n      - Y\n    c: 0'],
    ['a.toml', 'tool.a.b', '[tool.a]\nb = [\n  X,\n  Y,\n]\nc = 0'],
    ['a.xml', 'a.b', '<a>\n  <b>\n    <i>X</i>\n    <i>Y</i>\n  </b>\n</a>'],
  ];
  for (const [file, path, text] of paths)
    it(`finds "${path}" in ${text.replace(/\s+/g, ' ')}`, () => {
      const filled = (x: string, y: string) => text.replaceAll('X', x).replaceAll('Y', y);
      expect(sorted(file, filled('10', '9'), { path }).text).to.equal(filled('9', '10'));
    });

  it('asks nothing of a missing list, an empty one, or one of a single record', () => {
    const text = '{\n  "a": {},\n  "b": {\n    "c": [\n      2,\n      1\n    ]\n  }\n}';
    expect(sorted('a.json', text, { path: 'a' }, { path: 'b' }, { path: 'z' }).said).to.deep.equal([]);
  });

  it('reports a path that leads to no list, or into one line', () => {
    const { all } = sorted(
      'a.json',
      '{\n  "a": 1,\n  "b": { "c": [2, 1] }\n}',
      { path: 'a' },
      { path: 'b.c' },
    );
    expect(all).to.match(/^1 error: .*no list.*\n2 error: .*within one line/);
  });

  it('edits nothing where another undoes its order', () => {
    const { edits, all } = sorted('a.txt', '2\n3\n1', {}, { order: 'descending' });
    expect(edits).to.deep.equal([]);
    expect(all).to.contain('never comes to rest').and.not.contain('unsorted');
  });

  it('matches files from its own folder', () => {
    const rules = rulesOf({ files: ['./a.json', '**/*.{csv,tsv}', '!old/**'] });
    const matched = ['a.json', 'sub/a.json', 'A.json', '.hidden/b.csv', 'b.tsv', 'old/b.csv'].filter(
      (path) => rulesFor(rules, path).length > 0,
    );
    expect(matched).to.deep.equal(['a.json', '.hidden/b.csv', 'b.tsv']);
  });

  const bad: [string, number, string][] = [
    ['', 0, 'not valid JSON'],
    ['{\n"version": 1,\n"rules": [,]}', 2, 'not valid JSON'],
    ['[]', 0, 'must be an object'],
    ['{"rules": []}', 0, 'needs "version": 1'],
    ['{\n"version": 2, "more": 1}', 1, 'of version 2'],
    ['{"version": 1, "rule": []}', 0, 'no "rule"'],
    ['{"version": 1, "rules": [\n{"files": "a"},\n{"path": "a"}]}', 2, 'needs "files"'],
    ['{"version": 1, "rules": [\n{"files": "a", "path": 1}]}', 1, '"path"'],
    ['{"version": 1, "rules": [\n{"files": "a", "typ": "text"}]}', 1, 'no option "typ"'],
    ['{"version": 1, "rules": [\n{"files": "a", "preset": "b"}]}', 1, 'preset is not allowed'],
    ['['.repeat(100_000), 0, 'nested too deeply'],
  ];
  for (const [text, line, message] of bad)
    it(`is not read from a file that is bad: ${message}`, () => {
      const { rules, errors } = readRules(text);
      expect([rules, errors.map((error) => error.line)]).to.deep.equal([[], [line]]);
      expect(errors[0].message).to.contain(message);
    });

  it('has the schema of the option table (npm run schemas writes it)', () => {
    expect(JSON.parse(readFileSync('media/rules.schema.json', 'utf8'))).to.deep.equal(rulesSchema());
  });
});

describe('docs/keeping.md', () => {
  const examples = [...readFileSync('docs/keeping.md', 'utf8').matchAll(/^```(\w+)\n([^]*?)^```/gm)];

  it('shows regions that are in order, and would not be in reverse', () => {
    const marked = examples.filter(([, , text]) => text.includes(START));
    expect(marked).to.have.length(2);
    for (const [, language, text] of marked) {
      const kindsIn = (own: string) =>
        checkRegions({ text: own, format: formatOf('', language) }).findings.map(({ kind }) => kind);
      expect(kindsIn(text)).to.deep.equal([]);
      const reversed = text.replace(/( order=descending)?\n(?=.*(?:"2 GB"|- 80))/, (_, order) =>
        order ? '\n' : ' order=descending\n',
      );
      expect(kindsIn(reversed)).to.deep.equal(['unsorted']);
    }
  });

  it('shows a valid rules file', () => {
    expect(readRules(examples.find(([, , text]) => text.includes('"rules"'))![2]).rules).to.have.length(2);
  });
});
