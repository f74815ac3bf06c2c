import * as vscode from 'vscode';
import type { RulesFile } from '../../engine/regions/checkDocument';
import { RULES_FILE } from '../../engine/regions/hasMarker';

export interface FoundRules extends RulesFile {
  uri: vscode.Uri;
}

export function isOnDisk({ scheme }: vscode.Uri): boolean {
  return vscode.workspace.fs.isWritableFileSystem(scheme) === true;
}

/** The rules files in a file's folder and above, from the furthest, as they are saved. */
export async function rulesAbove(file: vscode.Uri): Promise<FoundRules[]> {
  if (!isOnDisk(file)) return [];
  const found = await Promise.all(
    placesAbove(file).map(async (place) => {
      try {
        return { ...place, text: new TextDecoder().decode(await vscode.workspace.fs.readFile(place.uri)) };
      } catch {
        return [];
      }
    }),
  );
  return found.flat();
}

/** The nearest rules file within the workspace; or else a new one at its top, or beside a file outside it. */
export async function homeForRule(file: vscode.Uri): Promise<FoundRules | undefined> {
  if (!isOnDisk(file)) return undefined;
  const top = (vscode.workspace.getWorkspaceFolder(file)?.uri ?? vscode.Uri.joinPath(file, '..')).path;
  const isWithin = ({ uri }: FoundRules): boolean =>
    uri.path.length >= top.replace(/\/$/, '').length + 1 + RULES_FILE.length;
  return (await rulesAbove(file)).findLast(isWithin) ?? placesAbove(file).find(isWithin);
}

function placesAbove(file: vscode.Uri): FoundRules[] {
  const names = file.path.split('/');
  return names.slice(1).map((_, at) => ({
    uri: file.with({ path: [...names.slice(0, at + 1), RULES_FILE].join('/'), query: '', fragment: '' }),
    relativePath: names.slice(at + 1).join('/'),
    text: '',
  }));
}
