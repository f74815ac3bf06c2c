import type { Watch } from '../keys/Locator';
import type { Excerpt } from '../text/Passage';
import { checkRegions, type RegionsReport, type RegionsRequest } from './checkRegions';
import type { Finding } from './Finding';
import { readRules } from './readRules';
import { rulesFor } from './rulesFor';

/** A rules file above a document. */
export interface RulesFile {
  text: string;
  /** The document's path from the folder of the rules file. */
  relativePath: string;
}

export interface DocumentRequest extends Pick<RegionsRequest, 'only' | 'stalled'> {
  /** The whole text. */
  document: Excerpt;
  /** From the furthest to the nearest. */
  rulesFiles: RulesFile[];
}

export interface DocumentReport extends Omit<RegionsReport, 'text'> {
  /** Some rule is for this document. */
  hasRules: boolean;
  /** Those of each rules file. */
  rulesErrors: Finding[][];
}

/** `checkRegions` for the editor, which leaves even the reading of rules to a worker. */
export function checkDocument(
  { document, rulesFiles, only, stalled }: DocumentRequest,
  watch: Watch,
): DocumentReport {
  const read = rulesFiles.map(({ text }) => readRules(text));
  const rules = read.flatMap((file, at) => rulesFor(file.rules, rulesFiles[at].relativePath));
  const { findings, edits, origins } = checkRegions({ ...document, rules, only, stalled }, watch);
  return {
    findings,
    edits,
    origins,
    hasRules: rules.length > 0,
    rulesErrors: read.map(({ errors }) => errors),
  };
}
