import { expect } from 'chai';
import fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { parse as parseJsonc, type ParseError } from 'jsonc-parser';
import * as toml from 'smol-toml';
import ts from 'typescript';
import * as yaml from 'yaml';
import { spansOf } from '../../src/engine/report/chart/spansOf';
import { gesture, sortedBy, unordered } from '../support/documents';
import { check, listOf, tagOf } from '../support/properties';
import { runEngine } from '../support/runEngine';

const words = fc.constantFrom(
  'fir',
  '}],"{',
  '// 3',
  '# 7',
  "it's",
  '<a>',
  '- 2',
  'a: 1',
  'two\nlines\n',
  '*/',
  '',
);
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.nat(30),
    words,
    fc.constant(null),
    tie('list'),
    tie('object'),
    tie('list'),
  ),
  list: fc.array(fc.oneof(tie('object'), tie('data')), { minLength: 2, maxLength: 4 }),
  object: fc.dictionary(fc.constantFrom('id', 'n', 'b2', 'tags'), fc.oneof(fc.nat(30), tie('data')), {
    minKeys: 1,
    noNullPrototype: true,
  }),
}));
const nested = data.filter((value) => typeof value === 'object' && value !== null);

/** Whatever the gesture, the parser finds the same things afterwards; and enough of the gestures do sort. */
function keepsMeaning(documents: fc.Arbitrary<string>, file: string, meaningOf: (text: string) => string) {
  let sorted = 0;
  check(
    fc.property(documents, gesture, fc.constantFrom('\n', '\r\n'), (document, chosen, eol) => {
      const text = document.replaceAll('\n', eol);
      const output = sortedBy(chosen, text, file);
      expect(meaningOf(output.text), output.text).to.equal(meaningOf(text));
      if (output.result.outcome === 'sorted') sorted++;
      else expect(output.text).to.equal(text);
    }),
    1000,
  );
  expect(sorted).to.be.above(100);
}

describe('with no record given, the same items come back', () => {
  it('in JSON with comments, for jsonc-parser', () => {
    const styles: ((text: string) => string)[] = [
      (text) => text,
      (text) => text.replace(/,$/gm, ', // 9 ]'),
      (text) => text.replace(/^( *)"n"/gm, '$1/* 4\n   { */\n$1"n"'),
      (text) => text.replace(/\},\n\s*\{/g, '}, {'),
      (text) => text.replace(/\[\n\s*(\d)/g, '[$1').replace(/(\d)\n\s*\}/g, '$1 }'),
      (text) => text.replace(/^ +/gm, ''),
      (text) => text.replace(/,\n( *)/g, '\n$1, '),
    ];
    const documents = fc
      .tuple(nested, fc.constantFrom(...styles))
      .map(([value, style]) => style(JSON.stringify(value, null, 2)));
    keepsMeaning(documents, 'a.jsonc', (text) => {
      const errors: ParseError[] = [];
      const value = parseJsonc(text, errors);
      expect(errors, text).to.deep.equal([]);
      return unordered(value);
    });
  });

  it('in YAML, for the yaml package', () => {
    const documents = fc
      .tuple(
        nested,
        fc.boolean(),
        fc.boolean(),
        fc.constantFrom('any', 'any', 'flow') as fc.Arbitrary<'any' | 'flow'>,
      )
      .map(([value, indentSeq, repeats, collectionStyle]) =>
        yaml.stringify(
          repeats
            ? [
                { n: 9, value },
                { n: 1, value },
              ]
            : value,
          { indentSeq, collectionStyle, lineWidth: 30 },
        ),
      );
    keepsMeaning(documents, 'a.yaml', (text) => unordered(yaml.parse(text)));
  });

  it('in YAML with awkward names, of which every one is sorted', () => {
    const name = fc
      .array(
        fc.constantFrom('C', '#', ' #', '+', ':', ': ', '.', '*', '-', "'", '"', '[', '/', ' ', 'é', '?'),
        {
          minLength: 1,
          maxLength: 4,
        },
      )
      .map((parts) => parts.join(''));
    check(
      fc.property(
        fc.uniqueArray(fc.tuple(name, fc.nat(99)), { minLength: 2, selector: ([own]) => own }),
        (all) => {
          const documentOf = (pairs: typeof all) =>
            yaml.stringify(new Map(pairs.map(([own, n]) => [own, { kind: 'tool', n }])));
          const { text, result } = runEngine({
            text: documentOf(all),
            file: 'a.yaml',
            options: { field: 'n' },
          });
          expect(text, result.message).to.equal(documentOf(all.toSorted((a, b) => a[1] - b[1])));
        },
      ),
      400,
    );
  });

  it('in XML, for fast-xml-parser', () => {
    const { element } = fc.letrec<{ element: string }>((tie) => ({
      element: fc.oneof(
        { maxDepth: 3 },
        fc.nat(30).map((n) => `<n>${n}</n>`),
        fc.nat(30).map((n) => `<!-- <b> 5 -->\n<leaf note="a > b"\n  id="${n}"/>`),
        fc.nat(30).map((n) => `<raw><![CDATA[${n} </raw>\n]]></raw>`),
        fc
          .tuple(
            fc.nat(30),
            fc.array(tie('element'), { minLength: 2, maxLength: 4 }),
            fc.constantFrom('\n', '\n', '\n', ''),
          )
          .map(([n, inner, joint]) => `<item id="${n}">\n${inner.join(joint)}\n</item>`),
      ),
    }));
    const documents = fc
      .array(element, { minLength: 2, maxLength: 4 })
      .map((all) => `<?xml version="1.0"?>\n<all>\n${all.join('\n')}\n</all>\n`);
    keepsMeaning(documents, 'a.xml', (text) => {
      expect(XMLValidator.validate(text)).to.equal(true);
      return unordered(new XMLParser({ ignoreAttributes: false }).parse(text));
    });
  });

  it('in TOML, for smol-toml', () => {
    const table = fc.record({
      port: fc.nat(30),
      sizes: fc.array(fc.nat(9)),
      inner: fc.record({ n: fc.nat(9) }),
      note: words,
    });
    const documents = fc
      .array(table, { minLength: 2, maxLength: 4 })
      .map((server) =>
        toml
          .stringify({ version: 3, age: 1, server })
          .replace(/= \[ (\d.*) \]/g, (_, all: string) => `= [\n${all.replaceAll(', ', ',\n')}\n]`),
      );
    keepsMeaning(documents, 'a.toml', (text) => unordered(toml.parse(text)));
  });

  it('in enums, with their values and comments, for the TypeScript compiler', () => {
    const member = fc.tuple(
      fc.oneof(
        fc.nat(40).map((n) => ` = ${n}`),
        fc.nat(5).map((n) => ` =\n    1 << ${n}`),
        fc.constant(''),
        fc.constant(' = M0 + 1'),
      ),
      fc.constantFrom('', '  // Since 7.\n', '  /**\n   * In {3} ways.\n   */\n', '\n'),
      fc.constantFrom('', " // it's 2"),
    );
    const documents = fc
      .tuple(
        fc.array(member, { minLength: 3, maxLength: 7 }),
        fc.constantFrom('', ','),
        fc.constantFrom('', 'const re = /[{"]/, s = `${{ a: 1 }.a}}`;\n'),
      )
      .map(([members, final, program]) => {
        const lines = members.map(
          ([value, above, beside], at) =>
            `${above}  M${at}${at === 0 ? value.replace('M0', '1') : value}${at + 1 < members.length ? ',' : final}${beside}`,
        );
        return `${program}export enum Stage {\n${lines.join('\n')}\n}\n`;
      });
    keepsMeaning(documents, 'a.ts', (text) => {
      const { outputText, diagnostics } = ts.transpileModule(text, {
        reportDiagnostics: true,
        compilerOptions: { module: ts.ModuleKind.CommonJS },
      });
      expect(diagnostics, text).to.deep.equal([]);
      const exports = {} as { Stage: Record<string, number> };
      new Function('exports', outputText)(exports);
      const { members } = ts
        .createSourceFile('a.ts', text, ts.ScriptTarget.Latest)
        .statements.find(ts.isEnumDeclaration)!;
      return unordered(
        members.map(({ name, pos }) => {
          const comments = ts
            .getLeadingCommentRanges(text, pos)
            ?.map((range) => text.slice(range.pos, range.end));
          return [(name as ts.Identifier).text, exports.Stage[(name as ts.Identifier).text], comments];
        }),
      );
    });
  });

  it('in logs, each entry with its lines', () => {
    const entry = fc.tuple(
      fc.nat(59),
      fc.subarray(['Error: 7 of 9', '\tat a.B(B.java:12)', '#0 {main}', '', '  since 2031-05-01 08:00:00']),
    );
    check(
      fc.property(listOf(entry), fc.constantFrom('', 'INFO ', 'pid 4711 at '), (entries, lead) => {
        const spelled = entries.map(([second, below], at) => ({
          second,
          text: [
            `${lead}2031-05-02 10:00:${String(second).padStart(2, '0')} step ${tagOf(at)}`,
            ...below,
            'end',
          ].join('\n'),
        }));
        fc.pre(lead === '' || entries.length > 2);
        const joined = (all: typeof spelled) => `Log of run 5\n${all.map(({ text }) => text).join('\n')}\n`;
        expect(runEngine({ text: joined(spelled) }).text).to.equal(
          joined(spelled.toSorted((a, b) => a.second - b.second)),
        );
      }),
    );
  });
});

describe('a refusal to break the text', () => {
  const program = 'run(3);\nenum E {\n  B = 2,\n  A = 1,\n}\n';

  it('offers plain lines, and the list at the cursor where there is one', () => {
    const titles = (line: number) =>
      runEngine({ text: program, file: 'a.ts', selections: [[line, 0, line, 0]] }).remedies.map(
        ({ title }) => title,
      );
    expect(titles(2)).to.deep.equal(['Sort the List at the Cursor', 'Sort as Plain Lines']);
    expect(titles(0)).to.deep.equal(['Sort as Plain Lines']);
  });

  it('comes for nesting deeper than 10,000, and not before', () => {
    const reason = (depth: number) =>
      runEngine({ text: `${'[\n'.repeat(depth)}2,\n1\n${']\n'.repeat(depth)}`, file: 'a.json' }).result
        .reason;
    expect([reason(10_000), reason(10_001)]).to.deep.equal([undefined, 'tooLarge']);
  });
});

describe('a bar of the histogram', () => {
  it('leads to whole items', () => {
    const { places } = runEngine({ text: '[\n{\n"n": 5\n},\n// two\n{\n"n": 2\n}\n]', file: 'a.jsonc' });
    expect(spansOf(places!, { from: 0, to: 1 })).to.deep.equal([{ first: 1, last: 4 }]);
  });
});
