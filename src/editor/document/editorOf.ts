import * as vscode from 'vscode';
import type { Task } from '../Task';

/** The editor that the task began in, if it is showing; else another of the same document. */
export function editorOf({ document, editor }: Task): vscode.TextEditor | undefined {
  const showing = vscode.window.visibleTextEditors.filter((other) => other.document === document);
  return (
    showing.find((other) => other === editor) ??
    showing.find(({ viewColumn }) => viewColumn === editor.viewColumn) ??
    showing.at(0)
  );
}

/** The tabs that show a document, alone or as one side of a diff. */
export function tabsOf(uri: vscode.Uri): vscode.Tab[] {
  const urisOf = ({ input }: vscode.Tab): vscode.Uri[] =>
    input instanceof vscode.TabInputTextDiff
      ? [input.original, input.modified]
      : input instanceof vscode.TabInputText
        ? [input.uri]
        : [];
  return vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .filter((tab) => urisOf(tab).some((shown) => shown.toString() === uri.toString()));
}

function tabOf({ document, editor }: Task): vscode.Tab | undefined {
  const tabs = tabsOf(document.uri);
  return tabs.find(({ group }) => group.viewColumn === editor.viewColumn) ?? tabs.at(0);
}

/**
 * Brings the task's editor into view, and opens no second tab for it.
 * `showTextDocument` would do so for a side of a diff, a notebook cell or Output.
 */
export async function showEditor(task: Task, takeFocus: boolean): Promise<vscode.TextEditor | undefined> {
  const [showing, tab] = [editorOf(task), tabOf(task)];
  if (showing && (!takeFocus || !tab)) return showing;
  const options = { viewColumn: tab?.group.viewColumn ?? task.editor.viewColumn, preserveFocus: !takeFocus };
  if (!(tab?.input instanceof vscode.TabInputTextDiff))
    return vscode.window.showTextDocument(task.document.uri, options);
  const { original, modified } = tab.input;
  await vscode.commands.executeCommand('vscode.diff', original, modified, tab.label, options);
  return editorOf(task);
}

/**
 * Only an editor knows that a document is read-only, so a hidden one is shown for the edit.
 * Where that would cover the tab that the user is working in, it is shown beside it for a moment.
 */
export async function withEditor<Answer>(
  task: Task,
  use: (editor: vscode.TextEditor | undefined) => Promise<Answer>,
): Promise<Answer> {
  const showing = editorOf(task);
  if (showing) return use(showing);
  if (!tabOf(task)?.group.isActive) return use(await showEditor(task, false));
  const { uri } = task.document;
  const columns = tabsOf(uri).map(({ group }) => group.viewColumn);
  const editor = await vscode.window.showTextDocument(task.document, {
    viewColumn: vscode.ViewColumn.Beside,
    preserveFocus: true,
    preview: false,
  });
  try {
    return await use(editor);
  } finally {
    const added = tabsOf(uri).filter(({ group }) => !columns.includes(group.viewColumn));
    await vscode.window.tabGroups.close(added, true);
  }
}
