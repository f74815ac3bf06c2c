import { expect } from 'chai';
import { DEFAULTS } from '../../src/engine/options/optionTable';
import { checkRegions } from '../../src/engine/regions/checkRegions';
import { keepSorted } from '../../src/engine/regions/keep/keepSorted';
import { readRules } from '../../src/engine/regions/readRules';
import { rulesFor } from '../../src/engine/regions/rulesFor';
import { isRefusal } from '../../src/engine/Result';
import { formatOf } from '../../src/engine/text/Format';

/** The lines that start with `>>` are selected; `‸` is a cursor; with neither, all is selected. */
function keep(file: string, language: string, marked: string[], options = {}, rules: string | null = '') {
  const lines = marked.map((line) => line.replace(/^>>|‸/, ''));
  const isSelected = (line: string) => line.startsWith('>>');
  const scope = marked.some(isSelected)
    ? { first: marked.findIndex(isSelected), last: marked.findLastIndex(isSelected) }
    : { first: 0, last: lines.length - 1 };
  const line = marked.findIndex((text) => text.includes('‸'));
  const from = marked[line]?.indexOf('‸');
  const answer = keepSorted({
    document: { text: lines.join('\n'), firstLine: 0, format: formatOf(file) },
    scope: [scope],
    options: { ...DEFAULTS, ...options },
    language,
    rulesFile: rules === null ? undefined : { text: rules, relativePath: file },
    ...(line >= 0 && { cursor: { line, from, to: from }, aroundCursor: true, byCursor: true }),
  });
  if (isRefusal(answer)) return answer.message;
  if ('rulesText' in answer) return answer.rulesText;
  for (const { line, text, replaces } of answer.markers.toReversed())
    lines.splice(line, replaces ? 1 : 0, text);
  return lines.join('\n');
}

describe('Keep This Sorted', () => {
  /** The lines that start with `++` are to be added. */
  const cases: [string, string, string, string[], object?][] = [
    [
      'the items of a list',
      'a.py',
      'python',
      [
        'a = [',
        '++    # sort-lines: start type=size order=descending',
        '    "2 GB",',
        '    "80 kB",',
        '++    # sort-lines: end',
        ']',
      ],
      { order: 'descending' },
    ],
    [
      'the field at the cursor',
      'a.ts',
      'typescript',
      [
        'a = [',
        '++\t// sort-lines: start field=ms type=number order=ascending',
        '\t{ id: 1, ms: ‸5 },',
        '\t{ id: 2, ms: 3 },',
        '++\t// sort-lines: end',
        '];',
      ],
    ],
    [
      'bare words',
      '.gitignore',
      'ignore',
      ['++# sort-lines: start type=text order=ascending', 'dist', 'out', '++# sort-lines: end', ''],
    ],
    [
      'a table, round its header',
      'a.md',
      'markdown',
      [
        '# Trees',
        '++<!-- sort-lines: start column=m type=number order=ascending -->',
        '| tree | m |',
        '|---|---|',
        '>>| yew | 9 |',
        '>>| oak | 30 |',
        '++<!-- sort-lines: end -->',
        '',
        'Text',
      ],
    ],
    [
      'a table at the cursor',
      'a.md',
      'markdown',
      [
        '++<!-- sort-lines: start column=m type=number order=ascending -->',
        '| n | m |',
        '|---|---|',
        '| 2 | ‸9 |',
        '| 1 | 30 |',
        '++<!-- sort-lines: end -->',
      ],
    ],
    [
      'part of a table',
      'a.md',
      'markdown',
      [
        '++<!-- sort-lines: start column=m type=number order=ascending header=3 -->',
        '| tree | m |',
        '|---|---|',
        '| elm | 50 |',
        '>>| yew | 9 |',
        '>>| oak | 30 |',
        '++<!-- sort-lines: end -->',
      ],
    ],
    [
      'a nested list',
      'a.md',
      'markdown',
      [
        '- sizes',
        '++  <!-- sort-lines: start type=size order=ascending -->',
        '>>  - 3 kB',
        '>>  - 1 MB',
        '++  <!-- sort-lines: end -->',
        '- more',
      ],
    ],
    [
      'a fence',
      'a.md',
      'markdown',
      [
        '++<!-- sort-lines: start type=number order=ascending -->',
        '```',
        '>>1',
        '>>2',
        '```',
        '++<!-- sort-lines: end -->',
      ],
    ],
    [
      'front matter',
      'a.md',
      'markdown',
      [
        '---',
        'tags:',
        '++  # sort-lines: start type=number order=ascending',
        '>>  - 1',
        '>>  - 2',
        '++  # sort-lines: end',
        '---',
      ],
    ],
    [
      'a style sheet',
      'a.css',
      'css',
      [
        'a {',
        '++  /* sort-lines: start type=text order=ascending */',
        '>>  color: red;',
        '>>  top: 0;',
        '++  /* sort-lines: end */',
        '}',
      ],
      { type: 'text' },
    ],
    [
      'JSON with comments',
      'a.json',
      'jsonc',
      [
        '[',
        '++  // sort-lines: start type=number order=ascending',
        '  1,',
        '  2',
        '++  // sort-lines: end',
        ']',
      ],
    ],
    [
      'the children of a JSX element',
      'a.tsx',
      'typescriptreact',
      [
        'a = (',
        '  <ul>',
        '++    {/* sort-lines: start type=number order=ascending */}',
        '>>    <li>1</li>',
        '>>    <li>2</li>',
        '++    {/* sort-lines: end */}',
        '  </ul>',
        ');',
      ],
    ],
    [
      'a script in a page',
      'a.html',
      'html',
      [
        '<script>',
        '++// sort-lines: start type=number order=ascending',
        '>>add(1);',
        '>>add(2);',
        '++// sort-lines: end',
        '</script>',
      ],
    ],
    [
      'continued lines of a Dockerfile',
      'Dockerfile',
      'dockerfile',
      [
        'RUN apt install \\',
        '++  # sort-lines: start type=text order=ascending',
        '>>  curl \\',
        '>>  zip',
        '++  # sort-lines: end',
      ],
      { type: 'text' },
    ],
    [
      'continued lines of a script',
      'a.sh',
      'shellscript',
      [
        '++# sort-lines: start type=text order=ascending',
        'apt install \\',
        '>>  curl \\',
        '>>  zip',
        '++# sort-lines: end',
      ],
      { type: 'text' },
    ],
    [
      'rows of plain text below their header',
      'a.txt',
      'plaintext',
      [
        '++# sort-lines: start column=size type=number order=ascending',
        'name,size',
        '>>a,1',
        '>>b,2',
        '++# sort-lines: end',
      ],
      { column: 'size' },
    ],
  ];
  for (const [name, file, language, lines, options] of cases)
    it(`marks ${name}`, () => {
      const text = keep(
        file,
        language,
        lines.filter((line) => !line.startsWith('++')),
        options,
      );
      expect(text).to.equal(lines.map((line) => line.replace(/^>>|^\+\+|‸/, '')).join('\n'));
      expect(
        checkRegions({ text, format: formatOf(file) }).findings.filter(({ kind }) => kind === 'error'),
      ).to.deep.equal([]);
    });

  it('never puts a marker inside a record, and writes no rule that would do nothing', () => {
    const log = ['>>2031-05-02 10:00:09 b', '>>2031-05-02 10:00:05 c', '>>2031-05-02 10:00:01 a', '  at f'];
    expect(keep('a.txt', 'plaintext', log)).not.to.match(/end\n {2}at f/);
    expect(keep('a.txt', 'plaintext', ['ports = [‸80, 25]'])).to.contain('no name that a rule could give');
    expect(keep('a.json', 'json', ['{', '  "a": [[‸2, 1], 0]', '}'])).to.contain(
      'no name that a rule could give',
    );
  });

  it('rewrites the marker of lines that have one', () => {
    const list = (options: string, mark = '') => [
      'a = [',
      `  # sort-lines: start${options}`,
      `  ${mark}2,`,
      '  1,',
      '  # sort-lines: end',
      ']',
    ];
    for (const mark of ['', '‸'])
      expect(keep('a.py', 'python', list('', mark), { order: 'descending' })).to.equal(
        list(' type=number order=descending').join('\n'),
      );
  });

  it('refuses what it cannot write down, or what would be an error', () => {
    expect(keep('a.py', 'python', ['s = """', '>>2', '>>1', '"""'])).to.contain('inside a string');
    expect(keep('a.py', 'python', ['a = [‸2, 1]', 'b = 0'], {}, null)).to.contain('cannot be kept');
    expect(keep('a.json', 'json', ['[', '2,', '1', ']'], {}, null)).to.contain('save the document');
    expect(keep('a.json', 'json', ['[', '2,', '1', ']'], {}, '{"version": 2}')).to.contain('of version 2');
    expect(keep('a.py', 'python', ['>>', 'a = 1'])).to.contain('no list');
    expect(keep('a.txt', 'plaintext', ['1,200', '3.5', '2,5', '1.000,5', '7'])).to.contain('cannot be kept');
  });

  const manifest = [
    '{',
    '  "a": {',
    '    "sizes": [',
    '      ‸2,',
    '      1',
    '    ],',
    '    "ports": [80, 25]',
    '  }',
    '}',
  ];
  const rule = { files: 'a.json', path: 'a.sizes', type: 'number', order: 'ascending' };

  it('writes a rule for a file without comments', () => {
    expect(JSON.parse(keep('a.json', 'json', manifest))).to.deep.equal({ version: 1, rules: [rule] });
    const inline = manifest.map((line) => line.replace('‸', '').replace('80', '‸80'));
    expect(JSON.parse(keep('a.json', 'json', inline)).rules).to.deep.equal([{ ...rule, path: 'a.ports' }]);
    const file = '[old] {a,b}.csv';
    const { rules } = readRules(keep(file, 'plaintext', ['tea,price', 'Assam,4', 'Sencha,12']));
    expect(rulesFor(rules, file)[0].options).to.include({ column: 'price', type: 'number' });
  });

  it('adds to a rules file, and replaces its own rule', () => {
    const other = { files: 'b.json' };
    const once = keep(
      'a.json',
      'json',
      manifest,
      {},
      JSON.stringify({ version: 1, rules: [other] }, null, '\t'),
    );
    const twice = keep('a.json', 'json', manifest, { order: 'descending' }, once);
    expect(twice).to.equal(
      JSON.stringify({ version: 1, rules: [other, { ...rule, order: 'descending' }] }, null, '\t'),
    );
  });
});
