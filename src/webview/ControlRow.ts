import { element } from './element';
import type { Control, ControlName, ControlsMessage } from './protocol';

type Field = HTMLSelectElement | HTMLInputElement;

const LABELS: Record<ControlName, string> = {
  records: 'Records',
  key: 'Key',
  type: 'Type',
  order: 'Order',
  header: 'Header lines',
  footer: 'Footer lines',
};
const NAMES = Object.keys(LABELS) as ControlName[];
const NOT_A_COUNT = 'Give a whole number of lines from 0, or leave it empty to have them detected.';

/**
 * The row of controls under the headline. Unlike the rest of the page it is never built anew, so that the focus,
 * an open list and a half-typed number outlast each answer of the host.
 */
export class ControlRow {
  private readonly fields = new Map<ControlName, Field>();
  private readonly fault = element('p', { id: 'fault', role: 'alert' });
  private readonly halfTyped = new Set<Field>();
  private changesSent = 0;

  constructor(
    private readonly row: HTMLElement,
    private readonly send: (control: ControlName, value: string) => void,
  ) {
    for (const name of NAMES) {
      const field =
        name === 'header' || name === 'footer'
          ? element('input', { type: 'number', min: '0', step: '1', placeholder: 'auto' })
          : element('select');
      field.id = name;
      field.oninput = (): unknown => this.halfTyped.add(field);
      field.onchange = (): void => this.change(name, field);
      field.onblur = (): unknown => this.halfTyped.delete(field);
      this.fields.set(name, field);
      row.append(element('div', {}, element('label', { htmlFor: name }, LABELS[name]), field));
    }
    row.append(this.fault);
  }

  update({ controls, isEnabled, changesAnswered }: ControlsMessage): void {
    this.row.hidden = !controls;
    // An answer to an earlier change must not take back a later one.
    const isLatest = changesAnswered === this.changesSent;
    this.row.ariaBusy = String(!isLatest);
    if (!controls || !isLatest) return;
    for (const [name, field] of this.fields) {
      const control = controls[name];
      (field.parentElement as HTMLElement).hidden = !control;
      field.disabled = !isEnabled || control?.choices?.length === 0;
      if (control && !this.halfTyped.has(field)) show(field, control);
    }
    this.blame(controls.fault?.control, controls.fault?.message);
  }

  private change(name: ControlName, field: Field): void {
    if (!field.validity.valid) return this.blame(name, NOT_A_COUNT);
    this.halfTyped.delete(field);
    this.changesSent++;
    this.row.ariaBusy = 'true';
    this.send(name, field.value);
  }

  private blame(control: ControlName | undefined, message: string = ''): void {
    const text = control ? `${LABELS[control]}: ${message}` : '';
    if (this.fault.textContent !== text) this.fault.textContent = text;
    for (const [name, field] of this.fields) {
      field.ariaInvalid = String(name === control);
      if (name === control) field.setAttribute('aria-describedby', this.fault.id);
      else field.removeAttribute('aria-describedby');
    }
  }
}

function show(field: Field, { value, choices }: Control): void {
  if (field instanceof HTMLSelectElement && choices) {
    const shown = Array.from(field.options, (option) => option.value);
    if (JSON.stringify(shown) !== JSON.stringify(choices.map((choice) => choice.value)))
      field.replaceChildren(
        ...choices.map((choice) => element('option', { value: choice.value }, choice.label)),
      );
    field.title = choices.find((choice) => choice.value === value)?.label ?? '';
  }
  if (field.value !== value) field.value = value;
}
