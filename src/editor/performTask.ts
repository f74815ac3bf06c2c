import { asRedo } from '../engine/report/asRedo';
import { bareReport, refusalReport, type Report } from '../engine/report/Report';
import { bareResult } from '../engine/Result';
import { blocksOf } from '../engine/text/selectBlocks';
import type { Outcome, Workers } from '../worker/Workers';
import { applyEdits, DOCUMENT_CHANGED } from './document/applyEdits';
import { followSort } from './document/followSort';
import { editorOf, isCurrent, onMayBeStale } from './document/isCurrent';
import { sourceOf } from './document/sourceOf';
import { withProgress } from './notices/withProgress';
import type { Run, Task } from './Task';

/** Reads the lines, has a worker sort them, and edits the document if it is still as it was read. */
export async function performTask(task: Task, workers: Workers, abort: AbortController): Promise<Run> {
  if (!isCurrent(task)) return { report: refusalReport(DOCUMENT_CHANGED) };
  const { document, options, point, inspect = false } = task;
  const source = sourceOf(document);
  const needsNames =
    point !== undefined || [options, ...options.thenBy].some(({ column }) => typeof column === 'string');
  const blocks = task.originals ?? blocksOf(source, task.scope, needsNames);
  const listener = onMayBeStale(() => isCurrent(task) || abort.abort());
  const work = workers.run({ kind: 'sort', blocks, options, inspect, point }, abort.signal);
  const outcome = await withProgress(inspect ? 'Reading keys…' : 'Sorting lines by key…', work, () =>
    abort.abort(),
  );
  listener.dispose();
  if (!isCurrent(task)) return { report: refusalReport(DOCUMENT_CHANGED) };

  let report = reportOf(outcome);
  if (task.originals && 'answer' in outcome) {
    report = asRedo(report, blocks, blocksOf(source, task.scope, false));
  }
  const key = report.inferred && {
    options: report.inferred.options,
    title: report.inferred.title,
  };
  const next: Task = { ...task, ...key, point: undefined, originals: undefined };
  if (report.edits.length === 0) return { report, next };

  const cursor = editorOf(task)?.selection;
  const refusal = await applyEdits(task, report.edits);
  if (refusal) return { report: refusalReport(refusal) };
  const sorted: Task = { ...next, version: task.version + 1 };
  // The edit is in, but typing that followed it at once has the last word on the selection.
  if (isCurrent(sorted)) {
    Object.assign(sorted, followSort(task, report));
    const editor = editorOf(task);
    if (editor && cursor) editor.selections = sorted.selections.length > 0 ? sorted.selections : [cursor];
  }
  return {
    report: { ...report, edits: [] },
    next: sorted,
    originals: report.remedies.length > 0 ? blocks : undefined,
  };
}

export function reportOf(outcome: Outcome<Report>): Report {
  if ('answer' in outcome) return outcome.answer;
  if ('refusal' in outcome) return refusalReport(outcome.refusal);
  if ('aborted' in outcome)
    return bareReport(bareResult('cancelled', 'Sorting was cancelled; nothing changed.'));
  const message = `Sorting stopped unexpectedly (${outcome.failure}) and nothing changed; try again.`;
  return { ...bareReport(bareResult('cancelled', message)), failed: true };
}
