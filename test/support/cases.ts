import { expect } from 'chai';
import core from '../cases/core.json';
import faults from '../cases/faults.json';
import frames from '../cases/frames.json';
import inline from '../cases/inline.json';
import lists from '../cases/lists.json';
import more from '../cases/more.json';
import picking from '../cases/picking.json';
import pointing from '../cases/pointing.json';
import reading from '../cases/reading.json';
import records from '../cases/records.json';
import repeats from '../cases/repeats.json';
import shapes from '../cases/shapes.json';
import structure from '../cases/structure.json';
import words from '../cases/text.json';
import values from '../cases/values.json';
import type { Result } from '../../src/engine/Result';
import { redo, runEngine } from './runEngine';

/** One before-and-after example; test/cases/README.md explains the fields. */
export interface Case {
  name: string;
  text: string;
  expect: string;
  command?: string;
  options?: unknown;
  settings?: Record<string, unknown>;
  selections?: number[][];
  expectSelections?: number[][];
  file?: string;
  result?: Record<string, unknown>;
  mentions?: string;
  warns?: string | boolean;
  orWarns?: string;
  orRefuses?: boolean;
}

export const CASES: Record<string, Case[]> = {
  core,
  values,
  structure,
  picking,
  records,
  pointing,
  reading,
  text: words,
  shapes,
  lists,
  frames,
  repeats,
  inline,
  more,
  faults,
};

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
