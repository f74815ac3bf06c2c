import type { Chart } from '../engine/report/chart/Chart';
import { grouped } from '../engine/wording';
import { element } from './element';
import type { Page } from './Page';

/** The headline has counted the records with a key, and a note those without. */
export function statistics(_page: Page, { distinct, statistics: keys }: Chart): HTMLElement {
  const figures = {
    Minimum: keys?.min,
    Median: keys?.median,
    Maximum: keys?.max,
    Sum: keys?.sum,
    Mean: keys?.mean,
    '95th percentile': keys?.p95,
    '99th percentile': keys?.p99,
    'Distinct keys': grouped(distinct),
  };
  const list = facts('statistics', figures);
  // A figure in brackets may go on a line of its own.
  const lengths = Object.values(figures).flatMap((text = '') => text.split(' (').map(({ length }) => length));
  list.style.setProperty('--widest', `${Math.max(...lengths)}ch`);
  return list;
}

export function facts(className: string, values: Record<string, string | undefined>): HTMLElement {
  const pairs = Object.entries(values).map(
    ([name, value]) =>
      value !== undefined && element('div', {}, element('dt', {}, name), element('dd', {}, value)),
  );
  return element('dl', { className }, ...pairs);
}
