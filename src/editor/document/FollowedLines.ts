import * as vscode from 'vscode';
import { pointOf, type Scope, scopeOf } from '../../engine/text/scope';
import type { Task } from '../Task';
import { scopeAfter } from './scopeAfter';
import { lineRange, sourceOf } from './sourceOf';

/** Keeps track of a task's lines while the user edits the document, so that Refresh finds them again. */
export class FollowedLines {
  /** Absent once the lines can no longer be told from others. */
  private scope: Scope | undefined;
  private readonly listener: vscode.Disposable;

  constructor(readonly task: Task) {
    this.scope = task.document.version === task.version && task.scope.length > 0 ? task.scope : undefined;
    this.listener = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document !== task.document) return;
      for (const change of contentChanges) this.scope &&= scopeAfter(this.scope, change);
    });
  }

  /** The task for its lines as they are now. If they were lost, a selection stands in, but a lone cursor never does. */
  taskIn(editor: vscode.TextEditor): Task | undefined {
    const { task } = this;
    const { document, selections, selection } = editor;
    const source = sourceOf(document);
    const cursor = pointOf(source, selection);
    const now: Task = { ...task, editor, document, version: document.version, cursor, original: undefined };
    if (isWholeDocument(task)) return { ...now, scope: [{ first: 0, last: document.lineCount - 1 }] };

    // A document that was closed may have changed unseen.
    const scope = document === task.document ? this.scope : undefined;
    if (!scope) {
      const hasSelection = selections.length > 1 || !selection.isEmpty;
      return hasSelection
        ? { ...now, scope: scopeOf(source, selections), selections, aroundCursor: false }
        : undefined;
    }
    const isInside = scope.some(({ first, last }) => first <= cursor.line && cursor.line <= last);
    return {
      ...now,
      scope,
      selections: task.selections.length > 0 ? selectionsOf(document, scope) : [],
      cursor: isInside ? cursor : (scope[0].marks?.[0] ?? { line: scope[0].first, from: 0, to: 0 }),
    };
  }

  dispose(): void {
    this.listener.dispose();
  }
}

function isWholeDocument({ selections, scope }: Task): boolean {
  return selections.length === 0 && scope.length === 1 && !scope[0].isPointed && !scope[0].marks;
}

function selectionsOf(document: vscode.TextDocument, scope: Scope): vscode.Selection[] {
  return scope.flatMap(({ first, last, marks }) => {
    if (marks) return marks.map(({ line, from, to }) => new vscode.Selection(line, from, line, to));
    const { start, end } = lineRange(document, first, last);
    return new vscode.Selection(start, end);
  });
}
