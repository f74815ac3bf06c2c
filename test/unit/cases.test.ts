import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import { CASES, checkCase } from '../support/cases';
import { parseCases } from '../support/parseCases';
import { runEngine } from '../support/runEngine';

for (const [group, cases] of Object.entries(CASES)) {
  describe(`${group} cases on the engine`, () => {
    // A runaway pattern needs a worker to end it: see worker.test.ts.
    for (const example of cases.filter(({ result }) => result?.reason !== 'patternTimeout')) {
      it(example.name, () => {
        const { text, result } = runEngine(example);
        checkCase(example, text, result);
      });
    }
  });
}

describe('the files of cases', () => {
  it('are all run', () => {
    const files = readdirSync('test/cases').filter((name) => name.endsWith('.txt'));
    expect(Object.keys(CASES).map((feature) => `${feature}.txt`)).to.have.members(files);
  });

  it('keep line ends, blanks and backslashes', () => {
    const source = String.raw`@@ case odd
selections: [[0,0,1,2]]
@@ before, escaped, no final newline
"b"\u0020\r
\u0040@ a\\n
@@ after
a\n

@@ end

@@ case empty
@@ before
@@ unchanged
`;
    expect(parseCases(source, 'a.txt')).to.deep.equal([
      { name: 'odd', selections: [[0, 0, 1, 2]], text: '"b" \r\n@@ a\\n', expect: 'a\\n\n\n' },
      { name: 'empty', text: '', expect: '' },
    ]);
  });

  it('are refused with the line of a slip', () => {
    const slips = {
      '@@ case a\nwarn: true\n': 'a.txt:2: expected a field',
      '@@ case a\nfile: a.csv\n': 'a.txt:2: expected valid JSON',
      '@@ case a\n@@ before\n1\n@@ case b\n': 'a.txt:4: expected "@@ after"',
      '@@ case a\n@@ before\n@@ after\n@@ case b\n': 'a.txt:4: expected "@@ end"',
      '1\n': 'a.txt:1: expected "@@ case NAME"',
    };
    for (const [source, message] of Object.entries(slips))
      expect(() => parseCases(source, 'a.txt')).to.throw(message);
  });
});
