import type * as vscode from 'vscode';
import { registerCommands } from './editor/commands/registerCommands';
import type { FileSorter } from './editor/files/FileSorter';
import { webWorkerUrl } from './editor/webWorkerUrl';
import { webSpawn } from './worker/webSpawn';

let files: FileSorter | undefined;

export function activate(context: vscode.ExtensionContext): void {
  let url: string | undefined;
  files = registerCommands(
    context,
    webSpawn(async () => (url ??= await webWorkerUrl(context.extensionUri))),
  );
}

export async function deactivate(): Promise<void> {
  await files?.stop();
}
