/** The items of JSON, YAML, XML and source code. */
import type { Options } from '../../options/Options';
import { isRefusal, type Refusal } from '../../Result';
import type { Block } from '../../text/Block';
import { commonest } from '../../text/commonest';
import type { Lines } from '../../text/Lines';
import type { Passage } from '../../text/Passage';
import type { Scan } from '../../text/Scan';
import type { LineSpan } from '../../text/scope';
import { spread } from '../../text/spread';
import { SYNTAXES } from '../../text/syntaxes';
import { lineName } from '../../wording';
import { type ItemEnds, type OwnKey, type Shape, type ShapeFinder, wouldBreak } from '../Shape';
import { countedMembers, needsOf, programLine } from './declarations';
import { fallingCase } from './fallingCase';
import { itemKey } from './itemKey';
import { descend, type Item, type List, partialNotes, recordsOfItems, touching } from './List';
import { type Outline, outlineOf } from './Outline';
import { plainJsonList } from './plainJsonList';

export const itemShape: ShapeFinder = (input) => {
  const {
    block: { lines, passage, isWhole },
    options,
    from,
    to,
  } = input;
  const isAll =
    isWhole && !options.eachGroup && from === 0 && to === lines.filledCount() && options.record !== 'indent';
  const records = isAll && passage.format === 'json' ? plainJsonList(lines) : undefined;
  if (!records) return scannedItems(input);
  let scanned: OwnKey | undefined;
  return {
    name: 'item',
    records,
    ownKey: {
      locate: (record, reader) =>
        (scanned ??= (scannedItems(input) as Shape).ownKey as OwnKey).locate(record, reader),
    },
    fields: { syntax: SYNTAXES.json, unwraps: true },
    isData: true,
    commas: [{ lines: records.last, endOf: (line) => lines.end(line) }],
  };
};

export const scannedItems: ShapeFinder = ({ block, options, from, to }) => {
  const { passage, offset } = block;
  // In JSON the brackets say what the indentation only suggests.
  const standsIn = options.record === 'indent';
  if (from >= to || (standsIn && passage.format !== 'json')) return undefined;
  const span = { first: offset + from, last: offset + to - 1 };
  const outline = outlineOf(passage, options.record === 'item', block.isWhole ? undefined : span);
  const shape = outline && !isRefusal(outline) ? itemsIn(outline, block, span, options) : outline;
  if (!standsIn) return shape;
  return shape && !isRefusal(shape) && shape.records.first.length > 1
    ? { ...shape, isData: false }
    : undefined;
};

function itemsIn(
  outline: Outline,
  block: Block,
  span: LineSpan,
  options: Options,
): Shape | Refusal | undefined {
  const { lines, scan } = outline;
  const { list, outer } = descend(outline.root, span);
  const touched = touching(list, span);
  if (touched.length === 0) return undefined;
  if (touched.length === 1 && span.first > touched[0].head && areLooseLines(outline, touched[0], span))
    return undefined;
  const program = block.isWhole && options.record === 'auto' && programRefusal(outline, list, outer);
  if (program) return program;
  const stuck = touched.find(({ sharedLine = -1 }) => sharedLine >= span.first && sharedLine <= span.last);
  if (stuck && span.first < span.last) return sharedRefusal(lines, stuck);
  const members = scan && !outline.isData ? countedMembers(scan, list, span) : list.items;
  if (isRefusal(members)) return members;

  const isFrame = options.header === 'auto' ? unlikeEnds(outline, list, members) : (): boolean => false;
  const { items, groups } = movingItems(block, span, members, isFrame);
  const falling = scan && fallingCase(scan, list, items);
  if (falling) return falling;
  const needs = needsOf(outline, list, items);
  return {
    name: 'item',
    records: recordsOfItems(items, block.offset, groups),
    ownKey: itemKey(outline, items, block),
    fields: outline.fields,
    isData: outline.isData || list.kind === 'commas',
    commas: list.scan && list.kind === 'commas' ? commasOf(list.scan, items, groups, block) : [],
    needs: needs.map((need) => ({
      ...need,
      above: need.above - block.offset,
      below: need.below - block.offset,
    })),
    notes: partialNotes(members, span),
  };
}

function programRefusal({ lines, scan, isData }: Outline, list: List, outer: List[]): Refusal | undefined {
  const line = scan && !isData ? programLine(scan, list, outer) : undefined;
  if (line === undefined) return undefined;
  return wouldBreak(
    lines.firstLine + line,
    `This is a program and no list (${lineName(lines.firstLine + line)}), so sorting all of it would break it; select the items to sort, or sort at the cursor.`,
  );
}

/** The items that lie wholly in a span. None leaves its group, which any fixed item ends. */
function movingItems(
  block: Block,
  span: LineSpan,
  members: Item[],
  isFrame: (item: Item) => boolean,
): { items: Item[]; groups: number[] } {
  const items: Item[] = [];
  const groups: number[] = [];
  let group = 0;
  for (const item of members) {
    if (item.role !== 'movable' || isHeading(block.passage, item)) group++;
    else if (item.head >= span.first && item.last <= span.last && !isFrame(item)) {
      // A comment above the selection stays as a heading.
      items.push(item.first < span.first ? { ...item, first: item.head } : item);
      groups.push(group);
    }
  }
  return { items, groups };
}

/** Elements of another name before and after a run of like ones, as `<metadata>` above `<wpt>`, are frame. */
function unlikeEnds({ lines, scan }: Outline, { kind }: List, items: Item[]): (item: Item) => boolean {
  if (!scan || kind !== 'elements') return () => false;
  const tagOf = ({ head }: Item): string | undefined =>
    /^<[^\s/>]+/.exec(lines.text.substr(lines.contentStart(head), 100))?.[0];
  const sample = spread(0, items.length).map((at) => tagOf(items[at]));
  const { item: usual, count } = commonest(sample);
  if (count < 2 || 2 * count < sample.length) return () => false;
  const [first, last] = [
    items.find((item) => tagOf(item) === usual),
    items.findLast((item) => tagOf(item) === usual),
  ] as Item[];
  const between = items.filter(({ head }) => head >= first.head && head <= last.head);
  const inner = new Set(spread(0, between.length).map((at) => tagOf(between[at])));
  const once = (item: Item): boolean =>
    !inner.has(tagOf(item)) && sample.filter((tag) => tag === tagOf(item)).length <= count / 2;
  return (item) => (item.head < first.head || item.head > last.head) && once(item);
}

function isHeading(passage: Passage, { head }: Item): boolean {
  const { format, lines } = passage;
  return (format === 'toml' || format === 'ini') && lines.text[lines.contentStart(head)] === '[';
}

export function sharedRefusal(lines: Lines, { sharedLine = 0 }: Item): Refusal {
  const line = lines.firstLine + sharedLine;
  return wouldBreak(
    line,
    `An item shares ${lineName(line)} with another or with the list's bracket, so whole lines cannot part them; give each item lines of its own, as Format Document may.`,
  );
}

/** Lines inside one string, comment or chain of calls can move without changing the item that they are in. */
function areLooseLines({ scan, lines }: Outline, item: Item, { first, last }: LineSpan): boolean {
  if (!scan) return /[|>][-+\d]{0,2}\s*$/.test(lines.slice(item.head));
  if (last >= (item.tail ?? item.last)) return false;
  for (let line = first; line <= last; line++)
    if (scan.within[line + 1] !== scan.within[first] || scan.inside[line + 1] !== scan.inside[first])
      return false;
  return true;
}

/** The ends of the items of each group whose last item has no comma. */
function commasOf({ lines, codeEnd }: Scan, items: Item[], groups: number[], { offset }: Block): ItemEnds[] {
  const shift = lines.start(offset);
  const tails = Uint32Array.from(items, ({ tail, last }) => (tail ?? last) - offset);
  const endOf = (line: number): number => codeEnd[offset + line] - shift;
  const found: ItemEnds[] = [];
  for (let from = 0, to = 1; to <= items.length; to++) {
    if (groups[to] === groups[from]) continue;
    if (lines.text[shift + endOf(tails[to - 1]) - 1] !== ',')
      found.push({ lines: tails.subarray(from, to), endOf });
    from = to;
  }
  return found;
}
