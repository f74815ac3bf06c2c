import * as vscode from 'vscode';
import type { Options } from '../../engine/options/Options';
import { NO_KEY } from '../../engine/options/optionTable';
import { namesKey } from '../../engine/options/storableOptions';
import { refusalReport } from '../../engine/report/Report';
import { isRefusal, type Refusal, type Result } from '../../engine/Result';
import { pointOf, scopeOf } from '../../engine/text/scope';
import { sourceOf } from '../document/sourceOf';
import { aboutFile } from '../files/FileTask';
import { announce } from '../notices/announce';
import { optionsFor, optionsToChooseFrom, SECTION } from '../settings';
import type { Sorter } from '../Sorter';
import type { Task } from '../Task';

const LARGEST_SHARED_DOCUMENT = 50 * 1024 * 1024;

/** What a command's name promises, whatever its argument and the settings say. */
const FIXED_OPTIONS: Record<string, Partial<Options> | undefined> = {
  sortDescending: { order: 'descending' },
  sortAtCursorDescending: { order: 'descending' },
  sortByName: { type: 'text' },
};

/** `keyFault` is for the picker: what is wrong with the key in the settings. */
export type RunTask = (task: Task, keyFault?: Refusal) => Promise<Result>;

/** Turns the active editor and a command's argument into a task, and runs it. */
export async function startTask(
  sorter: Sorter,
  argument: unknown,
  command: string,
  run: RunTask,
): Promise<Result> {
  const editor = vscode.window.activeTextEditor ?? (await sorter.panel.editorInFocus());
  const atCursor = command === 'sortAtCursor' || command === 'sortAtCursorDescending';
  // Menus pass the document's Uri.
  const given = argument instanceof vscode.Uri ? undefined : argument;
  const fixed = FIXED_OPTIONS[command];
  if (!editor) return refuseWithoutEditor(sorter, fixed ? { ...(given as object), ...fixed } : given);
  const { document, selections } = editor;
  const { options, keyFault } =
    command === 'choose'
      ? optionsToChooseFrom(given, document)
      : { options: optionsFor(given, document, atCursor ? NO_KEY : {}) };
  if (isRefusal(options))
    return sorter.refuse(options, document, (given as { showPanel?: unknown } | undefined)?.showPanel);

  const source = sourceOf(document);
  const [selection] = selections;
  const taskFor = (byCursor: boolean): Task => {
    const isOneLine = selections.length === 1 && (selection.isEmpty || (byCursor && selection.isSingleLine));
    return {
      document,
      version: document.version,
      editor,
      scope: scopeOf(source, selections),
      options: { ...options, ...fixed },
      selections: isOneLine ? [] : selections,
      inspect: command === 'showHistogram',
      cursor: pointOf(source, selection),
      aroundCursor: byCursor && isOneLine,
      byCursor,
    };
  };
  const task = taskFor(atCursor);
  // A cursor at the very start of the document has not been put anywhere.
  const points = selections.length === 1 && selection.isSingleLine && document.offsetAt(selection.end) > 0;
  return run(
    task.inspect && points && !namesKey(options) ? { ...taskFor(true), fallback: task } : task,
    keyFault,
  );
}

/** VS Code shows a very large file, but tells extensions of no editor for it. */
async function refuseWithoutEditor(sorter: Sorter, given: unknown): Promise<Result> {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
  const uri = tab?.input instanceof vscode.TabInputText ? tab.input.uri : undefined;
  const size =
    uri &&
    (await vscode.workspace.fs.stat(uri).then(
      (stat) => stat.size,
      () => 0,
    ));
  if (!uri || (Number(size) <= LARGEST_SHARED_DOCUMENT && !tab?.isDirty))
    return sorter.refuse({
      refused: 'noEditor',
      message: 'No text editor is active; click into the lines to sort and try again.',
    });
  const message =
    'VS Code keeps documents over 50 MB from extensions, so this one is too large to sort here; sort it as a file.';
  const run = (): unknown =>
    vscode.commands.executeCommand(`${SECTION}.sortFile`, given ? { ...given, files: [uri] } : uri);
  const shown = {
    run: { report: refusalReport({ refused: 'tooLarge', message }) },
    actions: [{ title: 'Sort File by Key…', run, isMain: true }],
  };
  return announce(sorter.panel, shown, aboutFile(uri), 'never');
}
