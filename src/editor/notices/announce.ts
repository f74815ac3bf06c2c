import * as vscode from 'vscode';
import type { Result } from '../../engine/Result';
import type { Action } from '../Action';
import type { Panel } from '../panel/Panel';
import type { Shown } from '../panel/viewOf';
import type { About } from '../settings';
import { inert } from './inert';
import { showStatus } from './showStatus';

/** Tells the user how a run went: in the panel, the status bar and, where it would else go unseen, a notification. */
export function announce(
  panel: Panel,
  shown: Omit<Shown, 'about'>,
  about: About | undefined,
  showPanel: unknown,
): Result {
  const { result, remedies, failed } = shown.run.report;
  const { actions } = shown;
  if (about && result.outcome !== 'cancelled') {
    const isNotice = result.outcome !== 'sorted' || result.rangeTooLarge || result.warnings.length > 0;
    const opens = showPanel === 'onNotice' ? isNotice : showPanel !== 'never';
    panel.show({ ...shown, about }, opens && !about.isClosed);
  }
  const notes = panel.isVisible ? [] : result.notes;
  const isFault = result.outcome === 'refused' || failed;
  // An earlier success must not stand beside a refusal.
  showStatus(isFault ? '' : [result.message, ...notes].join(' '));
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
  void show(inert(message), ...actions.map(({ title }) => title)).then((chosen) =>
    actions.find(({ title }) => title === chosen)?.run(),
  );
}
