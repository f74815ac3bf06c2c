import * as vscode from 'vscode';
import { OPTIONS, type OptionSpec } from '../../engine/options/optionTable';
import { MARKER_WORD } from '../../engine/regions/hasMarker';
import { markerOn } from '../../engine/regions/markerOn';

const SPECS = new Map<string, OptionSpec<unknown>>(
  Object.entries(OPTIONS).filter(([name]) => name !== 'showPanel'),
);

/** Completes the words of a marker. It is set up only for a language in which a marker has been seen. */
export class MarkerCompletion {
  private readonly byLanguage = new Map<string, vscode.Disposable>();

  offerIn({ languageId }: vscode.TextDocument): void {
    if (!this.byLanguage.has(languageId))
      this.byLanguage.set(
        languageId,
        vscode.languages.registerCompletionItemProvider(languageId, { provideCompletionItems }, ' ', '='),
      );
  }

  dispose(): void {
    for (const provider of this.byLanguage.values()) provider.dispose();
  }
}

function provideCompletionItems(
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.CompletionItem[] {
  const line = document.lineAt(position).text;
  const start = line.indexOf(MARKER_WORD) + MARKER_WORD.length;
  const marker = markerOn(line);
  if (!marker || position.character <= start) return [];
  const ahead = line.slice(start, position.character);
  const typed = /\w*$/.exec(ahead.slice(-100))?.[0] ?? '';
  const before = ahead.slice(0, ahead.length - typed.length);
  const range = new vscode.Range(position.translate(0, -typed.length), position);
  const word = (label: string): vscode.CompletionItem => ({
    label,
    range,
    kind: vscode.CompletionItemKind.EnumMember,
  });
  if (before.trim() === '') return ['start', 'end'].map(word);
  const isInString = before.replace(/\\./g, '').split('"').length % 2 === 0;
  if (marker.word !== 'start' || isInString) return [];

  const named = SPECS.get(/\s(\w+)=$/.exec(before)?.[1] ?? '');
  if (named) return valuesOf(named).map(word);
  if (!/\s$/.test(before)) return [];
  return [...SPECS]
    .filter(([name]) => !line.includes(` ${name}=`))
    .map(([name, spec]) => ({
      label: name,
      range,
      kind: vscode.CompletionItemKind.Property,
      insertText: `${name}=`,
      documentation: new vscode.MarkdownString(spec.description),
      command: valuesOf(spec).length > 0 ? { title: '', command: 'editor.action.triggerSuggest' } : undefined,
    }));
}

function valuesOf({ schema }: OptionSpec<unknown>): string[] {
  const values = (schema.enum ??
    schema.examples ??
    (schema.type === 'boolean' ? [true, false] : [])) as unknown[];
  return values.map((value) => (/^\w+$/.test(String(value)) ? String(value) : JSON.stringify(value)));
}
