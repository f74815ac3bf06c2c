import type { Options } from '../../engine/options/Options';
import { baseName } from '../../engine/wording';
import type { View } from '../../webview/protocol';
import type { Action } from '../Action';
import { isCurrent } from '../document/isCurrent';
import { type About, showPanelSetting } from '../settings';
import type { Run } from '../Task';

/** What the panel stands for, on the host's side. */
export interface Shown {
  run: Run;
  actions: Action[];
  about: About;
  /** Does the same again in one direction. */
  sortIn?: (order: Options['order']) => unknown;
  isPreview?: boolean;
}

export function isStale({ run: { next } }: Shown): boolean {
  return next !== undefined && !isCurrent(next);
}

export function viewOf(shown: Shown, id: number): View {
  const { run, actions, about, isPreview } = shown;
  const { result, chart, rangeNotice } = run.report;
  return {
    id,
    fileName: baseName(about.uri.path),
    outcome: result.outcome,
    message: result.message,
    rangeNotice,
    warnings: result.warnings,
    notes: result.notes.filter((note) => note !== rangeNotice && !result.warnings.includes(note)),
    actions: actions.map(({ title, isMain, answers }) => ({ title, isMain, answers })),
    chart,
    state: isPreview ? 'preview' : isStale(shown) ? 'stale' : run.next ? 'current' : 'file',
    opensItself: showPanelSetting(about) !== 'never',
  };
}
