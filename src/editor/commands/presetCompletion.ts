import * as vscode from 'vscode';
import { describeStored } from '../../engine/options/describeOptions';
import { presetsFor } from '../settings';

/** Offers the names of presets in keybindings.json. The other options come from a schema in the manifest. */
export function presetCompletion(): vscode.Disposable {
  const provideCompletionItems = (
    document: vscode.TextDocument,
    position: vscode.Position,
  ): vscode.CompletionItem[] => {
    const typed = /"preset"\s*:\s*"([^"]*)$/.exec(
      document.lineAt(position).text.slice(0, position.character),
    )?.[1];
    if (typed === undefined) return [];
    return Object.entries(presetsFor(undefined)).map(([name, options]) => ({
      label: name,
      kind: vscode.CompletionItemKind.EnumMember,
      detail: describeStored(options),
      insertText: JSON.stringify(name).slice(1, -1),
      range: new vscode.Range(position.translate(0, -typed.length), position),
    }));
  };
  return vscode.languages.registerCompletionItemProvider(
    { pattern: '**/keybindings.json' },
    { provideCompletionItems },
    '"',
  );
}
