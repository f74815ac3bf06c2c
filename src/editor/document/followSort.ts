import * as vscode from 'vscode';
import { MovedLines } from '../../engine/MovedLines';
import type { Report } from '../../engine/report/Report';
import type { Scope } from '../../engine/text/scope';
import type { Task } from '../Task';
import { lineRange } from './sourceOf';

/** The task's scope and selections as they are after its edits. Marks travel with their lines. */
export function followSort(task: Task, report: Report): Pick<Task, 'scope' | 'selections'> {
  const moved = new MovedLines(report.moves);
  const scope: Scope = task.scope.map(({ first, last, isPointed, marks }) => ({
    isPointed,
    first: first - moved.removedAbove(first),
    last: last - moved.removedAbove(last + 1),
    marks: marks
      ?.map((mark) => ({ ...mark, line: moved.after(mark.line) }))
      .filter(({ line }) => line >= 0)
      .sort((a, b) => a.line - b.line),
  }));
  if (task.selections.length === 0) return { scope, selections: [] };

  const byEnd = new Map(task.selections.map((selection) => [selection.end.line, selection]));
  const selections = scope.flatMap(({ first, last, marks }, index) => {
    if (marks) return marks.map(({ line, from, to }) => new vscode.Selection(line, from, line, to));
    const below = byEnd.get(task.scope[index].last + 1);
    const takesBreak = below?.end.character === 0 && below.start.line < below.end.line;
    const { start, end } = takesBreak
      ? new vscode.Range(first, 0, last + 1, 0)
      : lineRange(task.document, first, last);
    const original = takesBreak ? below : byEnd.get(task.scope[index].last);
    return original?.isReversed ? new vscode.Selection(end, start) : new vscode.Selection(start, end);
  });
  return { scope, selections };
}

/** Puts a lone cursor back: with a `report`, on the value that it was on. */
export function keepCursor(
  editor: vscode.TextEditor,
  selection: vscode.Selection,
  report: Report | undefined,
): void {
  const line = report ? new MovedLines(report.moves).after(selection.active.line) : -1;
  const { anchor, active } = selection;
  editor.selection =
    line < 0 ? selection : new vscode.Selection(line, anchor.character, line, active.character);
  if (line >= 0 && active.line + active.character > 0) editor.revealRange(editor.selection);
}
