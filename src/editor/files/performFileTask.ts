import * as vscode from 'vscode';
import { refusalReport, type Report } from '../../engine/report/Report';
import { isRefusal, type Refusal } from '../../engine/Result';
import { baseName, grouped, quoted } from '../../engine/wording';
import { failureOf, type WriteWhole } from '../../files/Disk';
import type { Workers } from '../../worker/Workers';
import { reportOf } from '../performTask';
import { fileRequestOf, type FileTask, isSameUri } from './FileTask';
import { Inputs, unsavedRefusal } from './Inputs';

/** Has a worker sort the files, and gives the result its name if they are still as they were read. */
export async function performFileTask(
  task: FileTask,
  workers: Workers,
  writeWhole: WriteWhole | undefined,
  signal: AbortSignal,
  progress: (share: number) => void,
): Promise<Report> {
  const { output } = task;
  const name = baseName(output.path);
  const inputs = unsavedRefusal(output) ?? (await Inputs.of(task.inputs));
  if (isRefusal(inputs)) return refusalReport(inputs);
  const onDisk = [...task.inputs, output].every(({ scheme }) => scheme === 'file') ? writeWhole : undefined;
  const contents = await inputs.contents(onDisk !== undefined);
  if (isRefusal(contents)) return refusalReport(contents);

  let report = reportOf({ aborted: true });
  /** Answers whether there is a result to keep. `store` makes it last. */
  const sort = async (
    path: string | undefined,
    store: (bytes: Uint8Array) => Thenable<void>,
  ): Promise<boolean> => {
    const job = {
      kind: 'files' as const,
      inputs: contents,
      output: path ? { name, path } : undefined,
      ...fileRequestOf(task),
    };
    const outcome = await workers.run(job, signal, progress);
    report = reportOf('answer' in outcome ? { answer: outcome.answer.report } : outcome);
    if (!('answer' in outcome) || report.result.outcome === 'refused') return false;
    const isAsItWas =
      report.result.outcome === 'unnecessary' &&
      task.inputs.length === 1 &&
      isSameUri(task.inputs[0], output);
    if (isAsItWas) return false;
    await store(outcome.answer.bytes as Uint8Array);
    const change = unsavedRefusal(output) ?? (await inputs.change());
    if (change || signal.aborted) report = change ? refusalReport(change) : reportOf({ aborted: true });
    return !change && !signal.aborted;
  };
  const failure = onDisk
    ? await onDisk(
        output.fsPath,
        task.inputs.map(({ fsPath }) => fsPath),
        sort,
      )
    : await writeThroughEditor(output, (store) => sort(undefined, store));
  if (failure) return refusalReport(failure);

  const { result } = report;
  if (result.outcome === 'refused' || result.outcome === 'cancelled') return report;
  const where =
    task.inputs.length > 1 ? `The ${grouped(task.inputs.length)} files are merged in` : 'The result is in';
  const path = output.scheme === 'file' ? output.fsPath : output.toString();
  return {
    ...report,
    result: { ...result, message: `${result.message} ${where} ${quoted(name)}.`, output: path },
  };
}

/** As `writeWhole` does on a disk. */
async function writeThroughEditor(
  output: vscode.Uri,
  fill: (store: (bytes: Uint8Array) => Thenable<void>) => Promise<boolean>,
): Promise<Refusal | undefined> {
  const { fs } = vscode.workspace;
  const name = baseName(output.path);
  const temporary = vscode.Uri.joinPath(
    output,
    '..',
    `.${name.slice(0, 50)}.${Math.random().toString(16).slice(2, 10)}.tmp`,
  );
  try {
    const earlier = await fs.stat(output).then(undefined, () => undefined);
    if (earlier && !(earlier.type & vscode.FileType.File))
      return failureOf(name, 'written', { code: 'EISDIR' });
    if (await fill((bytes) => fs.writeFile(temporary, bytes)))
      await fs.rename(temporary, output, { overwrite: true });
    return undefined;
  } catch (error) {
    return failureOf(name, 'written', error);
  } finally {
    await fs.delete(temporary).then(undefined, () => undefined);
  }
}
