/** Finds the tries on a document that have one right answer. */
import { isMovable, ownComments, pointsClearly, usesSibling } from './fairness';
import { integerKeys, nameKeys } from './keys';
import { findLists } from './lists';
import { lineStart, position } from './offsets';

const [FEWEST_ITEMS, MOST_ITEMS] = [3, 300];
/** This share of the cursor's tries on names select the name. */
const SHARE_SELECTING_NAME = 0.3;

/** Cuts a list into runs of neighbours that may all move. */
function movableRuns(list, language) {
  const runs = [];
  for (const item of list.items.filter((each) => isMovable(each, list, language))) {
    if (runs.at(-1)?.at(-1).index === item.index - 1) runs.at(-1).push(item);
    else runs.push([item]);
  }
  return runs;
}

/** Gives the items' indexes in the wanted order. A list that is in order already is sorted descending. */
function wantedOrder({ keys, compare }) {
  const sorted = (sign) => [...keys.keys()].sort((a, b) => sign * compare(keys[a].value, keys[b].value));
  const isInOrder = sorted(1).every((from, to) => from === to);
  return isInOrder
    ? { order: sorted(-1), options: { order: 'descending' } }
    : { order: sorted(1), options: {} };
}

/** Gives up to two tries for one key: with the items selected, and with the cursor on one item's key. */
function triesByKey({ text, lists, random }, list, items, keying) {
  const { type, keys, isFirst } = keying;
  if (new Set(keys.map((key) => key.value)).size < Math.max(FEWEST_ITEMS, items.length / 2)) return [];
  const { order, options } = wantedOrder(keying);
  const common = { kind: list.kind, depth: list.depth, items, order };
  const select = (from, to) => [[...position(text, from), ...position(text, to)]];
  const pointed = Math.floor(random() * items.length);
  const tries = [];
  if (isFirst) {
    const top = items[0].ownComments.length > 0 ? items[0].top : lineStart(text, items[0].start);
    // Half of the selections take in the last line's end.
    const bottom = Math.min(items.at(-1).bottom + Math.round(random()), text.length);
    const typed = type === 'name' ? { ...options, type: 'text' } : options;
    tries.push({
      ...common,
      way: `select ${type}`,
      command: 'sort',
      options: typed,
      selections: select(top, bottom),
    });
  }
  // A cursor shows no bounds, so it is fair only in a whole list that blank lines do not cut into groups.
  const gaps = new Set(items.slice(1).map((item, index) => item.top > items[index].bottom + 1));
  const isWhole = items.length === list.items.length && gaps.size === 1;
  if (isWhole && pointsClearly(lists, list, items[pointed], keys[pointed], type)) {
    const selections = select(keys[pointed].start, keys[pointed].end);
    tries.push({ ...common, way: `cursor ${type}`, command: 'sortAtCursor', options, selections });
  }
  return tries;
}

function triesOnRun(context, list, run) {
  const { text, random, withNames } = context;
  if (run.length < FEWEST_ITEMS || run.length > MOST_ITEMS) return [];
  if (/enum|constants|fields/.test(list.kind) && usesSibling(run)) return [];
  const items = run.map((item, index) => ({ ...item, ownComments: ownComments(text, run, index) }));
  const keyings = [
    integerKeys(text, items, list.kind),
    withNames && nameKeys(text, items, random() < SHARE_SELECTING_NAME),
  ];
  return keyings.filter(Boolean).flatMap((keying) => triesByKey(context, list, items, keying));
}

/** A try is `{ way, command, options, selections, kind, depth, items, order }`. */
export function findTries(document, random, withNames) {
  const lists = findLists(document);
  const context = { text: document.text, lists, random, withNames };
  const tries = [];
  for (const list of lists) {
    for (const run of movableRuns(list, document.language)) {
      tries.push(...triesOnRun(context, list, run));
      // Users also select a part of a long list, here of three to seven items.
      const from = Math.floor(random() * (run.length - FEWEST_ITEMS));
      if (run.length <= 8) continue;
      const length = FEWEST_ITEMS + Math.floor(random() * 5);
      tries.push(...triesOnRun(context, list, run.slice(from, from + length)));
    }
  }
  return tries;
}
