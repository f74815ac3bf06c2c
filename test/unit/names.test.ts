import { expect } from 'chai';
import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { check } from '../support/properties';
import { redo, runEngine, sortLines } from '../support/runEngine';
import { sorted } from '../support/sortInMemory';
import { bareWords } from '../support/wordLists';

const EVERY_LEVEL = { type: 'text', depth: 'all' };

const name = fc.constantFrom('ash', 'birch', 'cedar', 'elm', 'fir', 'log', 'log-file', 'oak', 'total', 'yew');
const objectOf = (value: fc.Arbitrary<unknown>, minKeys = 0) =>
  fc.dictionary(name, value, { minKeys, maxKeys: 4, noNullPrototype: true });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.nat(99), name, fc.constantFrom(null, true, '', 'b: 1\na: 2\n', '} # ,')),
    fc.array(tie('value'), { maxLength: 3 }),
    objectOf(tie('value')),
  ),
}));
const data = objectOf(value, 2);

function withSortedKeys(item: unknown): unknown {
  if (Array.isArray(item)) return item.map(withSortedKeys);
  if (typeof item !== 'object' || item === null) return item;
  const entries = Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, inner]) => [key, withSortedKeys(inner)]));
}

describe('depth "all"', () => {
  const FORMATS: [string, string, (item: unknown) => string][] = [
    ['JSON', 'a.json', (item) => `${JSON.stringify(item, null, 2)}\n`],
    ['YAML', 'a.yaml', (item) => stringify(item)],
    ['YAML whose arrays are not indented', 'a.yaml', (item) => stringify(item, { indentSeq: false })],
  ];
  for (const [format, file, print] of FORMATS) {
    const sort = (item: unknown) => {
      const { text, result } = runEngine({ text: print(item), file, options: EVERY_LEVEL });
      return { text, said: `${print(item)}${result.message}\n${text}` };
    };

    it(`keeps the data of ${format}, with its arrays in order`, () =>
      check(
        fc.property(data, (item) => {
          const { text, said } = sort(item);
          expect(parse(text), said).to.deep.equal(item);
        }),
        60,
      ));

    it(`sorts the keys of every object in ${format}`, () =>
      check(
        fc.property(data, (item) => {
          const { text, said } = sort(item);
          expect(JSON.stringify(parse(text)), said).to.equal(JSON.stringify(withSortedKeys(item)));
        }),
      ));
  }

  it('keeps the data of YAML with aliases, and refuses only where one would precede its anchor', () => {
    const outcomes = new Set<string>();
    check(
      fc.property(objectOf(objectOf(fc.nat(3), 1), 2), (plan) => {
        const shared = [{ yew: 1, ash: 2 }, { oak: 3, elm: 4 }, 5, 6];
        const item = JSON.parse(JSON.stringify(plan), (_, inner) =>
          typeof inner === 'number' ? shared[inner] : inner,
        );
        const before = stringify(item);
        const { text, result } = runEngine({ text: before, file: 'a.yaml', options: EVERY_LEVEL });
        const said = `${before}${result.message}`;
        expect(parse(text), said).to.deep.equal(item);
        if (before.includes('*')) outcomes.add(result.outcome);
        if (result.outcome !== 'refused')
          return void expect(JSON.stringify(parse(text)), said).to.equal(
            JSON.stringify(withSortedKeys(item)),
          );
        expect(result.reason, said).to.equal('wouldBreak');
        // As plain strings, the anchors and aliases show the order that the sort would have given them.
        const marked = before.replace(/&(\w+)\n( +)/g, '\n$2anchor: "&$1"\n$2').replace(/\*\w+/g, '"$&"');
        const order = JSON.stringify(withSortedKeys(parse(marked)));
        const isEarly = [...order.matchAll(/"\*(\w+)"/g)].some(
          (alias) => alias.index < order.indexOf(`"&${alias[1]}"`),
        );
        expect(isEarly, said).to.equal(true);
      }),
    );
    expect([...outcomes]).to.include.members(['sorted', 'refused']);
  });
});

describe('collation', () => {
  it('"codePoint" is the order of the bytes in UTF-8', () =>
    check(
      fc.property(bareWords, (lines) => {
        expect(sortLines(lines, { type: 'text', collation: 'codePoint' }).lines).to.deep.equal(
          lines.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))),
        );
      }),
    ));
});

describe('a bad value is refused with what is allowed', () => {
  const BAD = {
    depth: { values: [0, -1, 1.5, '2', 'every', true, []], allowed: ['whole number', 'all'] },
    collation: {
      values: ['', 'xx', 'klingon', 'not a tag', 'pl_PL', 'codepoint', 7],
      allowed: ['natural', 'codePoint', 'language'],
    },
  };
  for (const [option, { values, allowed }] of Object.entries(BAD))
    for (const bad of values)
      it(`${option}: ${JSON.stringify(bad)}`, () => {
        const { text, result } = sortLines(['b', 'a'], { type: 'text', [option]: bad });
        expect(result, result.message).to.include({ outcome: 'refused', reason: 'invalidOption' });
        for (const word of [option, ...allowed]) expect(result.message).to.contain(word);
        expect(text).to.equal('b\na');
      });
});

const USES: [string, object, string, string, string][] = [
  [
    'depth "all"',
    { depth: 'all' },
    'a.yaml',
    'b:\n  d:\n    f: x\n    e: x\n  c: x\na: x\n',
    'a: x\nb:\n  c: x\n  d:\n    e: x\n    f: x\n',
  ],
  [
    'depth 2',
    { depth: 2 },
    'a.yaml',
    'b:\n  d:\n    f: x\n    e: x\n  c: x\na: x\n',
    'a: x\nb:\n  c: x\n  d:\n    f: x\n    e: x\n',
  ],
  [
    'depth in JSON',
    { depth: 'all' },
    'a.json',
    '{\n  "b": {\n    "d": 1,\n    "c": 2\n  },\n  "a": 3\n}\n',
    '{\n  "a": 3,\n  "b": {\n    "c": 2,\n    "d": 1\n  }\n}\n',
  ],
  [
    'depth in an outline',
    { depth: 'all' },
    'a.txt',
    'trees\n  oak\n  ash\nherbs\n  sage\n  dill\n',
    'herbs\n  dill\n  sage\ntrees\n  ash\n  oak\n',
  ],
  ['collation "codePoint"', { collation: 'codePoint' }, 'a.txt', 'elm\nOak\nash\n', 'Oak\nash\nelm\n'],
  ['collation "sv"', { collation: 'sv' }, 'a.txt', 'ära\nzon\nål\nask\n', 'ask\nzon\nål\nära\n'],
  [
    'unique "records"',
    { unique: 'records', column: 1 },
    'a.csv',
    'tree,n\noak,1\nelm,2\noak,3\noak,1\n',
    'tree,n\nelm,2\noak,1\noak,3\n',
  ],
  ['unique "ignoreCase"', { unique: 'ignoreCase' }, 'a.txt', 'oak\nElm\nOak\nelm\n', 'Elm\noak\n'],
  [
    'eachGroup "comment"',
    { eachGroup: 'comment' },
    'a.txt',
    '# trees\noak\nelm\n# herbs\nsage\ndill\n',
    '# trees\nelm\noak\n# herbs\ndill\nsage\n',
  ],
  [
    'thenBy for properties without a key',
    { type: 'auto', values: ['id'], thenBy: [{ type: 'text' }] },
    'a.yaml',
    'name: oak\nid: x\nage: old\n',
    'id: x\nage: old\nname: oak\n',
  ],
  [
    'thenBy for lines without a key, below the keyed one',
    { type: 'auto', values: ['id'], thenBy: [{ type: 'text' }] },
    'a.txt',
    'id\nname\ncolour\nage\n',
    'id\nage\ncolour\nname\n',
  ],
  [
    'thenBy for lines without a key, above the keyed one',
    { type: 'auto', values: ['id'], thenBy: [{ type: 'text' }] },
    'a.txt',
    'name\ncolour\nid\nage\n',
    'id\nage\ncolour\nname\n',
  ],
];

for (const [title, given, file, text, expected] of USES)
  describe(title, () => {
    const options = { type: 'text', ...given };
    const WAYS = {
      'as an argument': () => runEngine({ text, file, options }),
      'from settings': () => runEngine({ text, file, settings: options }),
      'from a preset': () =>
        runEngine({ text, file, options: { preset: 'mine' }, settings: { presets: { mine: options } } }),
      'for a small file': () => sorted({ [file]: text }, options, { whole: 1e6 }),
      'for a file beyond the size that is read whole': () => sorted({ [file]: text }, options, { page: 16 }),
    };
    for (const [way, sort] of Object.entries(WAYS))
      it(`works ${way}`, () => {
        const report = sort();
        expect(report.text, report.result.message).to.equal(expected);
      });
  });

describe('the plain command', () => {
  it('refuses bare words, with Sort by Name as its first button', () => {
    for (const [file, text, expected] of [
      ['a.txt', 'oak\nash\nelm\n', 'ash\nelm\noak\n'],
      ['a.md', '- oak\n- ash\n', '- ash\n- oak\n'],
      ['a.json', '[\n  "oak",\n  "ash"\n]\n', '[\n  "ash",\n  "oak"\n]\n'],
      ['a.yaml', 'oak: tall\nash: wide\n', 'ash: wide\noak: tall\n'],
    ]) {
      const report = runEngine({ text, file });
      expect(report.result.reason, file).to.equal('noKeys');
      expect(report.remedies[0].title, file).to.equal('Sort by Name');
      expect(redo({ text, file }, report, report.remedies[0]).text).to.equal(expected);
    }
  });
});

describe('selected imports sort with their comments', () => {
  const LANGUAGES: [string, string, string, string, string][] = [
    ['a.js', "'use strict';\n", "import NAME from 'NAME';", '//', '\nrun();'],
    ['a.py', '"""Trees."""\n', 'import NAME', '#', '\nrun()'],
    ['a.go', 'package main\n\nimport (', '\t"NAME"', '\t//', ')\n\nfunc main() {}'],
    ['a.rs', 'mod trees;\n', 'use NAME::Tree;', '//', '\nfn main() {}'],
    ['a.c', '#pragma once\n', '#include <NAME.h>', '//', '\nint trees;'],
    ['A.java', 'package trees;\n', 'import org.NAME.Tree;', '//', '\nclass A {}'],
    ['A.cs', '#nullable enable\n', 'using Trees.NAME;', '//', '\nclass A {}'],
    ['a.php', '<?php\n', 'use Trees\\NAME;', '//', '\nrun();'],
  ];
  const imports = fc.uniqueArray(
    fc.tuple(
      fc.constantFrom('ash', 'birch', 'cedar', 'elm', 'oak'),
      fc.constantFrom('none', 'above', 'beside'),
    ),
    {
      minLength: 2,
      selector: ([module]) => module,
    },
  );
  for (const [file, head, line, sign, tail] of LANGUAGES)
    it(file, () =>
      check(
        fc.property(imports, ([[top], ...rest]) => {
          // A comment above the first import may be the title of them all, so that one has its comment beside it.
          const items = [[top, 'beside'], ...rest];
          const print = ([module, comment]: string[]) =>
            (comment === 'above' ? `${sign} Needed for ${module}.\n` : '') +
            line.replaceAll('NAME', module) +
            (comment === 'beside' ? ` ${sign.trim()} the ${module}` : '');
          const textOf = (list: string[][]) => `${[head, ...list.map(print), tail].join('\n')}\n`;
          const first = head.split('\n').length;
          const selections = [[first, 0, first + items.map(print).join('\n').split('\n').length, 0]];
          const { text, result } = runEngine({
            text: textOf(items),
            file,
            command: 'sortByName',
            selections,
          });
          const said = `${textOf(items)}${result.message}`;
          expect(text, said).to.equal(textOf(items.toSorted(([a], [b]) => (a < b ? -1 : 1))));
          expect(result.warnings, said).to.deep.equal([]);
        }),
        30,
      ),
    );
});
