import type { Watch } from './keys/Locator';
import type { Options } from './options/Options';
import type { OrderedBlock } from './order/OrderedBlock';
import { orderBlock } from './orderBlock';
import { planFor } from './rewrite/plan';

/** How many records `unique: "records"` would remove. It is asked itself, so that the count cannot differ. */
export function countIdentical(blocks: OrderedBlock[], options: Options, watch: Watch): number {
  if (options.unique) return 0;
  const removing: Options = { ...options, unique: 'records' };
  return blocks.filter(hasTies).reduce((sum, { block, list }) => {
    const ordered = orderBlock(block, removing, watch, list);
    return 'ranked' in ordered ? sum + planFor(ordered, list.records, removing).removedRecords : sum;
  }, 0);
}

/** Identical records have equal keys, or both have none. */
function hasTies({ ranked: { breaks }, keys: [{ forms, keyed }], titles }: OrderedBlock): boolean {
  return breaks.includes(0, 1) || forms.length - titles - keyed.length > 1;
}
