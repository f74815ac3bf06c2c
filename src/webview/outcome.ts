import { element } from './element';
import type { Page } from './Page';

/** What happened, in words, and the buttons that mend it. */
export function outcome({ view, request }: Page): HTMLElement[] {
  const { fileName, state, message, rangeNotice, notes, actions } = view;
  const parts: HTMLElement[] = [
    element('p', { className: 'file' }, state === 'preview' ? `${fileName} · preview` : fileName),
    element('h1', { className: view.outcome }, message),
  ];
  if (state === 'stale') {
    const refresh = element(
      'button',
      { id: 'refresh', className: 'link', onclick: () => request({ kind: 'refresh' }) },
      'Refresh',
    );
    parts.push(
      element('p', { className: 'notice warning' }, 'Out of date: the document has changed since. ', refresh),
    );
  }
  if (rangeNotice) parts.push(element('p', { className: 'notice' }, rangeNotice));
  if (notes.length > 0)
    parts.push(element('ul', { className: 'notes' }, ...notes.map((note) => element('li', {}, note))));
  if (actions.length > 0 && state === 'current') {
    const buttons = actions.map((title, index) =>
      element(
        'button',
        { id: `action-${index}`, className: 'primary', onclick: () => request({ kind: 'act', index }) },
        title,
      ),
    );
    parts.push(element('div', { className: 'buttons' }, ...buttons));
  }
  return parts;
}
