/** Finding desktop VS Code on this machine. */
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { findOnPath } from './findOnPath';

const MAC_COMMAND = 'Applications/Visual Studio Code.app/Contents/Resources/app/bin/code';

/** The `code` that can load an extension from a folder. In an SSH or container terminal, it cannot. */
export function desktopCommand(roots = ['/', homedir()]) {
  if (process.env.VSCODE_IPC_HOOK_CLI && !process.env.VSCODE_CLIENT_COMMAND) return undefined;
  const name = process.platform === 'win32' ? 'code.cmd' : 'code';
  return [name, ...roots.map((root) => join(root, MAC_COMMAND))].map(findOnPath).find(Boolean);
}

/** On macOS the program's name has changed since the downloader was written; it is the one file in its folder. */
export function downloadedProgram(reported: string) {
  return existsSync(reported) ? reported : join(dirname(reported), readdirSync(dirname(reported))[0]);
}
