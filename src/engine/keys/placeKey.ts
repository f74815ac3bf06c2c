import { type KeyOptions, readsWholeText } from '../options/Options';
import type { Block } from '../text/Block';
import { spread } from '../text/spread';
import { hasDelimiter } from '../tree/Cells';
import type { List } from '../tree/List';
import { PLAIN_READING, Trait, Value } from '../values/Value';
import { VALUE_TYPES } from '../values/valueTypes';
import { defaultKey } from './defaultKey';
import { markedSpans } from './markedSpans';
import { type PlacedKey, placeNamedKey } from './placeNamedKey';

/** Where the selections or the options say that a key is; if they say nothing, where the records have it. */
export function placeKey(block: Block, list: List, key: KeyOptions, isFirst: boolean): PlacedKey {
  const placed = placeNamedKey(block, list, key);
  const { marks, lines } = block;
  const marked =
    marks && isFirst ? markedSpans(lines, list.records, marks, key.type, placed.place.cells) : undefined;
  if (marked) {
    const type = marked.areWords ? 'text' : key.type;
    return { key: { ...key, type }, place: { ...placed.place, spans: marked.spans }, name: undefined };
  }
  const found = placed.isNamed || readsWholeText(key) ? undefined : defaultKey(block, list, key);
  if (!found) return placed;
  const chosen = placeNamedKey(block, list, { ...key, ...found.key });
  const name = found.by === 'place' ? found.title.replace('value in field', 'column') : chosen.name;
  return withClock({ ...chosen, name, isNamed: false });
}

/** A day in one column and its time in the next are one stamp. */
function withClock(placed: PlacedKey): PlacedKey {
  const { lines, records, cells, column } = placed.place;
  if (!cells || column === undefined || (hasDelimiter(cells) && cells.delimiter !== '\t')) return placed;
  const value = new Value();
  const goesOn = (record: number): boolean => {
    const [from, to] = [lines.start(records.first[record]), lines.end(records.last[record])];
    if (!cells.seek(from, to, column) || cells.start === cells.end) return false;
    const isFirst =
      VALUE_TYPES.date.find(lines.text, from, to, PLAIN_READING, value) && value.start === cells.start;
    return isFirst && value.end > cells.end && (value.traits & Trait.hasTime) !== 0;
  };
  const sample = spread(0, records.first.length, 10);
  if (2 * sample.filter(goesOn).length <= sample.length) return placed;
  return { ...placed, key: { ...placed.key, column: null, type: 'date' }, place: { lines, records } };
}
