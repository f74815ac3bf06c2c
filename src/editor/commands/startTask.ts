import * as vscode from 'vscode';
import { NO_KEY } from '../../engine/options/optionTable';
import { isRefusal, type Refusal, type Result } from '../../engine/Result';
import { pointOf, scopeOf } from '../../engine/text/scope';
import { sourceOf } from '../document/sourceOf';
import { optionsFor } from '../settings';
import type { Sorter } from '../Sorter';
import type { Task } from '../Task';

const LARGEST_SHARED_DOCUMENT = 50 * 1024 * 1024;

/** Turns the active editor and a command's argument into a task, and runs it. */
export async function startTask(
  sorter: Sorter,
  argument: unknown,
  atCursor: boolean,
  run: (task: Task) => Promise<Result>,
): Promise<Result> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return sorter.refuse(await whyNoEditor());
  const { document, selections } = editor;
  // Menus pass the document's Uri.
  const given = argument instanceof vscode.Uri ? undefined : argument;
  const options = optionsFor(given, document, atCursor ? NO_KEY : {});
  if (isRefusal(options))
    return sorter.refuse(options, document, (given as { showPanel?: unknown } | undefined)?.showPanel);

  const source = sourceOf(document);
  const isOneLine =
    selections.length === 1 && (selections[0].isEmpty || (atCursor && selections[0].isSingleLine));
  return run({
    document,
    version: document.version,
    editor,
    scope: scopeOf(source, selections),
    options,
    selections: isOneLine ? [] : selections,
    cursor: pointOf(source, selections[0]),
    aroundCursor: atCursor && isOneLine,
    byCursor: atCursor,
  });
}

/** VS Code shows a very large file, but tells extensions of no editor for it. */
async function whyNoEditor(): Promise<Refusal> {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
  if (tab?.input instanceof vscode.TabInputText) {
    const size = await vscode.workspace.fs.stat(tab.input.uri).then(
      (stat) => stat.size,
      () => 0,
    );
    if (size > LARGEST_SHARED_DOCUMENT || tab.isDirty) {
      return {
        refused: 'tooLarge',
        message:
          'VS Code keeps documents over 50 MB from extensions, so this one is too large to sort here; split it first.',
      };
    }
  }
  return {
    refused: 'noEditor',
    message: 'No text editor is active; click into the lines to sort and try again.',
  };
}
