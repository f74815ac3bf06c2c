import { expect } from 'chai';
import fc from 'fast-check';
import { findCandidates } from '../../src/engine/choose/findCandidates';
import { UNWATCHED } from '../../src/engine/keys/Locator';
import { TYPE_NAMES } from '../../src/engine/options/Options';
import { previewKey } from '../../src/engine/previewKey';
import { check } from '../support/properties';
import { stepsOf } from '../support/regexSteps';
import { requestFor, runEngine } from '../support/runEngine';
import { TOKENS } from '../support/tokens';

const line = fc.array(fc.constantFrom(...TOKENS), { maxLength: 9 }).map((tokens) => tokens.join(''));
const text = fc.array(line, { minLength: 1, maxLength: 8 }).map((lines) => lines.join('\n'));
const file = fc.constantFrom(
  'a.txt',
  'a.txt',
  'a.csv',
  'a.tsv',
  ...['json', 'yaml', 'xml', 'ts', 'py', 'c', 'rs', 'md', 'toml'].map((ending) => `a.${ending}`),
);
const options = fc.record(
  {
    type: fc.constantFrom(...TYPE_NAMES),
    column: fc.constantFrom<number | string>(1, 2, -1, 'a'),
    pattern: fc.constantFrom('\\d.*', '(?<=a)(.*)', '(x)|(\\d+)'),
    order: fc.constant('descending'),
    missingKey: fc.constantFrom('first', 'stay', 'withPrevious', 'withNext'),
    record: fc.constantFrom('line', 'indent', 'paragraph', 'item', 'entry', 'section'),
    field: fc.constantFrom('a', 'a.x'),
    header: fc.nat(2),
    footer: fc.nat(2),
    maxRange: fc.constantFrom(1, 16),
    thenBy: fc.constant([{ column: -1 }]),
  },
  { requiredKeys: [] },
);

describe('any text', () => {
  it('keeps its lines under any options', () => {
    check(
      fc.property(text, file, options, fc.boolean(), (input, name, chosen, fixCommas) => {
        const output = runEngine({ text: input, file: name, options: { ...chosen, fixCommas } });
        const linesOf = (all: string) => (fixCommas ? all.replace(/[,;]/g, '') : all).split('\n').sort();
        expect(linesOf(output.text)).to.deep.equal(linesOf(input));
        expect(output.text).to.have.length(input.length);
        expect(output.result.outcome === 'sorted').to.equal(output.text !== input);
        expect(JSON.stringify([output.result, output.chart])).not.to.match(/NaN|undefined|Infinity/);
      }),
      4000,
    );
  });

  it('loses only whole lines to unique', () => {
    check(
      fc.property(text, options, (input, chosen) => {
        const { text: output } = runEngine({
          text: input,
          options: { ...chosen, unique: true, fixCommas: false },
        });
        expect(input.split('\n')).to.include.members(output.split('\n'));
      }),
      1000,
    );
  });

  it('can be pointed at anywhere, searched for keys and previewed', () => {
    check(
      fc.property(text, file, fc.nat(), fc.nat(), (input, name, row, column) => {
        const lines = input.split('\n');
        const at = [row % lines.length, column % (lines[row % lines.length].length + 1)];
        const pointed = runEngine({
          text: input,
          file: name,
          command: 'sortAtCursor',
          selections: [[...at, ...at]],
        });
        expect(pointed.text).to.have.length(input.length);
        for (const { key, count } of findCandidates(requestFor(input, {}, name))) {
          const { highlights } = previewKey(requestFor(input, key, name), 0, Infinity, UNWATCHED);
          expect(count).to.be.above(0);
          for (const [shown, from, to] of highlights) expect(lines[shown].slice(from, to)).not.to.equal('');
        }
      }),
      700,
    );
  });

  it('is measured in steps that show a slow regex', () => {
    const [short, long] = [500, 2000].map((length) => stepsOf(() => /\s+$/.test(`${' '.repeat(length)}x`)));
    expect(long).to.be.above(15 * short);
  });

  it('is read in linear time where its values have no digits', () => {
    const [short, long] = [500, 2000].map((times) =>
      stepsOf(() => runEngine({ text: `${'an hour ago '.repeat(times)}5\n1`, command: 'sortAtCursor' })),
    );
    expect(long).to.be.below(5 * short);
  });

  it('is read in linear time where each line of code ends in a colon', () => {
    const [short, long] = [500, 2000].map((times) =>
      stepsOf(() => runEngine({ text: `${'<a: \n'.repeat(times)}const B = 1;`, file: 'a.ts' })),
    );
    expect(long).to.be.below(5 * short);
  });

  it('is read in linear time, however a line repeats itself', () => {
    const motif = fc
      .array(fc.constantFrom(...TOKENS), { minLength: 1, maxLength: 3 })
      .map((tokens) => tokens.join(''))
      .filter(Boolean);
    check(
      fc.property(
        motif,
        file,
        fc.constantFrom('auto', ...TYPE_NAMES),
        fc.constantFrom('sort', 'sortAtCursor'),
        (repeated, name, type, command) => {
          const [short, long] = [500, 2000].map((times) =>
            stepsOf(() =>
              runEngine({
                text: `${repeated.repeat(Math.ceil(times / repeated.length))}\n1`,
                file: name,
                command,
                options: { type },
              }),
            ),
          );
          expect(long).to.be.below(5 * short + 1000);
        },
      ),
      100,
    );
  });
});
