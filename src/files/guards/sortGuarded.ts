import { refusalReport } from '../../engine/report/Report';
import type { Refusal } from '../../engine/Result';
import { quoted } from '../../engine/wording';
import { changedMeanwhile, type OutputSteps } from '../Disk';
import type { FileReport } from '../FileWork';
import { cancelledReport } from './fileReportOf';
import type { Versions } from './Versions';

/** A sort of files into a file, as the editor and the command line both ask for it. */
export interface GuardedSort {
  /** The files as they were before the work began. */
  inputs: Versions;
  output: Versions;
  /** The only input is the output, which then needs no writing if it is in order. */
  isInPlace: boolean;
  signal: AbortSignal;
  /** Sorts into the temporary file that `write` has made. */
  sort(temporary: string): Promise<FileReport>;
  write(steps: OutputSteps): Promise<Refusal | undefined>;
  /** Another reason to drop the result, such as unsaved edits. */
  objection?(): Promise<Refusal | undefined>;
}

/** Sorts, and gives the result its name only if the inputs and the output are still as they were. */
export async function sortGuarded(task: GuardedSort): Promise<FileReport> {
  const { signal } = task;
  let report = cancelledReport();
  const failure = await task.write({
    signal,
    async fill(temporary): Promise<boolean> {
      report = await task.sort(temporary);
      const { outcome } = report.result;
      return outcome === 'sorted' || (outcome === 'unnecessary' && !task.isInPlace);
    },
    async isStillWanted(): Promise<boolean> {
      const change = await changeSince(task);
      if (change || signal.aborted) report = change ? refusalReport(change) : cancelledReport();
      return !change && !signal.aborted;
    },
  });
  return failure ? refusalReport(failure) : report;
}

async function changeSince(task: GuardedSort): Promise<Refusal | undefined> {
  const input = await task.inputs.firstChanged();
  if (input !== undefined) return changedMeanwhile(input);
  const objection = await task.objection?.();
  if (objection) return objection;
  const output = await task.output.firstChanged();
  if (output === undefined) return undefined;
  return {
    refused: 'documentChanged',
    message: `${quoted(output)} was written to during the sort, so it was left as it is; sort again, or to another name.`,
  };
}
