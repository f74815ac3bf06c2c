import * as vscode from 'vscode';
import type { Task } from '../Task';

/** Whether the task's line numbers still hold, in a document that the user still has open. */
export function isCurrent(task: Task): boolean {
  const { document, version } = task;
  return (
    !document.isClosed && document.version === version && (editorOf(task) !== undefined || hasTab(document))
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

export function editorOf({ document, viewColumn }: Task): vscode.TextEditor | undefined {
  const showing = vscode.window.visibleTextEditors.filter((editor) => editor.document === document);
  return showing.find((editor) => editor.viewColumn === viewColumn) ?? showing.at(0);
}

/** VS Code may keep a document for minutes after its last tab was closed. */
function hasTab({ uri }: vscode.TextDocument): boolean {
  return vscode.window.tabGroups.all.some(({ tabs }) =>
    tabs.some(({ input }) => {
      const shown =
        input instanceof vscode.TabInputTextDiff
          ? input.modified
          : input instanceof vscode.TabInputText && input.uri;
      return shown && shown.toString() === uri.toString();
    }),
  );
}
