import { element } from './element';
import type { Page } from './Page';

/** What stands above the controls: the warnings, and what happened. */
export function outcome(page: Page): HTMLElement[] {
  const { fileName, state, message, warnings, outcome } = page.view;
  const refresh = element(
    'button',
    { id: 'refresh', className: 'link', onclick: () => page.request({ kind: 'refresh' }) },
    'Refresh',
  );
  return [
    element('p', { className: 'file' }, state === 'preview' ? `${fileName} · preview` : fileName),
    ...warnings.map((warning) =>
      element(
        'div',
        { className: 'warning' },
        element('strong', {}, 'The order may be wrong'),
        element('p', {}, warning),
        buttons(page, warning),
      ),
    ),
    element('h1', { className: outcome }, message),
    state === 'stale' &&
      element('p', { className: 'notice' }, 'Out of date: the document has changed since. ', refresh),
  ].filter((part) => part !== false);
}

/** What stands below them: the notes, and the buttons that answer no warning. */
export function remarks(page: Page): HTMLElement[] {
  const { rangeNotice, notes } = page.view;
  return [
    rangeNotice !== undefined && element('p', { className: 'notice' }, rangeNotice),
    notes.length > 0 &&
      element('ul', { className: 'notes' }, ...notes.map((note) => element('li', {}, note))),
    buttons(page),
  ].filter((part) => part !== false);
}

function buttons({ view: { actions, state }, request }: Page, warning?: string): HTMLElement | false {
  const own = [...actions.entries()]
    .filter(([, { answers }]) => answers === warning && state !== 'stale')
    .map(([index, { title, isMain }]) =>
      element(
        'button',
        {
          id: `action-${index}`,
          className: isMain ? 'primary' : '',
          onclick: () => request({ kind: 'act', index }),
        },
        title,
      ),
    );
  return own.length > 0 && element('div', { className: 'buttons' }, ...own);
}
