/** For `depth`: sorts the lists inside the records of a block, and joins their moves to the block's own. */
import { spanOfRun } from './choose/blocksOf';
import { withOptions } from './choose/listOf';
import { hasPlace } from './isSameKey';
import type { Watch } from './keys/Locator';
import { hasTiedName } from './keys/nameKey';
import { type Options, readsWholeText } from './options/Options';
import { keysOf } from './options/optionTable';
import type { OrderedBlock } from './order/OrderedBlock';
import { orderBlock } from './orderBlock';
import { isRefusal, type Refusal } from './Result';
import { type InnerMoves, movesOf } from './rewrite/rewriteBlock';
import { blockOf } from './text/Block';
import { EMPTY } from './text/Lines';
import { spread } from './text/spread';
import { SYNTAXES } from './text/syntaxes';
import type { List } from './tree/List';
import { partOf } from './tree/partOf';
import { lineRecords, linesOfRecord } from './tree/Records';
import { listsInside } from './tree/walk';

export interface InnerSorts extends InnerMoves {
  /** How many lists were ordered. */
  count: number;
}

export function sortInside(
  { block, list }: OrderedBlock,
  options: Options,
  watch: Watch,
): InnerSorts | Refusal {
  const inner = { ...options, header: 'auto', footer: 'auto', record: 'auto' } as const;
  const levels = levelsInside(list, options.depth === 'all' ? Infinity : options.depth - 1);
  const sorts: InnerSorts = {
    sources: lineRecords(0, block.lines.count).first,
    patches: new Map(),
    removedRecords: 0,
    count: 0,
  };
  // A list moves within one record of the list round it, so the deepest come first and move on with their records.
  for (const lists of levels.reverse()) {
    for (const own of canBeJoined(lists, options) ? [joined(lists)] : lists) {
      const run = { list: own, from: 0, to: own.records.first.length };
      const span = spanOfRun(run);
      const part = blockOf(block.passage, { ...span, isPointed: true });
      const chosen = partOf(run, part, span);
      const ordered = isRefusal(chosen)
        ? chosen
        : orderBlock(part, inner, watch, withOptions(chosen, part, inner));
      if (isRefusal(ordered)) return ordered;
      if (!('ranked' in ordered)) continue;
      const { order, patches, effect } = movesOf(ordered, inner);
      if (effect.refusal) return effect.refusal;
      const offset = part.offset - block.offset;
      const moved = order.sources.map((line) => sorts.sources[offset + line]);
      sorts.sources.fill(EMPTY, offset, offset + part.lines.count).set(moved, offset);
      for (const [line, text] of patches) sorts.patches.set(offset + line, text);
      sorts.removedRecords += effect.removedRecords;
    }
    sorts.count += lists.length;
  }
  return sorts;
}

/** The lists to sort at each depth of the tree. An array and a function's body keep their order, and take up no level. */
function levelsInside(top: List, most: number): List[][] {
  const levels: List[][] = [];
  for (let outer = [{ list: top, level: 0 }]; outer.length > 0;) {
    const [next, sorted]: [typeof outer, List[]] = [[], []];
    for (const { list, level } of outer.filter(({ level }) => level < most)) {
      const { first, last } = list.records;
      for (let record = 0; record < first.length; record++) {
        for (const own of first[record] < last[record] ? listsInside(list, record) : []) {
          const isSorted = holdsNames(own);
          if (isSorted && own.records.first.length > 1) sorted.push(own);
          next.push({ list: own, level: level + Number(isSorted) });
        }
      }
    }
    levels.push(sorted);
    outer = next;
  }
  return levels;
}

function holdsNames(list: List): boolean {
  const { fields, holdsFields, lines, records } = list;
  if (!fields || list.areSections) return holdsFields === true;
  return (
    holdsFields === true && fields.areNamed === true && hasTiedName(lines, linesOfRecord(records, 0).head)
  );
}

/** Lists of properties that are sorted by name are all read in the same way, so one counting sort does for them all. */
function canBeJoined(lists: List[], options: Options): boolean {
  const [model] = lists;
  const isByName = keysOf(options).every((key) => readsWholeText(key) && !hasPlace(key));
  const isPlain =
    isByName && !options.unique && !options.eachGroup && model?.fields?.syntax === SYNTAXES.json;
  return (
    isPlain &&
    lists.every(
      (list) =>
        list.lines === model.lines &&
        !isRefusal(list.limits?.(spread(0, list.records.first.length, Infinity), false)),
    )
  );
}

/** Several lists as one, with a group for each. */
function joined(lists: List[]): List {
  const count = lists.reduce((sum, { records }) => sum + records.first.length, 0);
  const [first, heads, last, groups] = [0, 1, 2, 3].map(() => new Uint32Array(count));
  let at = 0;
  for (const [group, { records }] of lists.entries()) {
    first.set(records.first, at);
    heads.set(records.heads ?? records.first, at);
    last.set(records.last, at);
    groups.fill(group, at, (at += records.first.length));
  }
  return {
    ...lists[0],
    records: { first, heads, last, groups, areRows: false },
    roleOf: undefined,
    limits: undefined,
    inner: undefined,
  };
}
