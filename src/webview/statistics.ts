import type { Chart } from '../engine/report/chart/Chart';
import { grouped } from '../engine/wording';
import { element } from './element';
import type { Page } from './Page';

export function statistics(
  _page: Page,
  { withKey, withoutKey, distinct, statistics: { min, median, p95, p99, max } }: Chart,
): HTMLElement {
  const list = facts('statistics', {
    'With a key': grouped(withKey),
    'Without a key': grouped(withoutKey),
    'Distinct keys': grouped(distinct),
    Minimum: min,
    Median: median,
    Maximum: max,
    '95th percentile': p95,
    '99th percentile': p99,
  });
  list.style.setProperty(
    '--widest',
    `${Math.max(...[min, median, p95, p99, max].map(({ length }) => length))}ch`,
  );
  return list;
}

export function facts(className: string, values: Record<string, string>): HTMLElement {
  const pairs = Object.entries(values).map(([name, value]) =>
    element('div', {}, element('dt', {}, name), element('dd', {}, value)),
  );
  return element('dl', { className }, ...pairs);
}
