import * as vscode from 'vscode';
import type { Options } from '../../engine/options/Options';
import type { ControlName, View } from '../../webview/protocol';
import type { Action } from '../Action';
import type { SortControls } from '../controls/SortControls';
import { editorOf, tabsOf } from '../document/editorOf';
import { isCurrent } from '../document/isCurrent';
import { type About, showPanelSetting } from '../settings';
import type { Run } from '../Task';

/** What the panel stands for, on the host's side. */
export interface Shown {
  run: Run;
  actions: Action[];
  about: About;
  /** For lines in an editor. */
  controls?: { state: SortControls; change: (control: ControlName, value: string) => Promise<unknown> };
  /** Does the same again in one direction, where there is no control for that. */
  sortIn?: (order: Options['order']) => unknown;
  isPreview?: boolean;
  /** Fills the controls, for a result that came while the panel was closed. */
  onOpened?: () => void;
}

/** `2 header lines stayed on top.` */
const SAID_BY_CONTROLS = /^[\d,]+ (?:header|footer) lines? stayed /;

export function isStale({ run: { next } }: Shown): boolean {
  return next !== undefined && !isCurrent(next);
}

/** Whether the document is still open, but behind another tab. */
export function isBehind({ run: { next } }: Shown): boolean {
  return next !== undefined && editorOf(next) === undefined && tabsOf(next.document.uri).length > 0;
}

export function viewOf(shown: Shown, id: number): View {
  const { run, actions, about, controls, sortIn, isPreview } = shown;
  const { result, chart, places, rangeNotice } = run.report;
  const isSaidElsewhere = (note: string): boolean =>
    note === rangeNotice ||
    result.warnings.includes(note) ||
    (controls !== undefined && SAID_BY_CONTROLS.test(note));
  return {
    id,
    path: vscode.workspace.asRelativePath(about.uri),
    isBehind: isBehind(shown),
    outcome: result.outcome,
    message: controls?.state.isAtFault
      ? 'That choice cannot be sorted, so the text is as it was.'
      : result.message,
    rangeNotice,
    warnings: result.warnings,
    notes: result.notes.filter((note) => !isSaidElsewhere(note)),
    actions: actions.map(({ title, isMain, isForLater, answers }) => ({
      title,
      isMain,
      isForLater,
      answers,
    })),
    chart,
    hasSortButtons: sortIn !== undefined,
    hasFirstRecords:
      places !== undefined &&
      result.record !== 'inline' &&
      ['sorted', 'unnecessary'].includes(result.outcome),
    state: isPreview ? 'preview' : isStale(shown) ? 'stale' : run.next ? 'current' : 'file',
    opensItself: showPanelSetting(about) !== 'never',
  };
}
