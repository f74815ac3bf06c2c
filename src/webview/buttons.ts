import { checkbox, element } from './element';
import type { Page } from './Page';
import type { Request } from './protocol';

export function toolbar({ view, choices, request }: Page): HTMLElement {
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
    button('copy', 'Copy Frequency Table', { kind: 'copy', logarithmic: choices.logKeys }),
  );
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
