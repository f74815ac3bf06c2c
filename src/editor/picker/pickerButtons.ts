import * as vscode from 'vscode';
import { KEYLESS_PLACES } from '../../engine/options/describeOptions';
import type { Options } from '../../engine/options/Options';
import { shortened } from '../../engine/wording';
import { inert } from '../notices/inert';
import type { KeyChain } from './KeyChain';

export interface PickerButton extends vscode.QuickInputButton {
  /** A change of options, or the name of what it does. VS Code's Back button has none. */
  effect?: Partial<Options> | 'thenBy' | 'save' | 'copy';
}

export function pickerTitle({ links }: KeyChain, { order, missingKey }: Options): string {
  if (links.length === 0) return `Sort ${order}; lines without a key ${KEYLESS_PLACES[missingKey]}`;
  const chosen = links.map(({ title, options }) => `${shortened(title, 30)} ${options.order}`);
  return inert(`By ${chosen.join(', then ')}, then ${order} by…`);
}

export function pickerButtons({ links }: KeyChain, { order, missingKey }: Options): PickerButton[] {
  const other = order === 'ascending' ? 'descending' : 'ascending';
  const places = Object.keys(KEYLESS_PLACES) as Options['missingKey'][];
  const next = places[(places.indexOf(missingKey) + 1) % places.length];
  const button = (icon: string, tooltip: string, effect: PickerButton['effect']): PickerButton => ({
    iconPath: new vscode.ThemeIcon(icon),
    tooltip,
    effect,
  });
  return [
    button(order === 'ascending' ? 'arrow-up' : 'arrow-down', `Switch to ${other}`, { order: other }),
    links.length > 0
      ? vscode.QuickInputButtons.Back
      : button('list-filter', `Let lines without a key ${KEYLESS_PLACES[next]}`, { missingKey: next }),
    button('add', 'Then by…', 'thenBy'),
    button('save', 'Save as preset', 'save'),
    button('copy', 'Copy as Keybinding', 'copy'),
  ];
}
