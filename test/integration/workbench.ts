import * as vscode from 'vscode';
import type { Result } from '../../src/engine/Result';

let files = 0;

export function newUri(name = 'a.txt') {
  return vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, `${++files}-${name}`);
}

/** Opens a new saved file with this text. */
export async function open(text: string | Uint8Array, name?: string, selections?: number[][]) {
  const uri = newUri(name);
  await vscode.workspace.fs.writeFile(uri, typeof text === 'string' ? new TextEncoder().encode(text) : text);
  const editor = await vscode.window.showTextDocument(uri, {
    viewColumn: vscode.ViewColumn.One,
    preview: false,
  });
  if (selections) editor.selections = selections.map(([a, b, c, d]) => new vscode.Selection(a, b, c, d));
  return editor;
}

export async function run(command: string, argument?: unknown) {
  return vscode.commands.executeCommand<Result>(`sortLinesByKey.${command}`, argument);
}

export function selectionsOf({ selections }: vscode.TextEditor) {
  return selections.map(({ anchor, active }) => [
    anchor.line,
    anchor.character,
    active.line,
    active.character,
  ]);
}

export async function configure(settings: Record<string, unknown>, clear = false) {
  for (const [name, value] of Object.entries(settings)) {
    await vscode.workspace.getConfiguration('sortLinesByKey').update(name, clear ? undefined : value, true);
  }
}

export async function withSettings<Value>(settings: Record<string, unknown>, work: () => Promise<Value>) {
  await configure(settings);
  try {
    return await work();
  } finally {
    await configure(settings, true);
  }
}

export async function closeAll() {
  while (vscode.window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) {
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await vscode.commands.executeCommand('notifications.clearAll');
}

/** Most tests are not about the panel, and opening it takes most of their time. */
export function withoutPanel() {
  before(() => configure({ showPanel: 'never' }));
  after(() => configure({ showPanel: 'never' }, true));
  afterEach(closeAll);
}

export function sleep(ms: number) {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** A pattern that is slow on every line of `SLOW_TEXT` but keeps making progress, for a minute or more. */
export const SLOW = { pattern: '^(?:(?:a+)+b|a+ (\\d+))' };
export const SLOW_TEXT = Array.from(
  { length: 20_000 },
  (_, line) => `${'a'.repeat(20)} ${20_000 - line}`,
).join('\n');

export const tabCount = () => vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs).length;

export async function activeEditorOf(isWanted: (uri: vscode.Uri) => boolean) {
  for (let tries = 0; tries < 200; tries++, await sleep(50)) {
    const editor = vscode.window.activeTextEditor;
    if (editor && isWanted(editor.document.uri)) return editor;
  }
  throw new Error('The editor did not become active.');
}

export function writeText(uri: vscode.Uri, text: string) {
  return vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
}

/** The text of each file in a folder, by name. */
export async function contentsOf(folder: vscode.Uri) {
  const contents: Record<string, string> = {};
  for (const [name] of await vscode.workspace.fs.readDirectory(folder))
    contents[name] = new TextDecoder().decode(
      await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, name)),
    );
  return contents;
}
