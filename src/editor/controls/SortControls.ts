import type { Alternatives } from '../../engine/explainSort';
import { hasPlace } from '../../engine/isSameKey';
import type { NamedKey } from '../../engine/options/NamedKey';
import type { Options, TypeName } from '../../engine/options/Options';
import { NO_KEY, OPTIONS } from '../../engine/options/optionTable';
import { cannotSort } from '../../engine/report/asRedo';
import type { Report } from '../../engine/report/Report';
import type { Control, ControlName, Controls } from '../../webview/protocol';
import type { Task } from '../Task';
import { mergeChoices } from './mergeChoices';

const TYPES: Record<TypeName, string> = {
  number: 'Number',
  hex: 'Hex number',
  size: 'Size',
  duration: 'Duration',
  date: 'Date',
  version: 'Version',
  ip: 'IP address',
  sequence: 'Sequence',
  quantity: 'Quantity',
  text: 'Text',
  length: 'Length',
};
const ORDERS: Record<Options['order'], string> = { ascending: 'Ascending', descending: 'Descending' };

/** What a run was started from: the controls of the run before, and the one that was changed, unless a button did it. */
export interface Adjustment {
  earlier: SortControls;
  control?: ControlName;
  value?: string;
}

/** The panel's row of controls for one run: what they show, and the task that a change of one asks for. */
export class SortControls {
  /** Settles when the engine's choices are in. */
  ready: Promise<unknown> = Promise.resolve();
  /** The control whose change led to this run. */
  readonly changed: ControlName | undefined;
  private choices: Alternatives | undefined;
  /** The title of the reading of records. One that the user chose stays, whatever the engine calls the outcome. */
  private record: string | undefined;
  private isRecordChosen: boolean;
  private readonly first: { options: Options; key?: string };

  constructor(
    private readonly task: Task,
    private readonly report: Report,
    { earlier, control, value }: Partial<Adjustment> = {},
  ) {
    this.changed = control;
    this.first = earlier?.first ?? { options: task.options };
    this.choices = earlier?.choices;
    if (this.choices && control === 'key' && value) this.choices = { ...this.choices, key: value };
    this.record = control === 'records' ? value : earlier?.record;
    this.isRecordChosen =
      control === 'records' || (control !== undefined && earlier?.isRecordChosen === true);
  }

  /** Whether the choice that led to this run cannot be sorted. */
  get isAtFault(): boolean {
    return this.changed !== undefined && cannotSort(this.report);
  }

  fill(found: Alternatives): void {
    const firstKey = (this.first.key ??= found.key);
    const chosenKey = this.changed === 'key' ? this.choices?.key : undefined;
    this.choices = this.choices ? mergeChoices(this.choices, found, firstKey) : found;
    if (chosenKey && this.choices.keys.some(({ title }) => title === chosenKey)) this.choices.key = chosenKey;
    if (!this.isRecordChosen) this.record = found.records[0].title;
  }

  view(): Controls {
    const { options, inspect } = this.task;
    const { choices, changed } = this;
    const titled = (value = '', all: { title: string }[] = []): Control => ({
      value,
      choices: all.map(({ title }) => ({ value: title, label: title })),
    });
    const lines = (name: 'header' | 'footer'): Control => ({
      value: String(options[name] === 'auto' ? (choices?.[name] ?? '') : options[name]),
    });
    return {
      records: titled(this.record, choices?.records),
      key: titled(choices?.key, choices?.keys),
      type: this.typeControl(),
      order: inspect ? undefined : { value: options.order, choices: choicesOf(ORDERS) },
      header: lines('header'),
      footer: lines('footer'),
      fault:
        changed && this.isAtFault ? { control: changed, message: this.report.result.message } : undefined,
    };
  }

  /** The run's options, with the key that is shown spelled out even if it was detected. */
  options(): Options {
    const key = this.keyTitled(this.choices?.key)?.key;
    const { options } = this.task;
    return key && hasPlace(key) && !hasPlace(options) ? { ...options, ...key } : options;
  }

  /** Nothing for a value that the control does not offer. */
  taskFor(control: ControlName, value: string): Task | undefined {
    const { task } = this;
    if (control === 'key') {
      const { title, key } = this.keyTitled(value) ?? {};
      return key && { ...task, options: { ...task.options, ...NO_KEY, ...key }, title, byCursor: false };
    }
    if (control === 'records') return this.taskForRecords(value);
    const isCount = control === 'header' || control === 'footer';
    const given = !isCount ? value : value === '' ? 'auto' : Number(value);
    if (!OPTIONS[control].accepts(given)) return undefined;
    if (control !== 'type') return { ...task, options: { ...task.options, [control]: given } };
    // Another type would else lead the engine to another column.
    const options = { ...this.options(), type: given as Options['type'], values: null, min: null, max: null };
    return { ...task, options, title: hasPlace(options) ? this.choices?.key : undefined };
  }

  /** What the reading before had set goes back to how it first was. */
  private taskForRecords(title: string): Task | undefined {
    const [before, wanted] = [this.record, title].map((name) =>
      this.choices?.records.find((choice) => choice.title === name),
    );
    const names = Object.keys(before?.options ?? {}) as (keyof Options)[];
    const restored = Object.fromEntries(names.map((name) => [name, this.first.options[name]]));
    return wanted && { ...this.task, options: { ...this.task.options, ...restored, ...wanted.options } };
  }

  private keyTitled(name: string | undefined): NamedKey | undefined {
    return this.choices?.keys.find(({ title }) => title === name);
  }

  /** A detected type is shown as itself; "Automatic" leads back to it. */
  private typeControl(): Control {
    const { type } = this.task.options;
    const value = type === 'auto' ? (this.report.result.type ?? type) : type;
    const isDetected = value !== type;
    return { value, choices: choicesOf(isDetected ? TYPES : { auto: 'Automatic', ...TYPES }) };
  }
}

function choicesOf(labels: Record<string, string>): Control['choices'] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}
