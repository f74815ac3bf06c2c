import { asRedo } from '../engine/report/asRedo';
import { bareReport, refusalReport, type Report } from '../engine/report/Report';
import { bareResult } from '../engine/Result';
import { Lines } from '../engine/text/Lines';
import { excerptFor } from '../engine/text/scope';
import type { Outcome, Workers } from '../worker/Workers';
import { applyEdits, DOCUMENT_CHANGED } from './document/applyEdits';
import { editorOf } from './document/editorOf';
import { followSort, keepCursor } from './document/followSort';
import { isCurrent, onMayBeStale } from './document/isCurrent';
import { sourceOf } from './document/sourceOf';
import { withProgress } from './notices/withProgress';
import type { Run, Task } from './Task';

/** Reads the lines, has a worker sort them, and edits the document if it is still as it was read. */
export async function performTask(task: Task, workers: Workers, abort: AbortController): Promise<Run> {
  if (!isCurrent(task)) return { report: refusalReport(DOCUMENT_CHANGED) };
  const { document, options, cursor, aroundCursor, byCursor, inspect = false } = task;
  const source = sourceOf(document);
  const read = task.original ?? { document: excerptFor(source, task.scope, aroundCursor), scope: task.scope };
  const listener = onMayBeStale(() => isCurrent(task) || abort.abort());
  const work = workers.run(
    { kind: 'sort', ...read, options, inspect, cursor, aroundCursor, byCursor },
    abort.signal,
  );
  const outcome = await withProgress(
    inspect ? 'Reading keys…' : 'Sorting lines by key…',
    () => work,
    () => abort.abort(),
  );
  listener.dispose();
  if (!isCurrent(task)) return { report: refusalReport(DOCUMENT_CHANGED) };

  let report = reportOf(outcome);
  if (task.original && 'answer' in outcome) {
    const before = new Lines(read.document.text, read.document.firstLine);
    report = asRedo(
      report,
      read.scope.map(({ first, last }) => before.part(first - before.firstLine, last - before.firstLine)),
      task.scope.map(({ first, last }) => new Lines(source.text(first, last), first)),
    );
  }
  const key = report.inferred && { options: report.inferred.options, title: report.inferred.title };
  const isAimed = report.scope !== undefined && !task.original;
  const aim = isAimed && { scope: report.scope, aroundCursor: false, byCursor: false };
  const next: Task = { ...task, ...key, ...aim, original: undefined };
  // A refusal leaves the lines as the last sort did, so the next try still starts from the first order.
  if (report.edits.length === 0) return { report, next, original: task.original };

  const selection = editorOf(task)?.selection;
  const refusal = await applyEdits(task, report.edits);
  if (refusal) return { report: refusalReport(refusal) };
  const sorted: Task = { ...next, version: task.version + 1 };
  // The edit is in, but typing that followed it at once has the last word on the selection.
  if (isCurrent(sorted)) {
    Object.assign(sorted, followSort(next, report, task.original?.scope));
    const editor = editorOf(task);
    const follows = !task.original && (byCursor || report.result.record !== 'line');
    if (editor && sorted.selections.length > 0) editor.selections = sorted.selections;
    else if (editor && selection) keepCursor(editor, selection, follows ? report : undefined);
  }
  return {
    report: { ...report, edits: [], moves: undefined },
    next: sorted,
    original: report.remedies.length > 0 ? { ...read, scope: report.scope ?? read.scope } : undefined,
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
