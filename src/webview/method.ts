import type { Chart } from '../engine/report/chart/Chart';
import { grouped } from '../engine/wording';
import { element } from './element';
import type { Page } from './Page';
import { facts } from './statistics';

/** The folded "How it was sorted". */
export function method(
  { view, choices, choose }: Page,
  { method: { range, maxRange, counters, passes, visits, rows }, distinct }: Chart,
): HTMLElement {
  const row = (cell: 'th' | 'td', texts: string[]): HTMLElement =>
    element('tr', {}, ...texts.map((text) => element(cell, {}, text)));
  const details = element(
    'details',
    { open: choices.methodOpen, ontoggle: () => choose({ methodOpen: details.open }) },
    element('summary', { id: 'method' }, 'How it was sorted'),
    element(
      'p',
      {},
      'A pass counts each key, adds the counts up into start positions, and places the records in input order.',
      view.outcome !== 'sorted' && ' Here that served only to read the keys: no line moved.',
    ),
    facts('work', {
      Range: range === undefined ? 'no single integer range' : `${range} values`,
      'Limit for one pass': grouped(maxRange),
      'Counters in the largest pass': grouped(counters),
      Passes: grouped(passes),
      'Records visited': grouped(visits),
    }),
    element(
      'table',
      {},
      element('caption', {}, rows.length < distinct ? `The first ${rows.length} keys` : 'The keys'),
      element('thead', {}, row('th', ['Key', 'Count', 'Start position'])),
      element(
        'tbody',
        {},
        ...rows.map(({ key, count, start }) => row('td', [key, grouped(count), grouped(start)])),
      ),
    ),
  );
  return details;
}
