import { element } from './element';
import type { Page } from './Page';
import type { View } from './protocol';

/** What stands above the controls: the warnings, and what happened. */
export function outcome(page: Page): HTMLElement[] {
  const { path, isBehind, state, message, warnings, outcome } = page.view;
  const link = (kind: 'refresh' | 'showDocument', title: string): HTMLElement =>
    element('button', { id: kind, className: 'link', onclick: () => page.request({ kind }) }, title);
  return [
    element(
      'p',
      { className: 'file' },
      state === 'preview' ? `${path} · preview` : path,
      ...(isBehind ? [' · not in front · ', link('showDocument', 'Show')] : []),
    ),
    ...warnings.map((warning) =>
      element(
        'div',
        { className: 'warning' },
        element('strong', {}, 'The order may be wrong'),
        element('p', {}, warning),
        buttons(page, ({ answers }) => answers === warning),
      ),
    ),
    element('h1', { id: 'headline', className: outcome, tabIndex: -1 }, message),
    state === 'stale' &&
      element(
        'p',
        { className: 'notice' },
        'Out of date: the document has changed since. ',
        link('refresh', 'Refresh'),
      ),
  ].filter((part) => part !== false);
}

/** What stands below them: the notes, and the buttons that answer no warning. */
export function remarks(page: Page): HTMLElement[] {
  const { rangeNotice, notes } = page.view;
  return [
    rangeNotice !== undefined && element('p', { className: 'range' }, rangeNotice),
    notes.length > 0 &&
      element('ul', { className: 'notes' }, ...notes.map((note) => element('li', {}, note))),
    buttons(page, ({ answers, isForLater }) => answers === undefined && !isForLater),
  ].filter((part) => part !== false);
}

export function laterButtons(page: Page): HTMLElement | false {
  return buttons(page, ({ isForLater }) => isForLater === true);
}

function buttons(
  { view: { actions, state }, request }: Page,
  isWanted: (action: View['actions'][number]) => boolean,
): HTMLElement | false {
  const own = [...actions.entries()]
    .filter(([, action]) => isWanted(action) && state !== 'stale')
    .map(([index, { title, isMain }]) =>
      element(
        'button',
        {
          id: `action-${title.replace(/\W+/g, '-')}`,
          className: isMain ? 'primary' : '',
          onclick: () => request({ kind: 'act', index }),
        },
        title,
      ),
    );
  return own.length > 0 && element('div', { className: 'buttons' }, ...own);
}
