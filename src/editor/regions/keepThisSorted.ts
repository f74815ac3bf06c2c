import * as vscode from 'vscode';
import { RULES_FILE } from '../../engine/regions/hasMarker';
import type { MarkerLine } from '../../engine/regions/keep/KeepRequest';
import { bareResult, isRefusal, type Refusal, type Result } from '../../engine/Result';
import { pointOf, scopeOf } from '../../engine/text/scope';
import { withEditor } from '../document/editorOf';
import { isCurrent } from '../document/isCurrent';
import { sourceOf } from '../document/sourceOf';
import { inert } from '../notices/inert';
import { showStatus } from '../notices/showStatus';
import { optionsFor } from '../settings';
import type { Task } from '../Task';
import { type RegionChecker, wholeText } from './RegionChecker';
import { homeForRule } from './rulesAbove';

/** What the command resolves to. */
export type KeepResult = Omit<Result, 'outcome'> & { outcome: 'kept' | 'refused' };

const CHANGED: Refusal = {
  refused: 'documentChanged',
  message: 'The document was changed or closed meanwhile, so nothing was written; run the command again.',
};

/** Writes the markers or the rule for the last sort, or else for the selection or the list at the cursor. */
export async function keepThisSorted(
  checker: RegionChecker,
  lastSort: Task | undefined,
  argument: unknown,
): Promise<KeepResult> {
  // Menus pass the document's Uri.
  const task = taskFor(lastSort, argument instanceof vscode.Uri ? undefined : argument);
  const done = isRefusal(task) ? task : await keep(checker, task);
  if (!isRefusal(done)) {
    showStatus(done);
    return { ...bareResult('shown', done), outcome: 'kept' };
  }
  void vscode.window.showWarningMessage(inert(done.message));
  return { ...bareResult('refused', done.message, done.refused), outcome: 'refused' };
}

function taskFor(last: Task | undefined, argument: unknown): Task | Refusal {
  const editor = vscode.window.activeTextEditor;
  // While the panel has the focus, no editor is active.
  if (last && isCurrent(last) && argument === undefined && (!editor || staysIn(last, editor))) return last;
  if (!editor)
    return {
      refused: 'noEditor',
      message: 'No text editor is active; select the lines to keep sorted and try again.',
    };
  const { document, selections } = editor;
  const options = optionsFor(argument, document);
  if (isRefusal(options)) return options;
  const source = sourceOf(document);
  const aroundCursor = selections.length === 1 && selections[0].isEmpty;
  return {
    document,
    version: document.version,
    editor,
    scope: scopeOf(source, selections),
    options,
    selections,
    cursor: pointOf(source, selections[0]),
    aroundCursor,
    byCursor: aroundCursor && argument === undefined,
  };
}

/** Whether the user has not gone on to other lines since a sort. */
function staysIn({ document, scope, selections }: Task, editor: vscode.TextEditor): boolean {
  const { selection } = editor;
  if (editor.document !== document) return false;
  if (selections.some((own) => own.isEqual(selection))) return true;
  const { line } = selection.active;
  // The cursor may be on a header or an opening bracket just above the records.
  return selection.isSingleLine && scope.some(({ first, last }) => line >= first - 2 && line <= last + 1);
}

/** Answers what to tell the user. */
async function keep(checker: RegionChecker, task: Task): Promise<string | Refusal> {
  const { document, scope, options, cursor, aroundCursor, byCursor } = task;
  const home = await homeForRule(document.uri);
  if (!isCurrent(task)) return CHANGED;
  const outcome = await checker.run({
    kind: 'keep',
    ...{ scope, options, cursor, aroundCursor, byCursor },
    document: wholeText(document),
    language: document.languageId,
    rulesFile: home && { text: home.text, relativePath: home.relativePath },
  });
  if ('refusal' in outcome) return outcome.refusal;
  if ('failure' in outcome)
    return { refused: 'fileError', message: `Nothing was written: ${outcome.failure}` };
  if ('aborted' in outcome || !isCurrent(task)) return CHANGED;
  const { answer } = outcome;
  if (isRefusal(answer)) return answer;
  if ('markers' in answer)
    return (
      (await writeMarkers(task, answer.markers)) ?? `Markers now keep these lines sorted: ${answer.spelled}`
    );
  const refusal = home && (await writeRules(home.uri, answer.rulesText));
  return refusal ?? `A rule in ${RULES_FILE} now keeps this list sorted: ${answer.spelled}`;
}

function writeMarkers(task: Task, markers: MarkerLine[]): Promise<Refusal | undefined> {
  const { document, version } = task;
  const write = (builder: vscode.TextEditorEdit, { line, text, replaces }: MarkerLine): void => {
    if (replaces) builder.replace(document.lineAt(line).range, text);
    else if (line < document.lineCount) builder.insert(new vscode.Position(line, 0), `${text}\n`);
    else builder.insert(document.lineAt(line - 1).range.end, `\n${text}`);
  };
  return withEditor(task, async (editor) => {
    if (!editor || !isCurrent(task)) return CHANGED;
    const changes = markers.filter(
      ({ line, text, replaces }) => !replaces || document.lineAt(line).text !== text,
    );
    if (changes.length === 0) return undefined;
    if (!(await editor.edit((builder) => changes.forEach((marker) => write(builder, marker)))))
      return CHANGED;
    return document.version === version
      ? {
          refused: 'readOnly',
          message: 'This editor is read-only, so no markers were written; make it writable.',
        }
      : undefined;
  });
}

async function writeRules(uri: vscode.Uri, text: string): Promise<Refusal | undefined> {
  if (vscode.workspace.textDocuments.some((open) => open.isDirty && open.uri.toString() === uri.toString()))
    return { refused: 'fileError', message: `${RULES_FILE} has unsaved changes; save it and try again.` };
  try {
    await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
    return undefined;
  } catch (error) {
    return { refused: 'fileError', message: `${RULES_FILE} was not written: ${(error as Error).message}` };
  }
}
