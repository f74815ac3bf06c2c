import type { Options } from '../options/Options';
import type { Ordered } from '../order/OrderedBlock';
import type { Effect } from '../rewrite/plan';
import { lineName } from '../wording';
import type { Suggestion } from './suggestAttaching';

const TOTAL = /^\W{0,10}(?:grand )?(?:totals?|sum)\b|^\s{0,20}\d+ total$/i;

/** Notices a final line of totals, which has a key like any other line, and so has moved. */
export function suggestFooter(
  { shape: { name }, keys: [{ texts }] }: Ordered,
  { lastStays }: Effect,
  options: Options,
): Suggestion | undefined {
  const last = texts.count - 1;
  if (
    (name !== 'line' && name !== 'table') ||
    options.footer !== 'auto' ||
    lastStays ||
    !TOTAL.test(texts.textOf(last))
  )
    return undefined;
  return {
    note: `What was ${lineName(texts.lineOf(last))} looks like a total; set footer to 1 to keep it at the bottom.`,
    remedy: { title: 'Redo with the Total Last', options: { footer: 1 } },
  };
}
