import * as vscode from 'vscode';
import type { Task } from '../Task';
import { editorOf, tabsOf } from './editorOf';

/**
 * Whether the task's line numbers still hold, in a document that the user still has open.
 * VS Code may keep one for minutes after its last tab was closed.
 */
export function isCurrent(task: Task): boolean {
  const { document, version } = task;
  return (
    !document.isClosed &&
    document.version === version &&
    (editorOf(task) !== undefined || tabsOf(document.uri).length > 0)
  );
}

/** Calls back whenever `isCurrent` may have turned false. */
export function onMayBeStale(listener: () => void): vscode.Disposable {
  const { workspace, window } = vscode;
  const events = [
    workspace.onDidChangeTextDocument,
    workspace.onDidCloseTextDocument,
    window.tabGroups.onDidChangeTabs,
    window.onDidChangeVisibleTextEditors,
  ];
  return vscode.Disposable.from(...events.map((event) => event(listener)));
}
