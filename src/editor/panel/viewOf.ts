import type * as vscode from 'vscode';
import type { View } from '../../webview/protocol';
import type { Action } from '../actionsFor';
import { isCurrent } from '../document/isCurrent';
import { showPanelSetting } from '../settings';
import type { Run } from '../Task';

/** What the panel stands for, on the host's side. */
export interface Shown {
  run: Run;
  actions: Action[];
  document: vscode.TextDocument;
  isPreview?: boolean;
}

export function isStale({ run: { next } }: Shown): boolean {
  return next !== undefined && !isCurrent(next);
}

export function viewOf(shown: Shown, id: number): View {
  const { run, actions, document, isPreview } = shown;
  const { result, chart, rangeNotice } = run.report;
  return {
    id,
    fileName: document.uri.path.slice(document.uri.path.lastIndexOf('/') + 1),
    outcome: result.outcome,
    message: result.message,
    rangeNotice,
    notes: result.notes.filter((note) => note !== rangeNotice),
    actions: actions.map(({ title }) => title),
    chart,
    state: isPreview ? 'preview' : isStale(shown) ? 'stale' : 'current',
    opensItself: showPanelSetting(document) !== 'never',
  };
}
