/** Needs a `sort` with -s, as GNU and BSD have. */
import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import fc from 'fast-check';
import { check } from '../support/properties';
import { sortLines } from '../support/runEngine';
import { bareWords } from '../support/wordLists';

describe('the collation codePoint equals LC_ALL=C sort -s', () => {
  for (const [order, flags] of Object.entries({ ascending: ['-s'], descending: ['-s', '-r'] }))
    it(order, () =>
      check(
        fc.property(bareWords, (lines) => {
          const env = { ...process.env, LC_ALL: 'C' };
          const expected = execFileSync('sort', flags, { input: lines.join('\n'), encoding: 'utf8', env });
          expect(sortLines(lines, { type: 'text', collation: 'codePoint', order }).lines).to.deep.equal(
            expected.trimEnd().split('\n'),
          );
        }),
      ),
    );
});
