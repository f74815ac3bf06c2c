import { expect } from 'chai';
import type { Result } from '../../src/engine/Result';
import { type Case, parseCases } from './parseCases';
import { redo, runEngine } from './runEngine';

export type { Case };

/** Each has a file in test/cases. */
const FEATURES = [
  'core',
  'selections',
  'numbers',
  'units',
  'dates',
  'versions',
  'text',
  'lines',
  'csv',
  'tables',
  'logs',
  'data',
  'code',
  'sections',
  'repeats',
  'pointing',
  'inline',
  'groups',
  'renumber',
  'faults',
  'stated',
  'names',
];

/** Set when a suite is bundled for the editor. */
declare const HOST_NAME: string | undefined;

/** A bundle carries the files as text, as the web host has no disk. The bundler drops the other branch. */
function sourceOf(feature: string): string {
  /* eslint-disable @typescript-eslint/no-require-imports -- An import would be resolved for both. */
  return typeof HOST_NAME === 'string'
    ? require(`../cases/${feature}.txt`)
    : require('node:fs').readFileSync(`${__dirname}/../cases/${feature}.txt`, 'utf8');
  /* eslint-enable @typescript-eslint/no-require-imports */
}

export const CASES: Record<string, Case[]> = Object.fromEntries(
  FEATURES.map((feature) => [feature, parseCases(sourceOf(feature), `${feature}.txt`)]),
);

export function checkCase(example: Case, text: string, result: Result) {
  expect(result.outcome === 'sorted', 'only a sort changes the text').to.equal(text !== example.text);
  if (example.orRefuses && result.outcome === 'refused') return;
  if (example.orWarns !== undefined && text !== example.expect) return checkRemedy(example, text, result);
  expect(text, result.message).to.equal(example.expect);
  if (example.warns) expect(result.warnings.join('\n')).to.contain(example.warns);
  else if (example.orWarns === undefined) expect(result.warnings).to.deep.equal([]);
  expect(result).to.include(
    example.result ?? { outcome: example.text === example.expect ? 'unnecessary' : 'sorted' },
  );
  if (example.mentions) expect([result.message, ...result.notes].join('\n')).to.contain(example.mentions);
}

/** Another order passes only with a warning whose button leads to the expected one. */
function checkRemedy(example: Case, text: string, result: Result) {
  const doubts = result.outcome === 'refused' ? [result.message] : result.warnings;
  const doubt = doubts.find((message) => message.includes(example.orWarns!));
  expect(doubt, `a warning with "${example.orWarns}"`).to.be.a('string');
  const first = runEngine(example);
  expect(first.text).to.equal(text);
  const remedy = first.remedies.find(({ answers }) => result.outcome === 'refused' || answers === doubt);
  expect(remedy, `a button for: ${doubt}`).to.be.an('object');
  expect(redo(example, first, remedy!).text).to.equal(example.expect);
}
