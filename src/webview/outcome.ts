import { element } from './element';
import type { Page } from './Page';

/** What happened, in words, and the buttons that mend it. */
export function outcome({ view, request }: Page): HTMLElement[] {
  const { fileName, state, message, rangeNotice, warnings, notes, actions } = view;
  const buttons = (warning?: string): HTMLElement | false => {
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
  };
  const refresh = element(
    'button',
    { id: 'refresh', className: 'link', onclick: () => request({ kind: 'refresh' }) },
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
        buttons(warning),
      ),
    ),
    element('h1', { className: view.outcome }, message),
    state === 'stale' &&
      element('p', { className: 'notice' }, 'Out of date: the document has changed since. ', refresh),
    rangeNotice !== undefined && element('p', { className: 'notice' }, rangeNotice),
    notes.length > 0 &&
      element('ul', { className: 'notes' }, ...notes.map((note) => element('li', {}, note))),
    buttons(),
  ].filter((part) => part !== false);
}
