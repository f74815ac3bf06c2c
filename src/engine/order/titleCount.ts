import type { Options } from '../options/Options';
import type { List } from '../tree/List';

/** How many records at the top stay as titles. Only their lack of a key gives them away. */
export function titleCount(
  { records, isTitle }: List,
  firstKeyed: number,
  { header, missingKey, values, thenBy }: Options,
): number {
  if (!isTitle || header !== 'auto' || missingKey === 'withNext') return 0;
  // Where chosen words come first and the rest are sorted, a line without one is just another word.
  if (values && thenBy.length > 0) return 0;
  let count = 0;
  while (count < firstKeyed && isTitle(records.first[count])) count++;
  return count;
}
