import type { Chart } from '../engine/report/chart/Chart';
import { grouped } from '../engine/wording';
import { element } from './element';
import type { Page } from './Page';

export function statistics(
  _page: Page,
  { withKey, withoutKey, distinct, statistics: keys }: Chart,
): HTMLElement {
  const list = facts('statistics', {
    'With a key': grouped(withKey),
    'Without a key': grouped(withoutKey),
    'Distinct keys': grouped(distinct),
    ...(keys && {
      Minimum: keys.min,
      Median: keys.median,
      Maximum: keys.max,
      '95th percentile': keys.p95,
      '99th percentile': keys.p99,
    }),
  });
  list.style.setProperty(
    '--widest',
    `${Math.max(1, ...Object.values(keys ?? {}).map(({ length }) => length))}ch`,
  );
  return list;
}

export function facts(className: string, values: Record<string, string>): HTMLElement {
  const pairs = Object.entries(values).map(([name, value]) =>
    element('div', {}, element('dt', {}, name), element('dd', {}, value)),
  );
  return element('dl', { className }, ...pairs);
}
