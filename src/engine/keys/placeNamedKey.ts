import { keyName } from '../options/keyName';
import { type KeyOptions, readsWholeText } from '../options/Options';
import { Profile } from '../profile/Profile';
import { blankTable } from '../readers/grid/blankTable';
import { detectDialect } from '../readers/grid/detectDialect';
import { bodyOf } from '../readers/lines/bodyOf';
import type { Block } from '../text/Block';
import type { Lines } from '../text/Lines';
import { spread } from '../text/spread';
import { PLAIN_LINE } from '../text/syntaxes';
import { ALIGNED, type Cells, hasDelimiter } from '../tree/Cells';
import { AFTER_COUNTER } from '../tree/counters';
import { DelimitedCells } from '../tree/DelimitedCells';
import { FieldFinder } from '../tree/fields/FieldFinder';
import { HEAD_LINE, type List, type OwnKey } from '../tree/List';
import { linesOfRecord } from '../tree/Records';
import { findColumn, type Table } from '../tree/Table';
import type { Place } from './Locator';
import { nameKey, namesHold, WHOLE_RECORD } from './nameKey';

/** A key of a shape's records: where it is, and what to call it. */
export interface PlacedKey {
  key: KeyOptions;
  place: Place;
  name: string | undefined;
  isNamed?: boolean;
}

/** Where the options say that a key is; if they say nothing, where the shape has it, or anywhere in the record. */
export function placeNamedKey(block: Block, list: List, key: KeyOptions): PlacedKey {
  const { lines } = block;
  const { records, table } = list;
  const cells = cellsFor(block, table, key);
  const place: Place = { lines, records, cells, isOneLine: block.items !== undefined };
  if (key.isWholeRecord) return { key, place: { lines, records, ownKey: WHOLE_RECORD }, name: undefined };
  // The cells of a CSV, the strings of data and what a pattern takes are names as they stand.
  place.hasDressedNames =
    key.pattern === '' &&
    key.field === '' &&
    (!(cells instanceof DelimitedCells && hasDelimiter(cells)) || block.items !== undefined);
  if (typeof key.column === 'number') place.column = key.column;
  else if (key.column !== null && table)
    place.column = (findColumn(table, key.column) as { column: number }).column;
  if (key.field !== '') place.field = finderOf(key.field, lines, list);
  if (key.column !== null || key.field !== '' || key.pattern !== '') {
    const named = cells === table?.cells && place.column !== undefined && place.column > 0;
    return {
      key,
      place,
      isNamed: true,
      name: keyName(key, named ? table?.names?.[(place.column ?? 0) - 1] : undefined),
    };
  }
  const isByName = key.values ? namesHold(list, key.values) : key.type === 'text' && !list.counters;
  if (!isByName) return placeUnnamedKey(list, key, place);
  // In code point order a plain line counts as it stands, as it does for `sort`.
  if (key.collation === 'codePoint' && !list.isStated && !list.inner)
    return { key, place: { ...place, hasDressedNames: false }, name: undefined };
  const name = nameKey(list, block.passage.format);
  return name && 'field' in name
    ? placeNamedKey(block, list, { ...key, ...name })
    : { key, place: { ...place, ownKey: name }, name: undefined };
}

function placeUnnamedKey(list: List, key: KeyOptions, place: Place): PlacedKey {
  if (list.counters && (readsWholeText(key) || list.counters.haveValues))
    return { key, place: { ...place, ownKey: AFTER_COUNTER }, name: undefined };
  if (readsWholeText(key)) return { key, place, name: undefined };
  const ownKey = list.ownKey && (list.ownKey.isName || holdsAny(list, list.ownKey) ? list.ownKey : HEAD_LINE);
  const type = key.type === 'auto' ? (ownKey?.type ?? 'auto') : key.type;
  const applies = ownKey?.type === undefined || ownKey.type === type;
  return {
    key: { ...key, type },
    place: { ...place, ownKey: applies ? ownKey : undefined },
    name: undefined,
  };
}

/** Where no record has a value, the digits in their names are the key. */
function holdsAny({ lines, records }: List, ownKey: OwnKey): boolean {
  return spread(0, records.first.length).some((record) => {
    const { head, last } = linesOfRecord(records, record);
    return ownKey.locate(lines, head, last, { readText: () => true });
  });
}

function cellsFor(
  block: Block,
  table: Table | undefined,
  { column, delimiter }: KeyOptions,
): Cells | undefined {
  if (block.items) return table?.cells;
  if (delimiter === 'auto')
    return typeof column === 'number' ? (table?.numbered ?? table?.cells) : table?.cells;
  if (delimiter === table?.cells.delimiter || (typeof column === 'string' && delimiter === ' '))
    return table?.cells;
  const { lines, passage } = block;
  if (delimiter === ALIGNED)
    return blankTable(
      block,
      bodyOf(Profile.of(lines, passage.format), { from: 0, to: lines.filledCount() }),
      true,
    ).cells;
  return new DelimitedCells(lines.text, detectDialect(lines, lines.filledCount(), passage.format, delimiter));
}

/** A path is taken from the top of the record, unless no record has it there. */
function finderOf(
  path: string,
  lines: Lines,
  { records, fields = { syntax: PLAIN_LINE } }: List,
): FieldFinder {
  const fromTop = new FieldFinder(path, fields, false);
  const isThere = (record: number): boolean =>
    fromTop.find(
      lines.text,
      lines.start((records.heads ?? records.first)[record]),
      lines.end(records.last[record]),
    );
  return spread(0, records.first.length).some(isThere) ? fromTop : new FieldFinder(path, fields, true);
}
