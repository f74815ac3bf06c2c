import type { Alternatives } from '../../engine/explainSort';
import { hasPlace } from '../../engine/isSameKey';
import type { NamedKey } from '../../engine/options/NamedKey';
import type { Options, TypeName } from '../../engine/options/Options';
import { NO_KEY } from '../../engine/options/optionTable';
import { cannotSort } from '../../engine/report/asRedo';
import type { Report } from '../../engine/report/Report';
import { plural } from '../../engine/wording';
import type { Control, ControlName, Controls } from '../../webview/protocol';
import type { Task } from '../Task';
import { mergeChoices } from './mergeChoices';
import { optionChange, optionControls } from './optionControls';
import { changedTies, ORDERS, tieControls, tieTitle } from './tieControls';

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

type Choice = Pick<Control, 'value' | 'choices'>;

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
    this.choices = earlier?.choices && { ...earlier.choices, identical: 0 };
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
    const chosenKey =
      this.changed === 'key' || this.changed?.startsWith('then') ? this.choices?.key : undefined;
    this.choices = this.choices ? mergeChoices(this.choices, found, firstKey) : found;
    if (chosenKey && this.choices.keys.some(({ title }) => title === chosenKey)) this.choices.key = chosenKey;
    if (!this.isRecordChosen) this.record = found.records[0].title;
  }

  view(): Controls {
    const { options, inspect } = this.task;
    const { choices, changed } = this;
    const titled = (value = '', all: { title: string }[] = []): Choice => ({
      value,
      choices: all.map(({ title }) => ({ value: title, label: title })),
    });
    const lines = (name: 'header' | 'footer', label: string): Control => {
      const count = options[name] === 'auto' ? choices?.[name] : options[name];
      const gist = count ? plural(count, `${name} line`) : undefined;
      return { name, label, value: String(count ?? ''), isFolded: true, gist };
    };
    const key = { name: 'key', label: 'Key', ...titled(choices?.key, choices?.keys) };
    const order = { name: 'order', label: 'Order', value: options.order, choices: ORDERS };
    const ties = tieControls(options.thenBy, choices?.keys);
    return {
      fields: [
        key,
        ...(inspect ? [] : [order, ...ties.filter(({ isFolded }) => !isFolded)]),
        { name: 'records', label: 'Records', ...titled(this.record, choices?.records) },
        { name: 'type', label: 'Type', ...this.typeControl() },
        lines('header', 'Header lines'),
        lines('footer', 'Footer lines'),
        ...optionControls(options, this.first.options, this.report.result.type, !inspect),
        ...(inspect ? [] : ties.filter(({ isFolded }) => isFolded)),
      ],
      removal: this.removalTitle(),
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
    if (control.startsWith('then')) return this.taskForTies(control, value);
    const change = optionChange(control, value, this.first.options);
    if (!change) return undefined;
    // A histogram's button that removes records has to sort.
    const inspect = task.inspect && control !== 'unique';
    if (control !== 'type') return { ...task, inspect, options: { ...task.options, ...change } };
    // Another type would else lead the engine to another column.
    const options = { ...this.options(), ...change, values: null, min: null, max: null };
    return { ...task, options, title: hasPlace(options) ? this.choices?.key : undefined };
  }

  private taskForTies(control: ControlName, value: string): Task | undefined {
    const { task, choices } = this;
    const thenBy = choices && changedTies(task.options.thenBy, control, value, choices.keys);
    if (!thenBy) return undefined;
    const title = [choices.key, ...thenBy.map((tie) => tieTitle(tie, choices.keys))].join(', then ');
    return { ...task, options: { ...this.options(), thenBy }, title };
  }

  private removalTitle(): string | undefined {
    const { chart, result } = this.report;
    const count = this.choices?.identical ?? 0;
    if (!chart || count === 0 || result.outcome === 'refused') return undefined;
    const noun = chart.record.replace(/^./, (first) => first.toUpperCase());
    return `Remove ${plural(count, `Identical ${noun}`)}${this.task.inspect ? ' and Sort' : ''}`;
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
  private typeControl(): Choice {
    const { type } = this.task.options;
    const value = type === 'auto' ? (this.report.result.type ?? type) : type;
    const isDetected = value !== type;
    return { value, choices: choicesOf(isDetected ? TYPES : { auto: 'Automatic', ...TYPES }) };
  }
}

function choicesOf(labels: Record<string, string>): Control['choices'] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}
