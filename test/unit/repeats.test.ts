import { expect } from 'chai';
import fc from 'fast-check';
import { byKey, CURSOR, entries, type Entry, pointed, unmarked } from '../support/bodies';
import { check } from '../support/properties';
import { runEngine } from '../support/runEngine';

const LABELS = ['colour', 'Height', 'SOWN', 'plot_id', 'max-age', 'Keeper', 'girth', 'NOTE'];
const JOINTS: ((label: string, value: string) => string)[] = [
  (label, value) => `${label}: ${value}`,
  (label, value) => `${label}:${value}`,
  (label, value) => `${label} = ${value}`,
  (label, value) => `${label}="${value}"`,
  (label, value) => `${label} = {${value}},`,
];

/** Each way to frame the field lines of a record, and what parts two records. */
const FRAMINGS: Record<string, [(name: string, fields: string[]) => string[], string]> = {
  brackets: [(name, fields) => [`@tree{${name},`, ...fields, '}'], '\n'],
  'indented brackets': [
    (name, fields) => [`tree "${name}" {`, ...fields.map((line) => `  ${line}`), '}'],
    '\n\n',
  ],
  indentation: [(name, fields) => [name, ...fields.map((line) => `    ${line}`)], '\n'],
  'blank lines': [(_, fields) => fields, '\n\n'],
  'a separator': [(_, fields) => fields, '\n%%\n'],
  'an opening line': [(_, fields) => ['[[tree]]', ...fields], '\n'],
  'an opening and a closing line': [(_, fields) => ['BEGIN:TREE', ...fields, 'END:TREE'], '\n'],
  headings: [(name, fields) => [`== The ${name}`, '', ...fields], '\n\n'],
};

/** The labels of a format, of which one has the key, and what each of the others holds. */
const formats = fc.record({
  labels: fc.shuffledSubarray(LABELS, { minLength: 2, maxLength: 5 }),
  keyAt: fc.nat(),
  areNumbers: fc.array(fc.boolean(), { minLength: 5, maxLength: 5 }),
  joint: fc.constantFrom(...JOINTS),
  preamble: fc.constantFrom('', 'Trees of the north wood\n\n'),
});

describe('records of an invented format', () => {
  for (const [title, [frame, gap]] of Object.entries(FRAMINGS)) {
    it(`framed by ${title} sort whole by the field at the cursor, and the plain command keeps them whole or refuses`, () => {
      check(
        fc.property(
          entries(3),
          formats,
          fc.nat(),
          (all, { labels, keyAt, areNumbers, joint, preamble }, nth) => {
            const spell = ({ name, key, other }: Entry) =>
              frame(
                name,
                labels.map((label, at) =>
                  joint(
                    label,
                    at === keyAt % labels.length ? CURSOR + key : areNumbers[at] ? String(other + at) : name,
                  ),
                ),
              ).join('\n');
            const textOf = (body: Entry[]) => `${preamble}${body.map(spell).join(gap)}\n`;
            const marked = textOf(all);
            const { text, result } = runEngine(pointed(marked, nth));
            expect(text, `${result.message}\n${marked}`).to.equal(unmarked(textOf(byKey(all))));
            const plain = runEngine({ text: unmarked(marked) });
            const told = `${plain.result.message}\n${marked}`;
            if (plain.result.outcome === 'refused')
              return void expect(plain.result.reason, told).to.equal('wouldBreak');
            expect(plain.text.startsWith(preamble), told).to.equal(true);
            for (const entry of all) expect(plain.text, told).to.contain(`${unmarked(spell(entry))}\n`);
          },
        ),
        100,
      );
    });
  }
});
