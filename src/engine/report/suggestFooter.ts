import type { Options } from '../options/Options';
import type { OrderedBlock } from '../order/OrderedBlock';
import { lineName } from '../wording';
import type { Suggestion } from './suggestAttaching';

const TOTAL = /^\W{0,10}(?:grand )?(?:totals?|sum)\b|^\s{0,20}\d+ total$/i;

/** Notices a final line of totals, which has a key like any other line, and so has moved. */
export function suggestFooter(
  { block: { lines }, shape: { records, name } }: OrderedBlock,
  targets: Uint32Array,
  options: Options,
): Suggestion | undefined {
  const line = records.first[records.first.length - 1];
  if (
    (name !== 'line' && name !== 'table') ||
    options.footer > 0 ||
    targets[line] === line ||
    !TOTAL.test(lines.slice(line))
  )
    return undefined;
  return {
    note: `What was ${lineName(lines.firstLine + line)} looks like a total; set footer to 1 to keep it at the bottom.`,
    remedy: { title: 'Redo with the Total Last', options: { footer: 1 } },
  };
}
