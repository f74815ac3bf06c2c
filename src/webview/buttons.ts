import type { Chart } from '../engine/report/chart/Chart';
import { pluralOf } from '../engine/wording';
import { checkbox, element } from './element';
import { isLogarithmic } from './histogram';
import type { Page } from './Page';
import type { Request } from './protocol';

export function toolbar(page: Page, chart: Chart): HTMLElement {
  const { view, request } = page;
  const button = (id: string, title: string, wanted: Request): HTMLElement =>
    element(
      'button',
      {
        id,
        disabled: view.state === 'preview' || (view.state === 'stale' && wanted.kind === 'sort'),
        onclick: () => request(wanted),
      },
      title,
    );
  return element(
    'div',
    { className: 'buttons' },
    view.hasSortButtons && button('ascending', 'Sort Ascending', { kind: 'sort', order: 'ascending' }),
    view.hasSortButtons && button('descending', 'Sort Descending', { kind: 'sort', order: 'descending' }),
    button('copy', 'Copy Frequency Table', { kind: 'copy', logarithmic: isLogarithmic(page, chart) }),
    view.hasFirstRecords && openFirst(page, chart),
  );
}

/** A button and the number of records that it opens. */
function openFirst({ view, choices, choose, request }: Page, { record }: Chart): HTMLElement {
  const disabled = view.state !== 'current';
  const open = (): unknown =>
    count.reportValidity() && request({ kind: 'openFirst', count: count.valueAsNumber });
  const count: HTMLInputElement = element('input', {
    id: 'first-count',
    type: 'number',
    min: '1',
    required: true,
    disabled,
    value: String(choices.firstCount),
    ariaLabel: `How many ${pluralOf(record)} to open`,
    oninput: () => void (count.validity.valid && choose({ firstCount: count.valueAsNumber })),
    onkeydown: ({ key }) => void (key === 'Enter' && open()),
  });
  const button = element('button', { id: 'open-first', disabled, onclick: open }, 'Open in New Tab');
  return element('span', { className: 'first' }, 'First', count, button);
}

export function footer({ view, request }: Page): HTMLElement {
  return element(
    'div',
    { className: 'footer' },
    checkbox('opens', 'Open this panel after a sort', view.opensItself, (value) =>
      request({ kind: 'setOpensItself', value }),
    ),
  );
}
