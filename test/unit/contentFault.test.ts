import { expect } from 'chai';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { stringify } from 'yaml';
import { contentFault, MOST_CHECKED } from '../../src/engine/check/contentFault';
import type { Format } from '../../src/engine/text/Format';
import { check } from '../support/properties';

const faultOf = (format: Format, before: string, after: string, removes = false) =>
  contentFault({ format, before, after, removes });

/** A name, the text before and after, and for a fault a part of its cause and perhaps its line. */
type Case = [string, string, string, string?, number?];

const CASES: Partial<Record<Format, Case[]>> = {
  json: [
    ['any order at any level', '{"b":[2,1],"a":{"y":1,"x":2}}', '{"a":{"x":2,"y":1},"b":[1,2]}'],
    ['words sorted within a string', '["c, a, b"]', '["a, b, c"]'],
    ['trailing commas that were there', '[2,1,]', '[1,2,]'],
    ['a fragment', '"b": 2,\n"a": 1', '"a": 1\n"b": 2,'],
    ['repeated keys whose last stays last', '{"b":1,"b":2,"a":0}', '{"a":0,"b":1,"b":2}'],
    ['a missing comma', '\ufeff[\n2,\n1\n]', '\ufeff[\n1\n2,\n]', 'valid JSON (comma expected)', 1],
    ['a new trailing comma', '[2,1]', '[1,2,]', 'valid JSON'],
    ['a comma in a comment', '[\n2,\n1 // one\n]', '[\n1, // one,\n2\n]', 'comment "// one"', 2],
    ['a swallowed item', '[1, // one\n2,\n3]', '[1, // one 2,\n3]', 'would not keep'],
    ['a property in another object', '[{"a":1,"b":2},{"a":3}]', '[{"a":1},{"a":3,"b":2}]', 'object'],
    ['another winner', '{\n"a":2,\n"a":1}', '{\n"a":1,\n"a":2}', 'key "a" occurs more than once'],
    ['long integers', '{"a":9007199254740993}', '{"a":9007199254740992}', '9007199254740993'],
    ['JSON Lines in another order', '{"a":2}\n\n{"a":1}\n', '{"a":1}\n\n{"a":2}\n'],
    ['torn JSON Lines', '{"a":2}\n{"a":1}', '{"a":1},\n{"a":2}', 'valid JSON'],
  ],
  text: [
    ['torn JSON Lines', '{"a":2}\r\n{"a":1}', '{"a":1},\r\n{"a":2}', 'valid JSON'],
    ['a log', '[2] b [x]\n[1] a', '[1] a\n[2] b [x]'],
  ],
  yaml: [
    ['tags and documents', 'b: !Ref x\na: 1\n---\nc: 1\n', 'c: 1\n---\na: 1\nb: !Ref x\n'],
    ['lines sorted in a block', 'a: |\n  z # 1\n  y\n', 'a: |\n  y\n  z # 1\n'],
    ['a block that was last', 'b: 1\na: |\n  x', 'a: |\n  x\nb: 1'],
    ['an alias within its anchor', 'b: &b [*b]\na: 1', 'a: 1\nb: &b [*b]'],
    ['a template', '{{- if .a }}\nb: 1\n{{- end }}', 'b: 1\n{{- end }}\n{{- if .a }}'],
    ['an alias above its anchor', 'b: &x 1\na: *x', 'a: *x\nb: &x 1', '*x comes before its anchor', 1],
    ['an alias of another anchor', '- &x 1\n- *x\n- &x 2', '- &x 1\n- &x 2\n- *x', 'value "1"'],
    ['a child of another key', 'a:\n  x: 1\nb:\n  y: 2', 'a:\n  y: 2\nb:\n  x: 1', 'key "x"', 1],
    ['a comment in a block', 'b: 1\n  # c\na: |\n  x\n', 'a: |\n  x\n  # c\nb: 1\n', 'value "x"'],
    ['a comma in a comment', '[\n 2, # b\n 1\n ]', '[\n 1,\n 2 # b,\n ]', 'comment "# b"', 1],
    ['another winner', 'a: 2\na: 1', 'a: 1\na: 2', 'more than once'],
    [
      'merged mappings',
      '- &a {x: 1}\n- &b {y: 2}\n- <<: [*b, *a]',
      '- &a {x: 1}\n- &b {y: 2}\n- <<: [*a, *b]',
    ],
    [
      'another winner of a merge',
      '- &a {x: 1}\n- &b {x: 2}\n- <<: [*b, *a]',
      '- &a {x: 1}\n- &b {x: 2}\n- <<: [*a, *b]',
      'more than once',
    ],
  ],
  toml: [
    ['tables', '[b]\nx = 2020-01-01\n[a]\ny = [2, 1]', '[a]\ny = [1, 2]\n[b]\nx = 2020-01-01'],
    ['a key in another table', 'x = 1\n[a]\ny = 2', '[a]\nx = 1\ny = 2', 'table'],
    ['long integers', 'a = 9007199254740993', 'a = 9007199254740992', '9007199254740993'],
    ['a missing comma', 'a = [\n2,\n1\n]', 'a = [\n1\n2,\n]', 'valid TOML', 1],
  ],
  xml: [
    [
      'elements and attributes',
      '<r>\n<b y="1" x="2"/>\n<a>&own;</a></r>',
      '<r>\n<a>&own;</a>\n<b x="2" y="1"/></r>',
    ],
    ['a fragment', '<b/>\n<a>', '<a>\n<b/>'],
    ['crossed tags', '<r>\n<a>\n</a>\n</r>', '<r>\n</a>\n<a>\n</r>', 'valid XML', 2],
    ['another parent', '<r><a>\n<x/></a><b></b></r>', '<r><a></a><b>\n<x/></b></r>', 'element "x"', 1],
    ['a swallowed element', '<r><!-- c --><a/></r>', '<r><!-- c <a/> --></r>', 'comment'],
  ],
  markdown: [
    ['new numbers', '1. b\n2. a', '1. a\n2. b'],
    ['numbers that move', '1. b\n2. a', '2. a\n1. b'],
    ['a list that gets loose', '- b\n- a\n\n  more', '- a\n\n  more\n- b'],
    ['mixed bullets', '- c\n* b\n- a', '- a\n- c\n* b'],
    ['sections', '# T\n## b\nx\n### c\n\n---\n## a\ny', '# T\n## a\ny\n\n---\n## b\nx\n### c'],
    ['lines of code and prose', '```\n2,\n1\n```\nb\n\na', '```\n1,\n2\n```\na\n\nb'],
    ['front matter', '---\nb:\n- x\na: 1\n---\ntext', '---\na: 1\nb:\n- x\n---\ntext'],
    ['a list that is none', '- x\n  1. b\n  2. a', '- x\n  2. a\n  1. b', 'list item "x"', 0],
    ['a child of another item', '- b\n  - x\n- a', '- a\n  - x\n- b', 'list item'],
    ['a line in another section', '# b\nx\n# a\ny', '# a\nx\n# b\ny', 'section'],
    ['a moved header', '|n|\n|-|\n|2|\n|1|', '|1|\n|-|\n|2|\n|n|', 'table'],
    ['a swallowed paragraph', 'b\n- a', '- a\nb', 'more than its order'],
  ],
};

describe('the check by a parser', () => {
  for (const [format, cases] of Object.entries(CASES) as [Format, Case[]][])
    for (const [name, before, after, cause, line] of cases)
      it(`${cause ? 'finds' : 'lets pass'} ${name} (${format})`, () => {
        const fault = faultOf(format, before, after);
        if (!cause) return void expect(fault).to.equal(undefined);
        expect(fault?.cause).to.contain(cause);
        if (line !== undefined) expect(fault?.line).to.equal(line);
      });

  it('lets records go only where they may, and none come', () => {
    const [before, after] = ['{"a":[1,1,2],"b":[3]}', '{"a":[1,2],"b":[3]}'];
    expect(faultOf('json', before, after, true)).to.equal(undefined);
    expect(faultOf('json', before, after)?.cause).to.contain('value "1"');
    expect(faultOf('json', before, '{"a":[1,2],"b":[3,1]}', true)?.cause).to.contain('array');
    expect(faultOf('markdown', 'b\na\nb', 'a\nb', true)).to.equal(undefined);
  });

  it('does not expand aliases', () => {
    const levels = Array.from({ length: 60 }, (_, at) => `k${at + 1}: &a${at + 1} [*a${at}, *a${at}]\n`).join(
      '',
    );
    const before = `k0: &a0 [2, 1]\n${levels}z: 1`;
    expect(faultOf('yaml', before, before.replace('2, 1', '1, 2'))).to.equal(undefined);
    expect(faultOf('yaml', before, before.replace('z: 1', 'z: 2'))?.line).to.equal(61);
    expect(faultOf('yaml', before, before.replace('2, 1', '2'), true)).to.equal(undefined);
  });

  it('cannot tell where a text is too deep or too long', () => {
    const deep = (inner: string) => `${'['.repeat(30_000)}${inner}${']'.repeat(30_000)}`;
    for (const format of ['json', 'yaml'] as const)
      expect(faultOf(format, deep('1'), deep('2'))).to.equal(undefined);
    const long = '[1]'.padEnd(MOST_CHECKED.json!);
    expect(faultOf('json', long, '[2]')).not.to.equal(undefined);
    expect(faultOf('json', `${long} `, '[2]')).to.equal(undefined);
  });

  it('lets any data be reversed at every level, and finds a value that was added', () => {
    const reversed = (value: unknown): unknown =>
      Array.isArray(value)
        ? value.map(reversed).reverse()
        : value && typeof value === 'object'
          ? Object.fromEntries(
              Object.entries(value)
                .map(([key, inner]) => [key, reversed(inner)])
                .reverse(),
            )
          : value;
    const printers = { json: (data: unknown) => JSON.stringify(data, null, 1), yaml: stringify };
    check(
      fc.property(fc.array(fc.jsonValue()), fc.constantFrom('json', 'yaml'), (data, format) => {
        const print = printers[format];
        expect(faultOf(format, print(data), print(reversed(data)))).to.equal(undefined);
        expect(faultOf(format, print(data), print([...data, 1]))).not.to.equal(undefined);
      }),
    );
  });

  for (const platform of ['node', 'browser'] as const)
    it(`works when bundled for ${platform}, with nothing to load`, () => {
      const entryPoints = ['src/engine/check/contentFault.ts'];
      const built = buildSync({
        entryPoints,
        bundle: true,
        write: false,
        platform,
        format: 'iife',
        globalName: 'it',
      });
      const bundled = runInNewContext(`${built.outputFiles[0].text}; it.contentFault`, {
        atob,
      }) as typeof contentFault;
      for (const [format, cases] of Object.entries(CASES) as [Format, Case[]][])
        for (const [, before, after] of cases)
          expect(bundled({ format, before, after, removes: false })?.cause).to.equal(
            faultOf(format, before, after)?.cause,
          );
    });
});
