/** Walks down the tree of lists, to the records that some lines touch. */
import { isRefusal } from '../Result';
import { firstWhere } from '../text/firstWhere';
import { remembered } from '../text/remembered';
import type { LineSpan } from '../text/scope';
import type { LineRange } from '../text/spread';
import { FIXED, IMPORT, type List } from './List';

/** The records `from` to `to` of a list. */
export interface Run extends LineRange {
  list: List;
}

const innerOf = remembered<List, Map<number, List[]>>(() => new Map());

/** The lists inside a record, in their order. Each is read once. */
export function listsInside(list: List, record: number): List[] {
  const known = innerOf(list);
  if (!known.has(record))
    known.set(record, (list.inner?.(record) ?? []).sort((a, b) => topOf(a) - topOf(b)).filter(hasRecords));
  return known.get(record) as List[];
}

function hasRecords({ records }: List): boolean {
  return records.first.length > 0;
}

function topOf({ lines, records }: List): number {
  return lines.firstLine + (records.first.at(0) ?? 0);
}

/** The records of each list that reach into some document lines. A comment above a record does not count. */
export function touchedRuns(all: List[], { first, last }: LineSpan): Run[] {
  const lists = all.length > 3 ? all : all.filter(hasRecords);
  const start = firstWhere(
    0,
    lists.length,
    (at) => lists[at].lines.firstLine + (lists[at].records.last.at(-1) ?? 0) >= first,
  );
  const end = firstWhere(start, lists.length, (at) => topOf(lists[at]) > last);
  return lists.slice(start, end).flatMap((list) => {
    const { lines, records } = list;
    const heads = records.heads ?? records.first;
    const from = firstWhere(0, heads.length, (record) => lines.firstLine + records.last[record] >= first);
    const below = firstWhere(from, heads.length, (record) => lines.firstLine + heads[record] > last);
    // The lines may all lie in the attributes above one record.
    const to = below === from && lines.firstLine + records.first[from] < first ? from + 1 : below;
    return from < to ? { list, from, to } : [];
  });
}

/** The deepest runs that some document lines touch. Where they touch only one record, the records inside it are meant. */
export function deepestRuns(lists: List[], span: LineSpan): Run[] {
  const found: Run[] = [];
  for (const waiting = touchedRuns(lists, span); waiting.length > 0;) {
    // Beside several sections, the lines above them are frame.
    const sections = waiting.findIndex(({ list, from, to }) => list.areSections && to - from > 1);
    if (sections >= 0) return [waiting[sections]];
    const run = waiting.pop() as Run;
    const only = onlyRecord(run);
    const inner = only === undefined ? [] : touchedRuns(listsInside(run.list, only), span);
    // Items that share their lines, as in `}, {`, are one record here, and the lists in them are not what was meant.
    const isStuck = inner.length > 1 && isRefusal(run.list.limits?.([only as number], false));
    if (inner.length === 0 || isStuck) found.push(run);
    else for (const own of inner) waiting.push(own);
  }
  return found.reverse();
}

/** The one record of a run, if all others stay in place. */
function onlyRecord({ list, from, to }: Run): number | undefined {
  let only = to - from === 1 ? from : undefined;
  for (let record = from; record < to && to - from > 1; record++) {
    const role = list.roleOf?.(record);
    if (role === FIXED || role === IMPORT) continue;
    if (only !== undefined) return undefined;
    only = record;
  }
  return only;
}
