import { expect } from 'chai';
import fc from 'fast-check';
import { checkChange } from '../../src/engine/check/checkChange';
import { orderBlock } from '../../src/engine/orderBlock';
import { UNWATCHED } from '../../src/engine/keys/Locator';
import { DEFAULTS } from '../../src/engine/options/optionTable';
import type { Options } from '../../src/engine/options/Options';
import { changeOf } from '../../src/engine/report/secondOpinion';
import { rewriteBlock } from '../../src/engine/rewrite/rewriteBlock';
import { wholeBlock } from '../../src/engine/shapes/shapeOf';
import { formatOf } from '../../src/engine/text/Format';
import { byKey, entries, type Entry, stampOf } from '../support/bodies';
import { runEngine } from '../support/runEngine';

/** The text that some options give, and what the check finds in that, not knowing that they were forced. */
function checked(text: string, file: string, forced: Partial<Options>) {
  const options = { ...DEFAULTS, ...forced };
  const block = wholeBlock({ text, firstLine: 0, format: formatOf(file) }, options);
  const ordered = orderBlock(block, options, UNWATCHED);
  if (!('ranked' in ordered)) return undefined;
  const rewrite = rewriteBlock(ordered, options);
  const lines: string[] = [];
  text.split('\n').forEach((line, at) => (lines[rewrite.targets[at]] = line));
  return { text: lines.join('\n'), findings: checkChange(changeOf(ordered, rewrite, 1)) };
}

const row = ({ name, key, other }: Entry) =>
  `${name.padEnd(8)}${String(key).padStart(6)}${String(other).padStart(7)}`;
const each =
  (spell: (entry: Entry) => string, gap = '\n') =>
  (body: Entry[]) =>
    body.map(spell).join(gap);

const WRONG_HEADERS: Partial<Options>[] = [
  { header: 0 },
  { header: 3 },
  { header: 4 },
  { footer: 0 },
  { footer: 3 },
];
const WRONG_SHAPES: Partial<Options>[] = [{ record: 'line' }, { record: 'indent' }, { record: 'paragraph' }];

/** A file's name, its text round a body, and the options that misread it. */
const TEXTS: Record<string, [string, (body: Entry[]) => string, Partial<Options>[]]> = {
  'a table': [
    'a.txt',
    (body) => `Survey 2031 of the wood\nTree    Height  Plots\n${each(row)(body)}\nTotal      900     50`,
    WRONG_HEADERS,
  ],
  'a table between rules': [
    'a.txt',
    (body) =>
      `Tree    Height  Plots\n${'-'.repeat(21)}\n${each(row)(body)}\n${'-'.repeat(21)}\n12 more were not measured`,
    WRONG_HEADERS,
  ],
  CSV: [
    'a.csv',
    (body) =>
      `tree,height,plots\n${each(({ name, key, other }) => `${name},${key},${other}`)(body)}\nTotal,900,50`,
    WRONG_HEADERS,
  ],
  'a log': [
    'a.log',
    each(
      ({ name, key, other }) =>
        `${stampOf(key)} ${name} fell${other % 3 ? `\nError: plot ${other} is closed\n  at fell (wood.js:${other})` : ''}`,
    ),
    WRONG_SHAPES,
  ],
  'records between blank lines': [
    'a.txt',
    each(({ name, key, other }) => `Tree: ${name}\nHeight: ${key}\nPlots: ${other}`, '\n\n'),
    WRONG_SHAPES,
  ],
  'records in brackets': [
    'a.txt',
    each(({ name, key, other }) => `@tree{${name},\nheight = ${key},\nplots = ${other}\n}`),
    WRONG_SHAPES,
  ],
  'indented records': [
    'a.txt',
    each(({ name, key, other }) => `${name} ${key}\n    seen on plot ${other}`),
    WRONG_SHAPES,
  ],
  sections: [
    'a.md',
    each(({ name, key, other }) => `## Plot ${key}\n\nIt has ${other} of ${name}.`, '\n\n'),
    WRONG_SHAPES,
  ],
};

describe('the check by itself', () => {
  const bodies = fc.sample(entries(5), { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 40 });

  for (const [title, [file, textOf, misreadings]] of Object.entries(TEXTS)) {
    it(`catches at least 95% of the wrong results for ${title}, and finds nothing in the true ones`, () => {
      const results = bodies.flatMap((body) => {
        const [text, truth] = [textOf(body), textOf(byKey(body))];
        expect(checked(text, file, {}), text).to.deep.equal({ text: truth, findings: [] });
        return misreadings.flatMap((forced) => {
          const result = checked(text, file, forced);
          // One record of all the lines leaves them as they were, and is reported as too few to sort.
          const isOneRecord = runEngine({ text, file, options: forced }).result.reason === 'tooFewLines';
          return result && result.text !== truth && !isOneRecord ? { ...result, forced } : [];
        });
      });
      const missed = results.filter(({ findings }) => findings.length === 0);
      expect(results.length).to.be.above(20);
      expect(missed.length / results.length, JSON.stringify(missed[0])).to.be.at.most(0.05);
    });
  }

  it('refuses with the line, and Sort as Plain Lines goes ahead', () => {
    const text = 'Fruit\nfig 9\nplum 2\n\nNuts\npecan 7\nhazel 1\n';
    const refused = runEngine({ text });
    expect(refused).to.deep.include({ text, line: 0 });
    expect(refused.result.reason).to.equal('wouldBreak');
    expect(refused.remedies.map(({ title }) => title)).to.deep.equal([
      'Sort the List at the Cursor',
      'Sort Paragraphs',
      'Sort Each Group',
      'Sort as Plain Lines',
    ]);
    expect(runEngine({ text, options: { record: 'line' } }).result.outcome).to.equal('sorted');
  });
});
