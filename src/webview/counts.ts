import type { Chart } from '../engine/report/chart/Chart';
import { grouped } from '../engine/wording';
import { element } from './element';
import { moveFocus } from './moveFocus';
import type { Page } from './Page';

/** The table of keys and their counts, commonest first. A row selects its records. */
export function counts({ view, request }: Page, { isCounted, linear, withKey }: Chart): HTMLElement | false {
  if (!isCounted) return false;
  const leads = view.state === 'current';
  const bars = linear.bars.toSorted(
    (a, b) => Number(a.isRest ?? false) - Number(b.isRest ?? false) || b.to - b.from - (a.to - a.from),
  );
  const buttons = bars.map(({ label }, index) =>
    element(
      'button',
      { id: `count-${index}`, title: label, tabIndex: index === 0 ? 0 : -1, ariaDisabled: String(!leads) },
      label,
    ),
  );
  const rows = bars.map(({ from, to, isRest }, index) =>
    element(
      'tr',
      { className: isRest ? 'rest' : '', onclick: () => leads && request({ kind: 'select', from, to }) },
      element('th', { scope: 'row' }, buttons[index]),
      element('td', {}, grouped(to - from)),
      element('td', {}, percentage((to - from) / withKey)),
    ),
  );
  const names = ['Key', 'Count', 'Share'].map((name) => element('th', { scope: 'col' }, name));
  return element(
    'table',
    {
      id: 'counts',
      ariaLabel: 'Keys by count',
      onkeydown: (event) => moveFocus(event, buttons, 'ArrowUp', 'ArrowDown'),
    },
    element('thead', {}, element('tr', {}, ...names)),
    element('tbody', {}, ...rows),
  );
}

function percentage(share: number): string {
  return share < 0.001 ? '< 0.1%' : `${(100 * share).toFixed(1)}%`;
}
