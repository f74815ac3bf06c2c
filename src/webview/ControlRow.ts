import { element } from './element';
import type { Control, ControlName, ControlsMessage } from './protocol';

type Field = HTMLSelectElement | HTMLInputElement;

const NOT_A_COUNT = 'Give a whole number of lines from 0, or leave it empty to have them detected.';

/**
 * The controls under the headline. Unlike the rest of the page they are never built anew, so that the focus,
 * an open list and a half-typed number outlast each answer of the host.
 */
export class ControlRow {
  readonly fold = element('details');
  private readonly fields = new Map<ControlName, Field>();
  private readonly usual = element('div', { className: 'fields' });
  private readonly rare = element('div', { className: 'fields' });
  private readonly gist = element('span', { className: 'gist' });
  private readonly fault = element('p', { id: 'fault', role: 'alert' });
  private readonly removal = element('button', {
    id: 'remove',
    onclick: () => this.ask('unique', 'records'),
  });
  private readonly halfTyped = new Set<Field>();
  private changesSent = 0;

  constructor(
    private readonly row: HTMLElement,
    private readonly send: (control: ControlName, value: string) => void,
  ) {
    this.fold.append(element('summary', { id: 'more' }, 'More', this.gist), this.rare);
    row.append(this.usual, this.fold, this.fault, element('div', { className: 'buttons' }, this.removal));
    this.removal.hidden = true;
  }

  get isTyping(): boolean {
    return this.halfTyped.size > 0;
  }

  update({ controls, isEnabled, changesAnswered }: ControlsMessage): void {
    this.row.hidden = !controls;
    // An answer to an earlier change must not take back a later one.
    const isLatest = changesAnswered === this.changesSent;
    this.row.ariaBusy = String(!isLatest);
    if (!controls || !isLatest) return;
    const { fields, removal = '', fault } = controls;
    const boxesOf = (wanted: Control[]): HTMLElement[] =>
      wanted.map((control) => this.boxFor(control, isEnabled));
    arrange(this.usual, boxesOf(fields.filter(({ isFolded }) => !isFolded)));
    arrange(this.rare, boxesOf(fields.filter(({ isFolded }) => isFolded)));
    this.gist.textContent = fields.map(({ gist }) => (gist ? ` · ${gist}` : '')).join('');
    if (this.removal.textContent !== removal) this.removal.textContent = removal;
    this.removal.hidden = removal === '' || !isEnabled;
    this.blame(fault?.control, fault?.message);
  }

  /** A control with its label, brought up to date. */
  private boxFor(control: Control, isEnabled: boolean): HTMLElement {
    const field = this.fields.get(control.name) ?? this.create(control);
    field.disabled = !isEnabled || control.isOff === true || control.choices?.length === 0;
    if (!this.halfTyped.has(field)) show(field, control);
    return field.parentElement as HTMLElement;
  }

  private create({ name, label, choices }: Control): Field {
    const field = choices
      ? element('select')
      : element('input', { type: 'number', min: '0', step: '1', placeholder: 'auto' });
    field.id = name;
    field.oninput = (): unknown => this.halfTyped.add(field);
    field.onchange = (): void => this.change(name, field);
    field.onblur = (): unknown => this.halfTyped.delete(field);
    this.fields.set(name, field);
    element('div', {}, element('label', { htmlFor: name }, label), field);
    return field;
  }

  private change(name: ControlName, field: Field): void {
    if (!field.validity.valid) return this.blame(name, NOT_A_COUNT);
    this.halfTyped.delete(field);
    this.ask(name, field.value);
  }

  private ask(name: ControlName, value: string): void {
    this.changesSent++;
    this.row.ariaBusy = 'true';
    this.send(name, value);
  }

  private blame(control: ControlName | undefined, message: string = ''): void {
    const label = this.fields.get(control ?? '')?.previousSibling?.textContent;
    const text = label ? `${label}: ${message}` : message;
    if (this.fault.textContent !== text) this.fault.textContent = text;
    for (const [name, field] of this.fields) {
      field.ariaInvalid = String(name === control);
      if (name === control) field.setAttribute('aria-describedby', this.fault.id);
      else field.removeAttribute('aria-describedby');
    }
  }
}

/** Gives a parent these children, and moves none that is in its place, since that would take its focus. */
function arrange(parent: HTMLElement, children: HTMLElement[]): void {
  for (const child of Array.from(parent.children))
    if (!children.includes(child as HTMLElement)) child.remove();
  children.forEach((child, at) => {
    if (parent.children[at] !== child) parent.insertBefore(child, parent.children.item(at));
  });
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
