import { compareKeys, type KeyParts } from '../sort/KeyParts';
import { Ranking } from '../sort/Ranking';

/** Whether two readings of the same records put any pair of them in another order. */
export function ordersDiffer(records: Uint32Array, one: KeyParts, other: KeyParts): boolean {
  const neighboursDiffer = (order: Uint32Array): boolean =>
    order.some(
      (record, at) =>
        at > 0 && compareKeys(one, order[at - 1], record) !== compareKeys(other, order[at - 1], record),
    );
  if (neighboursDiffer(records.subarray(0, 1000))) return true;
  const ranking = new Ranking(records, Infinity);
  ranking.byRadix(one, false);
  return neighboursDiffer(ranking.order);
}
