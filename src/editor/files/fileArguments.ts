import * as vscode from 'vscode';
import type { Refusal } from '../../engine/Result';
import { fileOfTab } from './fileStates';

export interface FileArguments {
  inputs: vscode.Uri[];
  output?: vscode.Uri;
  /** Absent where the command came from a menu or the palette. */
  options?: unknown;
}

/** The Explorer passes the file that was clicked and all that are selected; a program passes options. */
export function fileArguments(first: unknown, selected: unknown): FileArguments | Refusal {
  if (first instanceof vscode.Uri)
    return { inputs: Array.isArray(selected) && selected.length > 0 ? (selected as vscode.Uri[]) : [first] };
  const isObject = typeof first === 'object' && first !== null && !Array.isArray(first);
  const { files, output, ...rest } = (isObject ? first : {}) as Record<string, unknown>;
  const inputs =
    files === undefined
      ? [fileOfTab(vscode.window.tabGroups.activeTabGroup.activeTab)]
      : [files].flat().map(uriOf);
  if (files === undefined && !inputs[0])
    return {
      refused: 'noEditor',
      message: 'No file is active; select files in the Explorer and use its menu, or open one.',
    };
  if (inputs.length === 0 || inputs.includes(undefined))
    return {
      refused: 'invalidOption',
      message: 'The option files must be a list of paths or Uris; a relative path needs an open folder.',
    };
  if (output !== undefined && !uriOf(output))
    return {
      refused: 'invalidOption',
      message: 'The option output must be a path or a Uri; a relative path needs an open folder.',
    };
  return {
    inputs: inputs as vscode.Uri[],
    output: uriOf(output),
    options: isObject ? rest : (first ?? undefined),
  };
}

function uriOf(given: unknown): vscode.Uri | undefined {
  if (given instanceof vscode.Uri) return given;
  if (typeof given !== 'string' || given.trim() === '') return undefined;
  if (/^[a-z][\w+.-]+:\//i.test(given)) return vscode.Uri.parse(given);
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  if (!/^(?:[a-z]:)?[/\\]/i.test(given)) return folder && vscode.Uri.joinPath(folder, given);
  return folder && folder.scheme !== 'file'
    ? folder.with({ path: vscode.Uri.file(given).path })
    : vscode.Uri.file(given);
}
