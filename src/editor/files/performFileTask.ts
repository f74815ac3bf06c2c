import { refusalReport, type Report } from '../../engine/report/Report';
import { isRefusal, type Refusal } from '../../engine/Result';
import { baseName, grouped, quoted } from '../../engine/wording';
import { changedMeanwhile, type HostDisk } from '../../files/Disk';
import type { Workers } from '../../worker/Workers';
import { reportOf } from '../performTask';
import { stateOf, unsavedRefusal } from './fileStates';
import { fileRequestOf, type FileTask, isSameUri } from './FileTask';
import { Inputs } from './Inputs';
import { writeThroughEditor } from './writeThroughEditor';

/** The files as a sort left them, for the buttons that redo it. */
export interface Seen {
  /** The output's version, if it exists. */
  output: string | undefined;
  /** Absent where nothing was written, since the user may mend an input and try again. */
  inputs?: Inputs;
}

/** Has a worker sort the files, and gives the result its name if they and the output are still as they were. */
export async function performFileTask(
  task: FileTask,
  workers: Workers,
  disk: HostDisk | undefined,
  signal: AbortSignal,
  progress: (share: number) => void,
): Promise<{ report: Report; seen: Seen }> {
  const { output } = task;
  const name = baseName(output.path);
  const outputVersion = async (): Promise<string | undefined> => (await stateOf(output, disk))?.version;
  const seen = { output: await outputVersion() };
  const inputs = (await unsavedRefusal([output], disk)) ?? (await Inputs.of(task.inputs, disk));
  if (isRefusal(inputs)) return { report: refusalReport(inputs), seen };
  const onDisk = [...task.inputs, output].every(({ scheme }) => scheme === 'file') ? disk : undefined;
  const contents = await inputs.contents(onDisk !== undefined);
  if (isRefusal(contents)) return { report: refusalReport(contents), seen };

  let report = reportOf({ aborted: true });
  /** Answers nothing if there is no result to keep. */
  const sort = async (path?: string): Promise<{ bytes?: Uint8Array } | undefined> => {
    const job = {
      kind: 'files' as const,
      inputs: contents,
      output: path ? { name, path } : undefined,
      ...fileRequestOf(task),
    };
    const outcome = await workers.run(job, signal, progress);
    report = reportOf('answer' in outcome ? { answer: outcome.answer.report } : outcome);
    const isAsItWas =
      report.result.outcome === 'unnecessary' &&
      task.inputs.length === 1 &&
      isSameUri(task.inputs[0], output);
    return 'answer' in outcome && report.result.outcome !== 'refused' && !isAsItWas
      ? outcome.answer
      : undefined;
  };
  const isStillWanted = async (): Promise<boolean> => {
    const changed = await inputs.firstChanged();
    const change =
      (changed === undefined ? undefined : changedMeanwhile(changed)) ??
      (await unsavedRefusal([output, ...task.inputs], disk)) ??
      ((await outputVersion()) === seen.output ? undefined : writtenMeanwhile(name));
    if (change || signal.aborted) report = change ? refusalReport(change) : reportOf({ aborted: true });
    return !change && !signal.aborted;
  };
  const failure = onDisk
    ? await onDisk.writeWhole(
        output.fsPath,
        task.inputs.map(({ fsPath }) => fsPath),
        { fill: async (path) => (await sort(path)) !== undefined, isStillWanted },
      )
    : await writeThroughEditor(output, async () => (await sort())?.bytes, isStillWanted);
  if (failure) return { report: refusalReport(failure), seen };
  if (report.result.outcome === 'refused' || report.result.outcome === 'cancelled') return { report, seen };
  return { report: withOutput(report, task), seen: { output: await outputVersion(), inputs } };
}

function writtenMeanwhile(name: string): Refusal {
  return {
    refused: 'documentChanged',
    message: `${quoted(name)} was written to during the sort, so it was left as it is; sort again, or to another name.`,
  };
}

function withOutput(report: Report, { inputs, output }: FileTask): Report {
  const { result } = report;
  const where = inputs.length > 1 ? `The ${grouped(inputs.length)} files are merged in` : 'The result is in';
  const message = `${result.message} ${where} ${quoted(baseName(output.path))}.`;
  return {
    ...report,
    result: { ...result, message, output: output.scheme === 'file' ? output.fsPath : output.toString() },
  };
}
