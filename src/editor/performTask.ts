import { asRedo, cannotSort, editsBetween } from '../engine/report/asRedo';
import { bareReport, refusalReport, type Report } from '../engine/report/Report';
import { bareResult, isRefusal, type Refusal } from '../engine/Result';
import type { SortRequest } from '../engine/SortRequest';
import { Lines } from '../engine/text/Lines';
import { excerptFor } from '../engine/text/scope';
import type { Outcome, Workers } from '../worker/Workers';
import { applyEdits, DOCUMENT_CHANGED, type Step } from './document/applyEdits';
import { editorOf } from './document/editorOf';
import { followSort, keepCursor } from './document/followSort';
import { isCurrent, onMayBeStale } from './document/isCurrent';
import { revealFirstRecord } from './document/revealFirstRecord';
import { sourceOf } from './document/sourceOf';
import type { UndoStep } from './document/UndoStep';
import { withProgress } from './notices/withProgress';
import type { Original, Run, Task } from './Task';

/** Reads the lines, has a worker sort them, and edits the document if it is still as it was read. */
export async function performTask(
  task: Task,
  workers: Workers,
  undoStep: UndoStep,
  abort: AbortController,
): Promise<Run> {
  if (!isCurrent(task)) return { report: refusalReport(DOCUMENT_CHANGED) };
  const { document, options, cursor, aroundCursor, byCursor, inspect = false, original } = task;
  const { scope, selections } = original ?? task;
  const excerpt = original?.excerpt ?? excerptFor(sourceOf(document), scope, aroundCursor);
  const request: SortRequest = { document: excerpt, scope, options, inspect, cursor, aroundCursor, byCursor };
  const outcome = await sortInWorker(task, request, workers, abort);
  if (!isCurrent(task)) return { report: refusalReport(DOCUMENT_CHANGED) };

  const sort = reportOf(outcome);
  if (original && (!('answer' in outcome) || cannotSort(sort)))
    return { report: withoutPlaces(sort), request, next: task };
  const key = sort.inferred && { options: sort.inferred.options, title: sort.inferred.title };
  const aim = sort.scope && { scope: sort.scope, aroundCursor: false, byCursor: false };
  const aimed: Task = { ...task, scope, selections, ...key, ...aim };
  if (!original && sort.edits.length === 0) return { report: sort, request, next: aimed };

  const start = { excerpt, scope: aimed.scope, selections, lineCount: (original ?? document).lineCount };
  const { report, steps } = original ? redoOf(task, sort, original, undoStep) : firstSort(sort);
  const selection = editorOf(task)?.selection;
  const version = await applySteps(task, steps, start, undoStep);
  if (isRefusal(version)) return { report: refusalReport(version) };
  const next: Task = { ...aimed, version, original: start };
  // The edit is in, but typing that followed it at once has the last word on the selection.
  if (isCurrent(next)) {
    Object.assign(next, followSort(aimed, report));
    const editor = editorOf(task);
    const follows = !original && (byCursor || !['line', 'inline'].includes(report.result.record ?? ''));
    const isLong = editor && report.places && revealFirstRecord(editor, report.places);
    if (editor && next.selections.length > 0) editor.selections = next.selections;
    else if (editor && selection) keepCursor(editor, selection, follows ? report : undefined, !isLong);
  }
  return { report: { ...report, edits: [] }, request, next };
}

async function sortInWorker(
  task: Task,
  request: SortRequest,
  workers: Workers,
  abort: AbortController,
): Promise<Outcome<Report>> {
  const listener = onMayBeStale(() => isCurrent(task) || abort.abort());
  const outcome = await withProgress(
    task.inspect ? 'Reading keys…' : 'Sorting lines by key…',
    () => workers.run({ kind: 'sort', ...request }, abort.signal),
    () => abort.abort(),
  );
  listener.dispose();
  return outcome;
}

/** The lines stay as the last sort left them, and this report counts them as they first stood. */
function withoutPlaces(report: Report): Report {
  return { ...report, chart: undefined, places: undefined, line: undefined };
}

interface Change {
  report: Report;
  steps: Step[];
}

function firstSort(report: Report): Change {
  return { report, steps: [{ edits: report.edits }] };
}

/** One undo has to lead to the original text. If the last sort's step is closed, a step back to that text comes first. */
function redoOf({ document }: Task, sort: Report, original: Original, undoStep: UndoStep): Change {
  const { text, firstLine } = original.excerpt;
  const before = new Lines(text, firstLine);
  const lastLine = firstLine + before.count - 1 + document.lineCount - original.lineCount;
  const now = new Lines(sourceOf(document).text(firstLine, lastLine), firstLine);
  const report = asRedo(sort, before, now);
  if (report.edits.length === 0) return { report, steps: [] };
  if (undoStep.isOpen(original.excerpt)) return { report, steps: [{ edits: report.edits, joinsLast: true }] };
  return { report, steps: [{ edits: editsBetween(now, before), closes: true }, { edits: sort.edits }] };
}

/** Answers the document's version after the steps. */
async function applySteps(
  task: Task,
  steps: Step[],
  original: Original,
  undoStep: UndoStep,
): Promise<number | Refusal> {
  let { version } = task;
  for (const step of steps.filter(({ edits }) => edits.length > 0)) {
    if (!step.closes && !step.joinsLast) undoStep.begin(task.document, original.excerpt);
    const refusal = await applyEdits({ ...task, version: version++ }, step);
    if (refusal) return refusal;
  }
  return version;
}

export function reportOf(outcome: Outcome<Report>): Report {
  if ('answer' in outcome) return outcome.answer;
  if ('refusal' in outcome) return refusalReport(outcome.refusal);
  if ('aborted' in outcome)
    return bareReport(bareResult('cancelled', 'Sorting was cancelled; nothing changed.'));
  const message = `Sorting stopped unexpectedly (${outcome.failure}) and nothing changed; try again.`;
  return { ...bareReport(bareResult('cancelled', message)), failed: true };
}
