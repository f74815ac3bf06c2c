import type { Options } from '../options/Options';
import type { Item } from '../shapes/items/List';
import type { LineSpan } from '../text/scope';

export interface PointedList extends LineSpan {
  /** The path of the value at the cursor, where the list's items have it. */
  field?: string;
  /** The reading that repeats what was pointed at, where another is the best of these lines. */
  record?: Options['record'];
}

export function spanOf(items: Item[], field?: string): PointedList {
  return { first: items[0].first, last: items[items.length - 1].last, field };
}
