import * as vscode from 'vscode';
import type { LineSpan } from '../../engine/text/scope';
import { grouped } from '../../engine/wording';
import { showStatus } from '../notices/showStatus';
import type { Task } from '../Task';
import { showEditor } from './editorOf';
import { isCurrent } from './isCurrent';
import { lineRange } from './sourceOf';

/** The editor's own limit on cursors. */
const MOST_SELECTIONS = 10_000;

/** Selects lines and scrolls to the first, unless the document has changed since they were counted. */
export async function revealLines(task: Task, spans: LineSpan[], takeFocus: boolean): Promise<void> {
  const { document } = task;
  const editor = isCurrent(task) && (await showEditor(task, takeFocus));
  if (!editor || !isCurrent(task))
    return showStatus('The document has changed, so those lines may be elsewhere now.');
  if (spans.length === 0) return;
  const ranges = spans.slice(0, MOST_SELECTIONS).map(({ first, last }) => lineRange(document, first, last));
  editor.selections = ranges.map(({ start, end }) => new vscode.Selection(start, end));
  editor.revealRange(
    new vscode.Range(ranges[0].start, ranges[0].start),
    vscode.TextEditorRevealType.InCenterIfOutsideViewport,
  );
  if (spans.length > MOST_SELECTIONS)
    showStatus(`Selected the first ${grouped(MOST_SELECTIONS)} of ${grouped(spans.length)} runs of lines.`);
}
