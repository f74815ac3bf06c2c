import type * as vscode from 'vscode';
import { registerCommands } from './editor/commands/registerCommands';
import type { FileSorter } from './editor/files/FileSorter';
import { hostDisk } from './files/disk/hostDisk';
import { nodeSpawn } from './worker/nodeSpawn';

let files: FileSorter | undefined;

export function activate(context: vscode.ExtensionContext): void {
  files = registerCommands(context, nodeSpawn(context.asAbsolutePath('dist/worker.node.js')), hostDisk);
}

/** When a window closes, this promise is all that VS Code waits for. */
export async function deactivate(): Promise<void> {
  await files?.stop();
}
