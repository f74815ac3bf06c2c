import * as vscode from 'vscode';
import type { Report } from '../../engine/report/Report';
import type { Scope } from '../../engine/text/selectBlocks';
import type { Task } from '../Task';
import { lineRange } from './sourceOf';

/** The task's scope and selections as they are after its edits. Marks travel with their lines. */
export function followSort(
  task: Task,
  { markLines, removedLines }: Report,
): Pick<Task, 'scope' | 'selections'> {
  let removed = 0;
  const scope: Scope = task.scope.map(({ first, last, marks }, index) => ({
    first: first - removed,
    last: last - (removed += removedLines?.[index] ?? 0),
    marks: marks
      ?.map((mark, at) => ({ ...mark, line: markLines?.[at] ?? mark.line }))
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
