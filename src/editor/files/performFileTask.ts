import { refusalReport, type Report } from '../../engine/report/Report';
import { isRefusal } from '../../engine/Result';
import { baseName, grouped, quoted } from '../../engine/wording';
import type { HostDisk } from '../../files/Disk';
import { fileReportOf } from '../../files/guards/fileReportOf';
import { sortGuarded } from '../../files/guards/sortGuarded';
import type { Versions } from '../../files/guards/Versions';
import type { Workers } from '../../worker/Workers';
import { unsavedRefusal, versionsOf } from './fileStates';
import { fileRequestOf, type FileTask, isSameUri } from './FileTask';
import { Inputs } from './Inputs';
import { writeThroughEditor } from './writeThroughEditor';

/** The files as a sort left them, for the buttons that redo it. */
export interface Seen {
  output: Versions;
  /** Absent where nothing was written, since the user may mend an input and try again. */
  inputs?: Versions;
}

/** Has a worker sort the files, on a disk or through the editor. Unsaved edits in any of them refuse the sort. */
export async function performFileTask(
  task: FileTask,
  workers: Workers,
  disk: HostDisk | undefined,
  signal: AbortSignal,
  progress: (share: number) => void,
): Promise<{ report: Report; seen: Seen }> {
  const { output } = task;
  const seen = { output: await versionsOf([output], disk) };
  const inputs = (await unsavedRefusal([output], disk)) ?? (await Inputs.of(task.inputs, disk));
  if (isRefusal(inputs)) return { report: refusalReport(inputs), seen };
  const onDisk = [...task.inputs, output].every(({ scheme }) => scheme === 'file') ? disk : undefined;
  const contents = await inputs.contents(onDisk !== undefined);
  if (isRefusal(contents)) return { report: refusalReport(contents), seen };

  let bytes: Uint8Array | undefined;
  const paths = task.inputs.map(({ fsPath }) => fsPath);
  const report = await sortGuarded({
    inputs: inputs.versions,
    output: seen.output,
    isInPlace: task.inputs.length === 1 && isSameUri(task.inputs[0], output),
    signal,
    async sort(path) {
      const target = onDisk && { name: baseName(output.path), path };
      const job = { kind: 'files' as const, inputs: contents, output: target, ...fileRequestOf(task) };
      const outcome = await workers.run(job, signal, progress);
      if ('answer' in outcome) ({ bytes } = outcome.answer);
      return fileReportOf(outcome);
    },
    write: (steps) =>
      onDisk
        ? onDisk.writeWhole(output.fsPath, paths, steps)
        : writeThroughEditor(output, steps, () => bytes as Uint8Array),
    objection: () => unsavedRefusal([output, ...task.inputs], disk),
  });
  if (report.result.outcome === 'refused' || report.result.outcome === 'cancelled') return { report, seen };
  return {
    report: withOutput(report, task),
    seen: { output: await versionsOf([output], disk), inputs: inputs.versions },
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
