import * as vscode from 'vscode';
import type { RegionChecker } from './RegionChecker';
import { problemOf, type RegionProblems } from './RegionProblems';
import { sortRegions } from './sortRegions';

/** It is no part of `source.fixAll`, so that nobody's files are sorted on saving unasked. */
const ON_SAVE = vscode.CodeActionKind.Source.append('sortLinesByKey');
const COMMAND = 'sortLinesByKey.sortRegions';

/** The quick fix of an unsorted region, and the source action. Both are commands, since an edit cannot move a cursor. */
export function regionActions(checker: RegionChecker, problems: RegionProblems): vscode.Disposable {
  const provideCodeActions = (
    document: vscode.TextDocument,
    range: vscode.Range,
    { only }: vscode.CodeActionContext,
  ): vscode.CodeAction[] => {
    const action = (title: string, kind: vscode.CodeActionKind, region?: number): vscode.CodeAction =>
      Object.assign(new vscode.CodeAction(title, kind), {
        command: { title, command: COMMAND, arguments: [document.uri, region] },
      });
    if (only?.contains(ON_SAVE)) return [action('Sort the Lists That Are Kept Sorted', ON_SAVE)];
    return problems
      .findingsOf(document)
      .filter(({ kind, line }) => kind === 'unsorted' && line >= range.start.line && line <= range.end.line)
      .map((finding) =>
        Object.assign(action('Sort This List', vscode.CodeActionKind.QuickFix, finding.region), {
          diagnostics: [problemOf(finding, document)],
          isPreferred: true,
        }),
      );
  };
  return vscode.Disposable.from(
    vscode.languages.registerCodeActionsProvider(
      '*',
      { provideCodeActions },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix, ON_SAVE] },
    ),
    vscode.commands.registerCommand(COMMAND, (uri?: vscode.Uri, region?: number) => {
      const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri?.toString());
      return document && sortRegions(checker, document, region);
    }),
  );
}
