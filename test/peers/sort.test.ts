/** Needs a `sort` with -s and -h, as GNU and BSD have. */
import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import fc from 'fast-check';
import { check } from '../support/properties';
import { sortLines } from '../support/runEngine';

const number = fc.oneof(
  fc.integer({ min: -5, max: 5 }).map(String),
  fc.bigInt().map(String),
  fc.integer().map((cents) => (cents / 100).toFixed(2)),
);
// As du writes them: sort -h compares units first, which is right only below 1,024 of each.
const size = fc
  .tuple(fc.integer({ min: 1, max: 1023 }), fc.constantFrom('', 'K', 'M', 'G'))
  .map((parts) => parts.join(''));
const table = fc.array(fc.tuple(fc.constantFrom('oak', 'elm'), fc.nat(3), number, size), {
  minLength: 2,
  maxLength: 60,
});

const SORTS: [string, object, string[]][] = [
  ['by number', { column: 3 }, ['-k3,3n']],
  ['by number, descending', { column: 3, order: 'descending' }, ['-k3,3nr']],
  ['by size', { column: -1 }, ['-k4,4h']],
  [
    'by three keys',
    { column: 2, thenBy: [{ column: 4, order: 'descending' }, { column: 3 }] },
    ['-k2,2n', '-k4,4hr', '-k3,3n'],
  ],
  ['keeping the first of each key', { column: 2, unique: true }, ['-u', '-k2,2n']],
];

describe('equals sort -s', () => {
  for (const [name, options, flags] of SORTS) {
    it(name, () => {
      check(
        fc.property(table, fc.constantFrom(',', '\t', ' ', ';'), (rows, delimiter) => {
          const lines = rows.map((row) => row.join(delimiter));
          const expected = execFileSync('sort', ['-s', '-t', delimiter, ...flags], {
            input: lines.join('\n'),
            encoding: 'utf8',
            env: { ...process.env, LC_ALL: 'C' },
          });
          expect(sortLines(lines, options).lines).to.deep.equal(expected.trimEnd().split('\n'));
        }),
      );
    });
  }
});
