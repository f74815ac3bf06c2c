import * as vscode from 'vscode';
import type { DocumentReport } from '../../engine/regions/checkDocument';
import { plural } from '../../engine/wording';
import { cheapestEdits } from '../document/cheapestEdits';
import { lineRange } from '../document/sourceOf';
import { showStatus } from '../notices/showStatus';
import type { RegionChecker } from './RegionChecker';
import { rulesAbove } from './rulesAbove';

/** Sorts a document's regions, or `only` one, as one undo step. Each cursor stays on its text. */
export async function sortRegions(
  checker: RegionChecker,
  document: vscode.TextDocument,
  only?: number,
): Promise<void> {
  const { version } = document;
  const report = await checker.check(document, await rulesAbove(document.uri), only);
  if (!report || document.version !== version) return;
  const errors = [...report.findings, ...report.rulesErrors.flat()].filter(({ kind }) => kind === 'error');
  // VS Code shows nothing of what goes wrong while it saves.
  if (errors.length > 0 && only === undefined)
    showStatus(`Not every list was sorted: see ${plural(errors.length, 'error')} in the Problems view.`);
  if (report.edits.length === 0) return;

  const editors = vscode.window.visibleTextEditors.filter((editor) => editor.document === document);
  const selections = editors.map((editor) =>
    editor.selections.map((selection) => followed(selection, report)),
  );
  const edits = cheapestEdits(document, report.edits).map(({ firstLine, lastLine, text }) =>
    vscode.TextEdit.replace(lineRange(document, firstLine, lastLine), text),
  );
  if (editors.length > 0)
    await editors[0].edit((builder) =>
      edits.forEach(({ range, newText }) => builder.replace(range, newText)),
    );
  else {
    // Save All also saves documents that no editor shows.
    const edit = new vscode.WorkspaceEdit();
    edit.set(document.uri, edits);
    await vscode.workspace.applyEdit(edit);
  }
  if (document.version === version) showStatus('Nothing was sorted: the editor is read-only.');
  else if (document.version === version + 1)
    editors.forEach((editor, at) => (editor.selections = selections[at]));
}

/** A selection whose lines were parted, or removed, stays where it is. */
function followed(selection: vscode.Selection, { origins }: DocumentReport): vscode.Selection {
  const { anchor, active } = selection;
  const [from, to] = [origins.indexOf(anchor.line), origins.indexOf(active.line)];
  return from < 0 || to < 0 || to - from !== active.line - anchor.line
    ? selection
    : new vscode.Selection(from, anchor.character, to, active.character);
}
