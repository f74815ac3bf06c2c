import { expect } from 'chai';
import core from '../cases/core.json';
import more from '../cases/more.json';
import picking from '../cases/picking.json';
import pointing from '../cases/pointing.json';
import reading from '../cases/reading.json';
import records from '../cases/records.json';
import shapes from '../cases/shapes.json';
import structure from '../cases/structure.json';
import words from '../cases/text.json';
import values from '../cases/values.json';
import type { Result } from '../../src/engine/Result';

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
  more,
};

export function checkCase(example: Case, text: string, result: Result) {
  const doubts = [...result.warnings, result.reason === 'ambiguous' ? result.message : ''].join('\n');
  if (example.warns === false) expect(result.warnings).to.deep.equal([]);
  else if (example.warns) expect(result.warnings.join('\n')).to.contain(example.warns);
  if (example.orWarns && text !== example.expect) {
    expect(doubts).to.contain(example.orWarns);
    return;
  }
  expect(text, result.message).to.equal(example.expect);
  expect(result).to.include(
    example.result ?? { outcome: example.text === example.expect ? result.outcome : 'sorted' },
  );
  expect([result.message, ...result.notes].join('\n')).to.contain(example.mentions ?? '.');
  expect(result.outcome === 'sorted', 'only a sort changes the text').to.equal(text !== example.text);
}
