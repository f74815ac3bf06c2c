import type * as vscode from 'vscode';
import { registerCommands } from './editor/commands/registerCommands';
import { writeWhole } from './files/disk/writeWhole';
import { nodeSpawn } from './worker/nodeSpawn';

export function activate(context: vscode.ExtensionContext): void {
  registerCommands(context, nodeSpawn(context.asAbsolutePath('dist/worker.node.js')), writeWhole);
}
