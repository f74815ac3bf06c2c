import * as vscode from 'vscode';
import type { Options } from '../engine/options/Options';
import { OPTIONS } from '../engine/options/optionTable';
import { resolveOptions } from '../engine/options/resolveOptions';
import type { Refusal } from '../engine/Result';

export const SECTION = 'sortLinesByKey';

function configuration(document: vscode.TextDocument | undefined): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration(SECTION, document);
}

/** A command's argument on top of its preset and the settings for the document's language, but for those `masked`. */
export function optionsFor(
  argument: unknown,
  document: vscode.TextDocument | undefined,
  masked: Partial<Options> = {},
): Options | Refusal {
  const settings = configuration(document);
  const values = Object.fromEntries(Object.keys(OPTIONS).map((name) => [name, settings.get<unknown>(name)]));
  return resolveOptions(argument, { ...values, ...masked }, presetsFor(document));
}

export function presetsFor(document: vscode.TextDocument | undefined): Record<string, unknown> {
  const presets = configuration(document).get<unknown>('presets');
  return typeof presets === 'object' && presets !== null ? { ...presets } : {};
}

export function showPanelSetting(document: vscode.TextDocument | undefined): unknown {
  return configuration(document).get('showPanel');
}

/** Changes the value that is in force, wherever it was set; else the user's own. */
export async function setShowPanel(
  document: vscode.TextDocument | undefined,
  value: Options['showPanel'],
): Promise<void> {
  const settings = configuration(document);
  const found = settings.inspect('showPanel');
  const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
  const inFolder = vscode.workspace.workspaceFile !== undefined;
  const layers: [unknown, vscode.ConfigurationTarget, boolean][] = [
    [inFolder ? found?.workspaceFolderLanguageValue : undefined, WorkspaceFolder, true],
    [found?.workspaceLanguageValue, Workspace, true],
    [found?.globalLanguageValue, Global, true],
    [inFolder ? found?.workspaceFolderValue : undefined, WorkspaceFolder, false],
    [found?.workspaceValue, Workspace, false],
  ];
  const [, target, forLanguage] = layers.find(([set]) => set !== undefined) ?? [undefined, Global, false];
  await settings.update('showPanel', value, target, forLanguage);
}

export async function storePreset(name: string, options: Partial<Options>): Promise<void> {
  const settings = configuration(undefined);
  const own = settings.inspect<object>('presets')?.globalValue;
  await settings.update('presets', { ...own, [name]: options }, vscode.ConfigurationTarget.Global);
}
