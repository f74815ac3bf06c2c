import type { Chart, Ranks } from '../engine/report/chart/Chart';
import type { Result } from '../engine/Result';

/** Everything that the panel shows. */
export interface View {
  /** Changes with each run, so that a click on an older picture is not acted on. */
  id: number;
  fileName: string;
  outcome: Result['outcome'];
  message: string;
  rangeNotice?: string;
  warnings: string[];
  notes: string[];
  /** The buttons. One that `answers` a warning stands under it. */
  actions: { title: string; isMain?: boolean; answers?: string }[];
  chart?: Chart;
  /** `stale`: the document has changed since. `preview`: the picker is open. Only `current` leads to lines. */
  state: 'current' | 'stale' | 'preview' | 'file';
  opensItself: boolean;
}

export type ToPanel = { kind: 'show'; view: View };

export type Request =
  | ({ kind: 'select' } & Ranks)
  | { kind: 'sort'; order: 'ascending' | 'descending' }
  | { kind: 'copy'; logarithmic: boolean }
  | { kind: 'act'; index: number }
  | { kind: 'refresh' }
  | { kind: 'setOpensItself'; value: boolean };

export type FromPanel = { kind: 'ready' } | (Request & { id: number });
