import * as vscode from 'vscode';
import type { Options } from '../../engine/options/Options';
import { storableOptions } from '../../engine/options/storableOptions';
import { showStatus } from '../notices/showStatus';
import { SECTION } from '../settings';

/** Puts an entry for keybindings.json on the clipboard. */
export async function copyKeybinding(options: Options): Promise<void> {
  const binding = {
    key: 'ctrl+k j',
    command: `${SECTION}.sort`,
    when: 'editorTextFocus',
    args: storableOptions(options),
  };
  await vscode.env.clipboard.writeText(JSON.stringify(binding, null, 2));
  showStatus('Copied the keybinding; paste it into keybindings.json and choose its key.');
}
