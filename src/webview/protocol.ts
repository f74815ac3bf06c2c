import type { Chart, Ranks } from '../engine/report/chart/Chart';
import type { Result } from '../engine/Result';

/** Everything that the panel shows. */
export interface View {
  /** Changes with each run, so that a click on an older picture is not acted on. */
  id: number;
  /** From the workspace's folder, so that two files of one name differ. */
  path: string;
  /** No editor shows the document just now. */
  isBehind: boolean;
  outcome: Result['outcome'];
  message: string;
  rangeNotice?: string;
  warnings: string[];
  notes: string[];
  /** The buttons. One that `answers` a warning stands under it. */
  actions: { title: string; isMain?: boolean; isForLater?: boolean; answers?: string }[];
  chart?: Chart;
  hasSortButtons: boolean;
  /** The records are in order in a document, so the first of them can be opened. */
  hasFirstRecords: boolean;
  /** `stale`: the document has changed since. `preview`: the picker is open. Only `current` leads to lines. */
  state: 'current' | 'stale' | 'preview' | 'file';
  opensItself: boolean;
}

/** An option's name; `records` or `key`; or `then-0` and `thenOrder-0` for a key that breaks ties. */
export type ControlName = string;

/** A list if it has `choices`, which are none until the engine has found them; else a count of lines. */
export interface Control {
  name: ControlName;
  label: string;
  value: string;
  choices?: { value: string; label: string }[];
  /** It has nothing to act on yet. */
  isOff?: boolean;
  /** It is rarely needed, and stands under "More". */
  isFolded?: boolean;
  /** What the closed fold says of it, if it is in effect. */
  gist?: string;
}

export interface Controls {
  fields: Control[];
  /** The title of the button that removes identical records, if there are any. */
  removal?: string;
  /** Why the last choice cannot be sorted. */
  fault?: { control: ControlName; message: string };
}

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
  | { kind: 'showDocument' }
  | { kind: 'openFirst'; count: number }
  | { kind: 'setOpensItself'; value: boolean };

export type FromPanel =
  | { kind: 'ready' }
  | { kind: 'undo' }
  | { kind: 'redo' }
  | { kind: 'change'; id: number; control: ControlName; value: string }
  | (Request & { id: number });
