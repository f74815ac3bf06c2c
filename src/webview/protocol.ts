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
  hasSortButtons: boolean;
  /** `stale`: the document has changed since. `preview`: the picker is open. Only `current` leads to lines. */
  state: 'current' | 'stale' | 'preview' | 'file';
  opensItself: boolean;
}

export type ControlName = 'records' | 'key' | 'type' | 'order' | 'header' | 'footer';

/** A list if it has `choices`, which are none until the engine has found them; else a count of lines. */
export interface Control {
  value: string;
  choices?: { value: string; label: string }[];
}

export type Controls = Partial<Record<ControlName, Control>> & {
  /** Why the last choice cannot be sorted. */
  fault?: { control: ControlName; message: string };
};

export interface ControlsMessage {
  kind: 'controls';
  controls?: Controls;
  isEnabled: boolean;
  /** How many of the page's changes have been dealt with; absent while one is at work. */
  changesAnswered?: number;
}

export type ToPanel = { kind: 'show'; view: View } | ControlsMessage;

export type Request =
  | ({ kind: 'select' } & Ranks)
  | { kind: 'sort'; order: 'ascending' | 'descending' }
  | { kind: 'copy'; logarithmic: boolean }
  | { kind: 'act'; index: number }
  | { kind: 'refresh' }
  | { kind: 'setOpensItself'; value: boolean };

export type FromPanel =
  | { kind: 'ready' }
  | { kind: 'change'; id: number; control: ControlName; value: string }
  | (Request & { id: number });
