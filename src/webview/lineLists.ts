import type { Chart, Entry } from '../engine/report/chart/Chart';
import { grouped } from '../engine/wording';
import { element } from './element';
import type { Page } from './Page';

/** The lines most worth a look after a sort: the two ends, and those without a key. */
export function lineLists({ view, request }: Page, chart: Chart): HTMLElement {
  const disabled = view.state !== 'current';
  const list = (id: string, title: string, entries: Entry[]): HTMLElement[] => {
    const items = entries.map(({ rank, line, key, text }) => {
      const button = element(
        'button',
        {
          id: `${id}-${rank}`,
          disabled,

          onclick: () => request({ kind: 'select', from: rank, to: rank + 1 }),
        },
        line !== undefined && element('span', { className: 'line-number' }, `Line ${line + 1}`),
        key !== '' && element('span', { className: 'key' }, key),
        element('code', {}, text || '(empty line)'),
      );
      return element('li', {}, button);
    });
    return items.length > 0
      ? [element('h2', {}, title), element('ul', { id, className: 'lines' }, ...items)]
      : [];
  };
  const { withKey, withoutKey } = chart;
  const all = element(
    'button',
    {
      id: 'all-keyless',
      className: 'link',
      disabled,
      onclick: () => request({ kind: 'select', from: withKey, to: withKey + withoutKey }),
    },
    `Select all ${grouped(withoutKey)}`,
  );
  return element(
    'section',
    {},
    ...list('keyless', 'Without a key', chart.keyless),
    withoutKey > 1 && all,
    ...list('smallest', chart.ends[0], chart.smallest),
    ...list('largest', chart.ends[1], chart.largest),
  );
}
