import type { NamedKey } from '../options/NamedKey';
import type { Options } from '../options/Options';
import { bareResult, type Doubt, type Refusal, type Remedy, type Result } from '../Result';
import type { Edit } from '../rewrite/buildEdit';
import type { MovedItems } from '../rewrite/rewriteItems';
import type { Scope } from '../text/scope';
import type { Chart, Places } from './chart/Chart';

/** Everything that the engine has to say about one command. */
export interface Report {
  result: Result;
  /** In document order, and all in the lines of the document as it was read. */
  edits: Edit[];
  /** Ways to mend a refusal, or to redo a sort better. */
  remedies: Remedy[];
  /** The document line at fault. */
  line?: number;
  /** Says that the range was too large, and what was done instead. Also among the notes. */
  rangeNotice?: string;
  /** The key that was worked out from the cursor, and all the options that it was used with. */
  inferred?: NamedKey & { options: Options };
  /** The work was cut short, and not by the user. */
  failed?: boolean;
  chart?: Chart;
  places?: Places;
  /** The document line with the columns' names, where it stands above the lines that were sorted. */
  headerAbove?: number;
  /** The lines that were sorted, where the cursor or marks led to others than those asked for. */
  scope?: Scope;
  /** For each block that has moved, the new place of each line, so that selections can follow. */
  moves?: { firstLine: number; targets: Uint32Array; items?: MovedItems }[];
  /** How many lines `unique` removed from each block. */
  removedLines?: number[];
}

export function bareReport(result: Result): Report {
  return { result, edits: [], remedies: [] };
}

export function refusalReport({ refused, message, line, remedies = [] }: Refusal): Report {
  return { result: bareResult('refused', message, refused), edits: [], remedies, line };
}

/** A warning goes above the notes, and its remedy above the others. */
export function addWarning({ result, remedies }: Report, { message, remedy }: Doubt): void {
  if (result.warnings.includes(message)) return;
  result.notes.splice(result.warnings.length, 0, message);
  if (remedy)
    remedies.splice(remedies.filter(({ answers }) => answers).length, 0, { ...remedy, answers: message });
  result.warnings.push(message);
}
