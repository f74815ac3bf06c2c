import * as vscode from 'vscode';
import type { Options } from '../../engine/options/Options';
import { formatOf } from '../../engine/text/Format';
import type { FileRequest } from '../../files/sortFiles';
import type { About } from '../settings';

/** One request to sort files into one. */
export interface FileTask {
  inputs: vscode.Uri[];
  output: vscode.Uri;
  /** The first input, whose language and settings hold. */
  about: About;
  options: Options;
}

export function fileRequestOf({ about, options }: Pick<FileTask, 'about' | 'options'>): FileRequest {
  const encoding = vscode.workspace.getConfiguration('files', about).get('encoding', 'utf8');
  return { format: formatOf(about.uri.path, about.languageId), encoding, options };
}

/** A file's language: that of its open document, else the one that an extension gives its ending. */
export function aboutFile(uri: vscode.Uri): About {
  const open = vscode.workspace.textDocuments.find((document) => isSameUri(document.uri, uri));
  type Manifest = { contributes?: { languages?: { id: string; extensions?: string[] }[] } };
  const language = vscode.extensions.all
    .flatMap(({ packageJSON }) => (packageJSON as Manifest).contributes?.languages ?? [])
    .find(({ extensions }) => extensions?.some((ending) => uri.path.toLowerCase().endsWith(ending)));
  return { uri, languageId: open?.languageId ?? language?.id ?? 'plaintext' };
}

export function isSameUri(one: vscode.Uri, other: vscode.Uri): boolean {
  return one.toString() === other.toString();
}
