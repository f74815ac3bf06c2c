import type { Format } from '../text/Format';
import type { LineSpan } from '../text/scope';
import type { Row } from './Draft';

const FENCE = /^\s*(?:```|~~~)/;
const OPENS_ITEM = /^(?:\s+[[{(]|\s*[-*+]\s)/;
/** A blank line, a comment, or closing brackets alone. */
const NO_RECORD = /^\s*(?:$|#|\/[/*]|\*[ /]?$|--\s|<!--|[\]})]+[,;]?\s*$)/;

/** The lines that two markers ask to sort; nothing if those hold no more than one item. */
export function listBetween(rows: Row[], start: number, end: number, format: Format): LineSpan | undefined {
  let [first, last] = [start + 1, end - 1];
  while (first <= last && rows[first].text.trim() === '') first++;
  while (first < last && rows[last].text.trim() === '') last--;
  const texts = rows.slice(first, last + 1).map(({ text }) => text);
  // In a fence a marker would be text, so the markers stand round it.
  const isFenced =
    format === 'markdown' &&
    texts.every((text, at) => FENCE.test(text) === (at === 0 || at === texts.length - 1));
  if (isFenced) return last - first > 2 ? { first: first + 1, last: last - 1 } : undefined;
  return first < last && !isOneItem(texts) ? { first, last } : undefined;
}

/** A selection of one item means the lines inside it. A list that has shrunk to one item must not. */
function isOneItem(texts: string[]): boolean {
  const [head = '', ...rest] = texts.filter((text) => !NO_RECORD.test(text));
  return OPENS_ITEM.test(head) && rest.every((text) => text.search(/\S/) > head.search(/\S/));
}
