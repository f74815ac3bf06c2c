import type { Chart } from '../engine/report/chart/Chart';
import { grouped } from '../engine/wording';
import { element } from './element';
import type { Page } from './Page';

/** The headline has counted the records with a key, and a note those without. */
export function statistics(_page: Page, chart: Chart): HTMLElement | false {
  const { distinct, withKey, isCounted, areCodes, linear, ends, statistics: keys } = chart;
  // The table of counts shows how many keys there are, unless it leaves some out.
  const isDistinctPlain = isCounted
    ? !linear.bars.some(({ isRest }) => isRest)
    : keys && distinct === withKey;
  if (areCodes || (!keys && isDistinctPlain)) return false;
  const figures = {
    [ends[0]]: keys?.min,
    Median: keys?.median,
    [ends[1]]: keys?.max,
    Sum: keys?.sum,
    Mean: keys?.mean,
    '95th percentile': keys?.p95,
    '99th percentile': keys?.p99,
    'Distinct keys': isDistinctPlain ? undefined : grouped(distinct),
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
