/** Needs `dpkg`. */
import { spawnSync } from 'node:child_process';
import { expect } from 'chai';
import fc from 'fast-check';
import { check } from '../support/properties';
import { sortLines } from '../support/runEngine';

const part = fc
  .array(fc.constantFrom('0', '1', '9', '10', '.1', '.0', '~', '~rc', '+dfsg', 'a', 'B', 'ubuntu'), {
    maxLength: 4,
  })
  .map((all) => all.join(''));
const version = fc
  .tuple(fc.constantFrom('', '', '1:', '2:'), fc.nat(3), part, fc.constantFrom('', '-1', '-0'), part)
  .map(([epoch, major, rest, revision, more]) => `${epoch}${major}.0${rest}${revision && revision + more}`);

describe('equals dpkg --compare-versions', () => {
  it('in a column that shows itself to be of Debian', () => {
    check(
      fc.property(fc.array(version, { maxLength: 8 }), (versions) => {
        const { lines } = sortLines(['1.0~rc1-1', ...versions]);
        for (const [at, line] of lines.slice(1).entries())
          expect(
            spawnSync('dpkg', ['--compare-versions', lines[at], 'le', line]).status,
            `${lines[at]} ${line}`,
          ).to.equal(0);
      }),
    );
  });
});
