import type * as vscode from 'vscode';
import { registerCommands } from './editor/commands/registerCommands';
import { webWorkerUrl } from './editor/webWorkerUrl';
import { webSpawn } from './worker/webSpawn';

export function activate(context: vscode.ExtensionContext): void {
  let url: string | undefined;
  registerCommands(
    context,
    webSpawn(async () => (url ??= await webWorkerUrl(context.extensionUri))),
  );
}
