import * as vscode from 'vscode';
import type { Refusal } from '../../engine/Result';
import type { Edit } from '../../engine/rewrite/buildEdit';
import type { Task } from '../Task';
import { editorOf, isCurrent } from './isCurrent';
import { lineRange } from './sourceOf';

/** Several replacements of more text than this take the editor far longer than one that spans them all. */
const MOST_SEPARATE_LENGTH = 100_000;

export const DOCUMENT_CHANGED: Refusal = {
  refused: 'documentChanged',
  message: 'The document was changed or closed meanwhile, so nothing was sorted; run the command again.',
};

/** Applies the edits as one undo step, or says why not. */
export async function applyEdits(task: Task, edits: Edit[]): Promise<Refusal | undefined> {
  // The editor checks the version only from the call on, not from when the text was read.
  if (!isCurrent(task)) return DOCUMENT_CHANGED;
  const { document } = task;
  const replacements = fewest(document, edits).map(({ firstLine, lastLine, text }) =>
    vscode.TextEdit.replace(lineRange(document, firstLine, lastLine), text),
  );
  const applied = await replace(task, replacements).then(undefined, () => false);
  // In a read-only editor the call succeeds and changes nothing.
  if (isCurrent(task) && (applied || !editorOf(task))) {
    return {
      refused: 'readOnly',
      message: 'This editor is read-only, so nothing was sorted; make it writable or sort a copy.',
    };
  }
  return applied ? undefined : DOCUMENT_CHANGED;
}

function replace(task: Task, replacements: vscode.TextEdit[]): Thenable<boolean> {
  const editor = editorOf(task);
  if (editor)
    return editor.edit((builder) =>
      replacements.forEach(({ range, newText }) => builder.replace(range, newText)),
    );
  const edit = new vscode.WorkspaceEdit();
  edit.set(task.document.uri, replacements);
  return vscode.workspace.applyEdit(edit);
}

function fewest(document: vscode.TextDocument, edits: Edit[]): Edit[] {
  if (edits.length === 1 || edits.reduce((sum, { text }) => sum + text.length, 0) <= MOST_SEPARATE_LENGTH)
    return edits;
  const pieces = edits.flatMap(({ firstLine, text }, index) => {
    if (index === 0) return text;
    const previousEnd = document.lineAt(edits[index - 1].lastLine).range.end;
    return [document.getText(new vscode.Range(previousEnd, new vscode.Position(firstLine, 0))), text];
  });
  return [
    { firstLine: edits[0].firstLine, lastLine: edits[edits.length - 1].lastLine, text: pieces.join('') },
  ];
}
