import type { LineItems } from '../text/Block';
import type { Span } from '../text/scope';
import type { LineOrder } from './lineOrder';

/** Where the items of one line went. */
export interface MovedItems {
  /** The first character of each item, in its first order; -1 after `unique` has removed it. */
  before: Uint32Array;
  after: Int32Array;
  /** The selections, on what was sorted. */
  selected: Span[];
}

/** The line with its items in a new order. They swap places, and all between them stays. */
export function rewriteItems(
  { text, spans, selected }: LineItems,
  { sources }: LineOrder,
): { line: string; moved: MovedItems } {
  const after = new Int32Array(spans.length).fill(-1);
  const pieces: string[] = [];
  let length = 0;
  const put = (from: number, to: number): void => {
    pieces.push(text.slice(from, to));
    length += to - from;
  };
  spans.forEach(({ from }, place) => {
    const gap = place > 0 ? spans[place - 1].to : 0;
    // The separator of a place that `unique` has emptied goes too.
    if (place < sources.length || /[^\s,;|]/.test(text.slice(gap, from))) put(gap, from);
    if (place >= sources.length) return;
    after[sources[place]] = length;
    put(spans[sources[place]].from, spans[sources[place]].to);
  });
  put(spans[spans.length - 1].to, text.length);
  const places =
    selected.length === 1
      ? [{ from: selected[0].from, to: selected[0].to + length - text.length }]
      : Array.from(sources, (item) => ({
          from: after[item],
          to: after[item] + spans[item].to - spans[item].from,
        }));
  return {
    line: pieces.join(''),
    moved: { before: Uint32Array.from(spans, ({ from }) => from), after, selected: places },
  };
}
