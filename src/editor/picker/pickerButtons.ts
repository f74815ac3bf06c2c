import * as vscode from 'vscode';
import type { Options } from '../../engine/options/Options';

interface Button extends vscode.QuickInputButton {
  /** What a press changes; nothing for the button that saves. */
  change?: Partial<Options>;
}

/** In the order in which the button steps through them. */
const KEYLESS: Record<Options['missingKey'], string> = {
  last: 'go last',
  first: 'go first',
  stay: 'stay in place',
  withPrevious: 'move with the line above',
  withNext: 'move with the line below',
  refuse: 'stop the sort',
};

export function pickerTitle({ order, missingKey }: Options, problem?: string): string {
  return problem ?? `Sort ${order}; lines without a key ${KEYLESS[missingKey]}`;
}

export function pickerButtons({ order, missingKey }: Options): Button[] {
  const other = order === 'ascending' ? 'descending' : 'ascending';
  const fates = Object.keys(KEYLESS) as Options['missingKey'][];
  const next = fates[(fates.indexOf(missingKey) + 1) % fates.length];
  return [
    {
      iconPath: new vscode.ThemeIcon(order === 'ascending' ? 'arrow-up' : 'arrow-down'),
      tooltip: `Switch to ${other}`,
      change: { order: other },
    },
    {
      iconPath: new vscode.ThemeIcon('list-filter'),
      tooltip: `Let lines without a key ${KEYLESS[next]}`,
      change: { missingKey: next },
    },
    { iconPath: new vscode.ThemeIcon('save'), tooltip: 'Save as preset' },
  ];
}

export function changeOf(button: Button): Partial<Options> | undefined {
  return button.change;
}
