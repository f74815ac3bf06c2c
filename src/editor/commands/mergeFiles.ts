import * as vscode from 'vscode';
import { bareResult, type Result } from '../../engine/Result';
import type { FileSorter } from '../files/FileSorter';
import { inert } from '../notices/inert';

/** A longer list of files is slow to show. The Explorer's menu reaches any file. */
const MOST_FILES = 10_000;

/** Sorts several files into one, and opens it. From the palette it first asks which files. */
export async function mergeFiles(files: FileSorter, first: unknown, selected: unknown): Promise<Result> {
  const picked = first === undefined ? await pickFiles() : undefined;
  if (picked?.length === 0) return bareResult('cancelled', 'No files were chosen; nothing changed.');
  const result = await (picked ? files.start(picked[0], picked) : files.start(first, selected));
  const { output } = result;
  if (output === undefined) return result;
  // It is a path on disk, else a Uri. A drive letter is no scheme.
  const uri = /^[a-z][\w+.-]+:/i.test(output) ? vscode.Uri.parse(output) : vscode.Uri.file(output);
  await vscode.commands.executeCommand('vscode.open', uri, {
    viewColumn: vscode.ViewColumn.One,
    preview: false,
  });
  return result;
}

/** A remote window's dialog takes only one file, so the workspace's files are listed where there are any. */
async function pickFiles(): Promise<vscode.Uri[]> {
  const title = 'Merge Files by Key';
  const found = await vscode.workspace.findFiles('**/*', '**/{node_modules,.git}/**', MOST_FILES);
  if (found.length < 2)
    return (await vscode.window.showOpenDialog({ title, canSelectMany: true, openLabel: 'Merge' })) ?? [];
  const items = found
    .map((uri) => ({ label: inert(vscode.workspace.asRelativePath(uri)), uri }))
    .sort((a, b) => (a.label < b.label ? -1 : 1));
  const placeHolder = 'Tick the files to merge';
  const chosen = await vscode.window.showQuickPick(items, { title, placeHolder, canPickMany: true });
  return items.filter((item) => chosen?.includes(item)).map(({ uri }) => uri);
}
