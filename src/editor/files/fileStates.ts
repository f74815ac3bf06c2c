import * as vscode from 'vscode';
import type { Refusal } from '../../engine/Result';
import { baseName, quoted } from '../../engine/wording';
import type { FileState, HostDisk } from '../../files/Disk';
import { Versions } from '../../files/guards/Versions';
import { isSameUri } from './FileTask';

/** Nothing for a file that does not exist. */
export async function stateOf(uri: vscode.Uri, disk: HostDisk | undefined): Promise<FileState | undefined> {
  if (disk && uri.scheme === 'file') return disk.stateOf(uri.fsPath);
  const stat = await vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
  if (!stat) return undefined;
  const version = `${stat.ctime} ${stat.mtime} ${stat.size}`;
  // VS Code follows a link but does not say where to, so a file is known by its times and its size.
  return { version, identity: stat.mtime > 0 ? `${uri.scheme} ${version}` : uri.toString() };
}

export function versionsOf(uris: vscode.Uri[], disk: HostDisk | undefined): Promise<Versions> {
  return Versions.of(uris.map((uri) => ({ name: baseName(uri.path), stateNow: () => stateOf(uri, disk) })));
}

/** Refuses the first of these files that has unsaved edits, under this name or another. */
export async function unsavedRefusal(
  uris: vscode.Uri[],
  disk: HostDisk | undefined,
): Promise<Refusal | undefined> {
  const unsaved = unsavedUris();
  const identityOf = async (uri: vscode.Uri): Promise<string | undefined> =>
    uri.scheme === 'untitled' ? undefined : (await stateOf(uri, disk))?.identity;
  const identities = await Promise.all(unsaved.map(identityOf));
  for (const uri of uris) {
    const name = quoted(baseName(uri.path));
    if (uri.scheme === 'untitled' || unsaved.some((other) => isSameUri(other, uri)))
      return { refused: 'documentChanged', message: `${name} has unsaved edits; save or revert it first.` };
    const identity = unsaved.length > 0 ? await identityOf(uri) : undefined;
    const alias = identity && unsaved[identities.indexOf(identity)];
    if (!alias) continue;
    return {
      refused: 'documentChanged',
      message: `${name} has unsaved edits in the tab of ${quoted(baseName(alias.path))}, which is the same file; save or revert it first.`,
    };
  }
  return undefined;
}

/** A file over 50 MB, or one in a custom editor, has a tab but no document. */
function unsavedUris(): vscode.Uri[] {
  const inTabs = vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .filter(({ isDirty }) => isDirty)
    .map(fileOfTab);
  const inDocuments = vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty).map(({ uri }) => uri);
  return [...inTabs, ...inDocuments].filter((uri) => uri !== undefined);
}

/** A tab has its file even where VS Code keeps the document from extensions. */
export function fileOfTab(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  const { uri, modified } = (tab?.input ?? {}) as Record<string, unknown>;
  return [uri, modified].find((found) => found instanceof vscode.Uri);
}
