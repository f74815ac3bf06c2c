import * as vscode from 'vscode';
import type { Result } from '../../engine/Result';
import type { Action } from '../Action';
import type { Panel } from '../panel/Panel';
import type { Shown } from '../panel/viewOf';
import type { About } from '../settings';
import { inert } from './inert';
import { showStatus } from './showStatus';

/** More do not fit in a notification. The panel has them all. */
const MOST_BUTTONS = 2;

/** Tells the user how a run went: in the panel, the status bar and, where it would else go unseen, a notification. */
export function announce(
  panel: Panel,
  shown: Omit<Shown, 'about'>,
  about: About | undefined,
  showPanel: unknown,
): Result {
  const { result, remedies, failed, rangeNotice } = shown.run.report;
  const { actions } = shown;
  const isShown = about !== undefined && result.outcome !== 'cancelled';
  if (isShown) {
    const isNotice = result.outcome !== 'sorted' || result.rangeTooLarge || result.warnings.length > 0;
    const when = panel.whenToOpen(showPanel);
    panel.show({ ...shown, about }, (when === 'onNotice' ? isNotice : when === 'always') && !about.isClosed);
  }
  const notes = panel.isVisible ? [] : result.notes;
  const isFault = result.outcome === 'refused' || failed;
  // The end of a long status is cut off, and a range that was too large must not be.
  const first = notes.filter((note) => note === rangeNotice);
  const status = [...new Set([result.message, ...first, ...notes])].join(' ');
  showStatus(isFault || isShown ? '' : status);
  // An earlier success must not stand beside a refusal.
  if (isShown && !isFault) panel.status.show(status);
  else panel.status.hide();
  const { showWarningMessage, showInformationMessage } = vscode.window;
  // The panel says beside a control why its choice was refused.
  if (shown.controls?.state.isAtFault && panel.isVisible) return result;
  if (isFault) notify(showWarningMessage, result.message, actions);
  else if (notes.length > 0) {
    for (const warning of result.warnings)
      notify(
        showWarningMessage,
        warning,
        actions.filter(({ answers }) => answers === warning),
      );
    const suggested = remedies.findIndex(({ answers }) => answers === undefined);
    if (suggested >= 0)
      notify(showInformationMessage, `${result.message} ${notes.at(-1)}`, [actions[suggested]]);
  }
  return result;
}

export function notify(
  show: typeof vscode.window.showWarningMessage,
  message: string,
  actions: Action[],
): void {
  const offered = actions.slice(0, MOST_BUTTONS);
  void show(inert(message), ...offered.map(({ title }) => title)).then((chosen) =>
    offered.find(({ title }) => title === chosen)?.run(),
  );
}
