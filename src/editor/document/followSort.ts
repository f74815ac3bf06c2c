import * as vscode from 'vscode';
import { MovedLines } from '../../engine/MovedLines';
import type { Report } from '../../engine/report/Report';
import type { Scope, Span } from '../../engine/text/scope';
import type { Task } from '../Task';
import { lineRange } from './sourceOf';

/** The task's scope and selections as they are after its edits. Marks travel with their lines. */
export function followSort(task: Task, report: Report): Pick<Task, 'scope' | 'selections'> {
  const items = report.moves?.at(0)?.items;
  if (items) return followItems(task, items.selected);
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

function followItems(
  { scope: [span], selections }: Task,
  selected: Span[],
): Pick<Task, 'scope' | 'selections'> {
  const line = span.first;
  const own = selected.map(({ from, to }) => {
    // A whole line that was selected with its line break keeps that.
    const end = selections.at(0)?.isSingleLine === false ? selections[0].end : new vscode.Position(line, to);
    const start = new vscode.Position(line, from);
    return selections.at(0)?.isReversed ? new vscode.Selection(end, start) : new vscode.Selection(start, end);
  });
  return {
    scope: [{ ...span, marks: selected.map((place) => ({ ...place, line })) }],
    selections: selections.length > 0 ? own : [],
  };
}

/** Puts a lone cursor back: with a `report`, on the value that it was on. */
export function keepCursor(
  editor: vscode.TextEditor,
  selection: vscode.Selection,
  report: Report | undefined,
  scrolls: boolean,
): void {
  const { anchor, active, start } = selection;
  const moved = new MovedLines(report?.moves);
  const column = moved.column(start.character);
  const line = report && column >= 0 ? moved.after(active.line) : -1;
  const shift = column - start.character;
  editor.selection =
    line < 0
      ? selection
      : new vscode.Selection(line, anchor.character + shift, line, active.character + shift);
  if (scrolls && line >= 0 && active.line + active.character > 0) editor.revealRange(editor.selection);
}
