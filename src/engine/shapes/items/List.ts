import type { Block } from '../../text/Block';
import type { Scan } from '../../text/Scan';
import type { LineSpan } from '../../text/scope';
import type { TextReader } from '../../text/TextReader';
import type { Records } from '../Records';

/** Lines are counted from the start of the passage. */
export interface Item {
  /** Its first line, with the comments and attributes above it; the line on which it starts itself; its last. */
  first: number;
  head: number;
  last: number;
  /** `fixed`: an import, a directive and their like. `stuck`: it shares a line with a sibling or a bracket. */
  role: 'movable' | 'fixed' | 'stuck';
  /** The last line with code of its own. */
  tail?: number;
  /** Of a stuck item, the line that it shares, and the text of each sibling that it stands for. */
  sharedLine?: number;
  parts?: [number, number][];
}

/** Siblings in a document. */
export interface List {
  items: Item[];
  kind: 'commas' | 'statements' | 'elements' | 'sections';
  /** The code that opens it, such as `enum Stage {`. */
  opening?: string;
  /** Of a list between brackets. */
  scan?: Scan;
  /** It has several items on one line. */
  isShared?: boolean;
  /** The one list inside an item that some of the lines lie in. */
  inner(item: Item, span: LineSpan): List | undefined;
}

export function touching({ items }: List, { first, last }: LineSpan): Item[] {
  return items.filter((item) => item.last >= first && item.first <= last);
}

/** The list that some lines mean: the outermost in which they touch more than one item. `outer` has those passed. */
export function descend(root: List, span: LineSpan): { list: List; outer: List[] } {
  const outer: List[] = [];
  for (let list = root; ;) {
    const touched = touching(list, span);
    const loose = touched.length > 1 ? touched.filter(({ role }) => role !== 'fixed') : touched;
    const inner = loose.length === 1 ? list.inner(loose[0], span) : undefined;
    if (!inner || touching(inner, span).length === 0) return { list, outer };
    const reachesOut =
      span.first < inner.items[0].first || span.last > inner.items[inner.items.length - 1].last;
    if (loose[0].role === 'stuck' && list.isShared && reachesOut) return { list, outer };
    outer.push(list);
    list = inner;
  }
}

export function recordsOfItems(items: Item[], offset: number, groups?: number[]): Records {
  const linesOf = (line: (item: Item) => number): Uint32Array => {
    const lines = new Uint32Array(items.length);
    for (let at = 0; at < items.length; at++) lines[at] = line(items[at]) - offset;
    return lines;
  };
  return {
    first: linesOf(({ first }) => first),
    heads: linesOf(({ head }) => head),
    last: linesOf(({ last }) => last),
    groups: groups && groups[0] !== groups.at(-1) ? Uint32Array.from(groups) : undefined,
    areRows: false,
  };
}

export function partialNotes(items: Item[], { first, last }: LineSpan): string[] {
  const isCut = (item: Item): boolean =>
    item.role === 'movable' &&
    ((item.head < first && item.last >= first) || (item.last > last && item.first <= last));
  return items.some(isCut) ? ['What is only partly selected stayed in place.'] : [];
}

/** Turns offsets into the passage into offsets into the block, so that every key is found in one text. */
export function inOwnLines({ passage, offset, lines }: Block, reader: TextReader): TextReader['readText'] {
  const shift = passage.lines.start(offset);
  return (text, from, to) =>
    text.length === passage.lines.text.length
      ? reader.readText(lines.text, from - shift, to - shift)
      : reader.readText(text, from, to);
}
