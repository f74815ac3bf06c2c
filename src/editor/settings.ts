import * as vscode from 'vscode';
import type { Options } from '../engine/options/Options';
import { NO_KEY, OPTIONS } from '../engine/options/optionTable';
import { resolveOptions } from '../engine/options/resolveOptions';
import { isRefusal, type Refusal } from '../engine/Result';

export const SECTION = 'sortLinesByKey';

/** The document or file that a run is about, and whose settings hold for it. */
export interface About {
  uri: vscode.Uri;
  languageId: string;
  isClosed?: boolean;
}

/** VS Code hands out proxies, which cannot be sent to a worker, nor be serialised under a name with a dot. */
function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, plain(inner)]));
}

function configuration(about: About | undefined): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration(SECTION, about);
}

/** A command's argument on top of its preset and the settings for the document's language, but for those `masked`. */
export function optionsFor(
  argument: unknown,
  about: About | undefined,
  masked: Partial<Options> = {},
): Options | Refusal {
  const settings = configuration(about);
  const values = Object.fromEntries(Object.keys(OPTIONS).map((name) => [name, plain(settings.get(name))]));
  return resolveOptions(argument, { ...values, ...masked }, presetsFor(about));
}

/** The same for the picker, which opens although the key in the settings is wrong, since it offers others. */
export function optionsToChooseFrom(
  argument: unknown,
  about: About,
): { options: Options | Refusal; keyFault?: Refusal } {
  const options = optionsFor(argument, about);
  return isRefusal(options)
    ? { options: optionsFor(argument, about, NO_KEY), keyFault: options }
    : { options };
}

export function presetsFor(about: About | undefined): Record<string, unknown> {
  const presets = plain(configuration(about).get('presets'));
  return typeof presets === 'object' && presets !== null ? { ...presets } : {};
}

export function showPanelSetting(about: About | undefined): unknown {
  return configuration(about).get('showPanel');
}

export function showKeysSetting(about: About): boolean {
  return configuration(about).get('showKeys') !== false;
}

/** Changes the value that is in force, wherever it was set; else the user's own. */
export async function setShowPanel(about: About | undefined, value: Options['showPanel']): Promise<void> {
  const settings = configuration(about);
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
