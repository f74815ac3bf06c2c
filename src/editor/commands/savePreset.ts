import * as vscode from 'vscode';
import { describeOptions } from '../../engine/options/describeOptions';
import type { Options } from '../../engine/options/Options';
import { storableOptions } from '../../engine/options/storableOptions';
import { quoted } from '../../engine/wording';
import { inert } from '../notices/inert';
import { showStatus } from '../notices/showStatus';
import { presetsFor, storePreset } from '../settings';

/** Asks for a name, and stores the options under it in the user's settings. */
export async function savePreset(options: Options): Promise<void> {
  const presets = presetsFor(undefined);
  const typed = await vscode.window.showInputBox({
    title: 'Save Preset',
    placeHolder: 'Name',
    prompt: inert(`By ${describeOptions(options)}.`),
    validateInput: (text) => {
      if (text.trim() === '') return 'A preset needs a name.';
      if (!Object.hasOwn(presets, text.trim())) return undefined;
      return {
        message: 'This replaces the preset of that name.',
        severity: vscode.InputBoxValidationSeverity.Warning,
      };
    },
  });
  if (typed === undefined) return;
  try {
    await storePreset(typed.trim(), storableOptions(options));
    showStatus(`Saved the preset ${quoted(typed.trim())}.`);
  } catch (error) {
    void vscode.window.showErrorMessage(inert(`The preset was not saved: ${(error as Error).message}`));
  }
}
