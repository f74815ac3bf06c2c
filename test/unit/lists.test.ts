import { expect } from 'chai';
import fc from 'fast-check';
import { byKey, CURSOR, entries, type Entry, pointed, unmarked } from '../support/bodies';
import { check } from '../support/properties';
import { redo, runEngine } from '../support/runEngine';

const FORMS: ((name: string, value: string) => string)[] = [
  (_, value) => value,
  (name, value) => `${name} ${value}`,
  (name, value) => `${value} ${name}`,
  (name, value) => `${name.padEnd(8)}${value}`,
  (name, value) => `${name}\t${value}`,
  (name, value) => `${name}: ${value}`,
  (name, value) => `${name} = ${value}`,
  (name, value) => `- ${name} (${value})`,
  (name, value) => `* ${value} for ${name}`,
  (name, value) => `the ${name} took ${value} turns`,
];

/** Each gives the lines of the entries, with a key of `Infinity` where a word stands for it. */
type Line = { text: string; key: number };
interface Spoiling {
  lines(lines: Line[], at: number, spell: (at: number, value: string) => string): Line[];
  join?(texts: string[]): string;
  /** A line above the list, which a selection leaves out. */
  above?: string;
  /** The contract allows either reading, with a warning that offers the other. */
  mayWarn?: boolean;
}

const indented = (lines: Line[], indentOf: (at: number) => string) =>
  lines.map((line, at) => ({ ...line, text: indentOf(at) + line.text }));
const withWord =
  (word: string): Spoiling['lines'] =>
  (lines, at, spell) =>
    lines.with(at, { text: spell(at, word), key: Infinity });

const SPOILINGS: Record<string, Spoiling> = {
  'as it is': { lines: (lines) => lines },
  'with a stray space': { lines: (lines, stray) => indented(lines, (at) => (at === stray ? ' ' : '')) },
  'with a stray tab': {
    lines: (lines, stray) => indented(lines, (at) => (at === stray ? '\t' : '')),
    mayWarn: true,
  },
  'with a margin that is off by one here and there': {
    lines: (lines) => indented(lines, (at) => ' '.repeat(2 + (lines[at].key % 2))),
  },
  'with a ragged margin': {
    lines: (lines, first) =>
      indented(lines, (at) => ' '.repeat([0, 3, 1, 0, 4, 0, 2, 1, 0][(at + first) % 9])),
    mayWarn: true,
  },
  'with a mark for a missing value': { lines: withWord('n/a') },
  'with a word for a value below the first line': {
    lines: (lines, at, spell) => withWord('crashed')(lines, Math.max(1, at), spell),
  },
  'double spaced': { lines: (lines) => lines, join: (texts) => texts.join('\n\n') },
  'with trailing commas': { lines: (lines) => lines, join: (texts) => texts.join(',\n') },
  'below a comment': { lines: (lines) => lines, above: '# Counted in the north wood\n' },
};

describe('a plain list sorts plainly, by selection, by regex and at the cursor', () => {
  for (const [title, spoiling] of Object.entries(SPOILINGS)) {
    it(title, () => {
      const { join = (texts) => texts.join('\n'), above = '', mayWarn } = spoiling;
      const gesture = fc.constantFrom('selection', 'regex', 'cursor');
      check(
        fc.property(
          entries(),
          fc.constantFrom(...FORMS),
          gesture,
          fc.nat(),
          fc.nat(),
          (all: Entry[], form, how, spoiled, nth) => {
            const spell = (at: number, value: string) => form(all[at].name, value);
            const plain = all.map(({ key }, at) => ({ text: spell(at, CURSOR + key), key }));
            const lines = spoiling.lines(plain, spoiled % all.length, spell);
            const [marked, sorted] = [lines, byKey(lines)].map(
              (some) => `${above}${join(some.map(({ text }) => text))}\n`,
            );
            const text = unmarked(marked);
            const selections = [[above === '' ? 0 : 1, 0, text.split('\n').length - 1, 0]];
            const input =
              how === 'cursor'
                ? pointed(marked, nth)
                : { text, selections, options: how === 'regex' ? { pattern: '(\\d+)' } : {} };
            const first = runEngine(input);
            const told = `${how}: ${first.result.message} ${first.result.warnings}\n${marked}`;
            if (!mayWarn) expect(first.result.warnings, told).to.deep.equal([]);
            const remedy = first.remedies.find(({ answers }) => answers);
            const last =
              mayWarn && remedy && first.text !== unmarked(sorted) ? redo(input, first, remedy) : first;
            expect(last.text, told).to.equal(unmarked(sorted));
          },
        ),
        200,
      );
    });
  }
});
